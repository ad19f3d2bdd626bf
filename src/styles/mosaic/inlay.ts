import { filled, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { placing, rectangle, type Path } from '../../scene/path.ts';
import { blend, rgb } from '../shared/colour.ts';
import { Cartoon, type Piece } from './cartoon.ts';
import { STONES } from './colours.ts';
import { fillGaps, layFigures } from './figures.ts';
import { Pavement } from './pavement.ts';
import { flattened } from './scan.ts';
import { subjectOf } from './subjects.ts';
import { drawTesserae } from './tesserae.ts';

/** A closed shape of one stone or, if it has a breadth, a line. */
export type Motif = readonly [path: Path, stone: string, breadth?: number];

/** An ornament, from the origin rightward and down, in sheet units. */
export interface Inlay {
  width: number;
  height: number;
  /** The side of its stones. */
  size: number;
  /** The stone at each place in a square grid behind the motifs. Without this, they lie on nothing. */
  ground?(column: number, row: number): string;
  /** From the bottom up. */
  motifs?: readonly Motif[];
  /** How much of the grout's darkness shows: less under lettering. */
  grout?: number;
  /** How much its stones differ, from 0 to 1. */
  variety?: number;
}

/** Lays an ornament in stones that follow its motifs. */
export function drawInlay(inlay: Inlay, random: Random): Drawing {
  const { width, height, size, ground, motifs = [], grout = 0.62, variety } = inlay;
  const subject = { ...subjectOf('other'), size };
  const pieceOf = ([path, stone, breadth = 0]: Motif): Piece => ({
    subject,
    lines: flattened(path, placing([0, 0])),
    breadth,
    colour: rgb(stone),
    edged: false,
    broad: false,
  });
  const base = ground?.(1, 1) ?? STONES.grout;
  const cartoon = new Cartoon(Math.ceil(width), Math.ceil(height), pieceOf([[], base]));
  for (const motif of motifs) cartoon.add(pieceOf(motif));
  const pavement = new Pavement(cartoon.width, cartoon.height, random);
  layFigures(pavement, cartoon);
  const [columns, rows] = [width, height].map((side) => Math.round(side / size));
  const [across, down] = [width / columns, height / rows];
  for (let row = 0; ground && row < rows; row++)
    for (let column = 0; column < columns; column++) {
      const [x, y] = [(column + 0.5) * across, (row + 0.5) * down];
      if (cartoon.indexAt(x, y) === 0)
        pavement.lay(x, y, 1, 0, across, down, rgb(ground(column, row)));
    }
  if (motifs.length > 0) fillGaps(pavement, cartoon);
  const stones = pavement.tesserae.filter(({ x, y }) => ground ?? cartoon.indexAt(x, y) > 0);
  const bedOf = (stone: string): string => blend(stone, STONES.grout, grout);
  return [
    ground ? filled(rectangle(0, 0, width, height), bedOf(base)) : [],
    motifs.flatMap(([path, stone, breadth]) => (breadth ? [] : filled(path, bedOf(stone)))),
    drawTesserae(stones, random, variety),
  ];
}
