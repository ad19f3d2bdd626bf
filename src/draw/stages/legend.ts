import type { Point } from '../../geometry/point.ts';
import { legendOf, MARKS, type Mark, type Stage } from '../../map/stages.ts';
import type { TileName } from '../../map/tiles.ts';
import type { GameMap } from '../../map/types.ts';
import { filled, placed, stroked, type Drawing } from '../../output/drawing.ts';
import { writeSvg } from '../../output/svg.ts';
import { placing, rectangle } from '../../scene/path.ts';
import { FELL } from '../../styles/shared/lettering/fell.ts';
import {
  fitted,
  printed,
  setLine,
  widthOf,
  type Type,
} from '../../styles/shared/lettering/text.ts';
import { colourOf, rampOf } from './colours.ts';
import { drawMarks, MARK_LOOKS, PALE } from './marks.ts';

export interface LegendEntry {
  label: string;
  /** How it looks, in words: "red line". */
  look: string;
  swatch: Drawing;
}

const SWATCH = { width: 44, height: 32 };
const BOX = rectangle(2, 2, SWATCH.width - 4, SWATCH.height - 4);
const TYPE: Type = { font: FELL.roman, size: 27 };
const GAP = { label: 10, entry: 30, row: 40 };
const LINE: Point[] = [
  [7, 16],
  [37, 16],
];
const SAMPLES: Required<Pick<Stage, Mark>> = {
  guides: [LINE],
  barriers: [LINE],
  lines: [LINE],
  dots: [[22, 16]],
  gates: [[22, 16]],
};

/** What a stage's picture shows, in the order in which it is drawn. */
export function legendEntries(map: GameMap, stage: Stage): LegendEntry[] {
  const legend = legendOf(stage);
  const ramp = rampOf(stage.shaded);
  const shades = (legend.field ?? []).map((label, end) => ({
    label,
    look: end ? 'light shading' : 'dark shading',
    swatch: areaSwatch(ramp[end * (ramp.length - 1)]),
  }));
  const tiles = Object.entries(legend.tiles ?? {}).map(([tile, label]) => {
    const [colour, look] = colourOf(map, tile as TileName);
    return { label, look, swatch: areaSwatch(colour) };
  });
  const marks = MARKS.flatMap((mark) => {
    const label = legend[mark];
    const sample = drawMarks({ [mark]: SAMPLES[mark] }, mark === 'gates' ? 0.7 : 0.9, (at) => at);
    return label ? { label, look: MARK_LOOKS[mark], swatch: [filled(BOX, PALE), sample] } : [];
  });
  return [...shades, ...tiles, ...marks];
}

/** The entries in centred rows, drawn downward from the origin. */
export function drawLegend(
  entries: readonly LegendEntry[],
  width: number,
  colour: string,
): { drawing: Drawing; height: number } {
  const lead = SWATCH.width + GAP.label;
  const typeOf = (label: string): Type => fitted(label, TYPE, width - lead);
  const reachOf = ({ label }: LegendEntry): number => lead + widthOf(label, typeOf(label));
  const lengthOf = (row: LegendEntry[]): number =>
    row.reduce((length, entry) => length + GAP.entry + reachOf(entry), -GAP.entry);

  const rows: LegendEntry[][] = [];
  for (const entry of entries) {
    const row = rows.at(-1);
    if (row && lengthOf([...row, entry]) <= width) row.push(entry);
    else rows.push([entry]);
  }
  const drawn = rows.flatMap((row, index) =>
    row.map(({ label, swatch }, column) => {
      const x = (width - lengthOf(row)) / 2 + lengthOf(row.slice(0, column)) + GAP.entry;
      const y = index * GAP.row;
      return [
        placed(placing([x, y]), swatch),
        printed(setLine(label, typeOf(label), [x + lead, y + 24]), colour),
      ];
    }),
  );
  return { drawing: drawn, height: rows.length * GAP.row };
}

function areaSwatch(colour: string): Drawing {
  return [filled(BOX, colour), stroked(BOX, '#857a6b', 1.5)];
}

/** An entry whose swatch is an SVG element for a page, with no styles and no text. */
export type PageLegendEntry = Record<keyof LegendEntry, string>;

export function forPage({ swatch, ...words }: LegendEntry): PageLegendEntry {
  const svg = writeSvg({ ...SWATCH, drawing: swatch }, [SWATCH.width, SWATCH.height]);
  return { ...words, swatch: svg.replace('role="img"', 'aria-hidden="true"') };
}
