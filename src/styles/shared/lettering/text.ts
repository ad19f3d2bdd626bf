import { boundsOf, type Box } from '../../../geometry/box.ts';
import { rectangleAt } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { lengthOf, resampled, tangentAt } from '../../../geometry/line.ts';
import { between, clamp, moved, type Point } from '../../../geometry/point.ts';
import { stroked, type Drawing } from '../../../output/drawing.ts';
import type { Sounding } from '../../../scene/marks.ts';
import type { Matrix } from '../../../scene/path.ts';
import { FIGURES } from './figures.ts';
import { EM, type Font, type Glyph } from './font.ts';

export interface Type {
  font: Font;
  size: number;
  /** Extra room between letters, in ems. */
  tracking?: number;
  /** Another font for any figures, and its size as a share of the rest's. */
  figures?: readonly [font: Font, share: number];
}

/** A glyph in its place: `at` is the start of its baseline, which runs along `direction`. */
export interface Letter {
  glyph: Glyph;
  size: number;
  at: Point;
  direction: Point;
}

// In ems: the reach of the tallest and deepest letters, and the middle of a line of capitals.
const ASCENT = 0.78;
const DESCENT = 0.28;
const MIDDLE = 0.28;

function advances(
  text: string,
  { font, size, tracking = 0, figures }: Type,
): { glyph: Glyph; size: number; start: number; end: number }[] {
  let pen = 0;
  return [...text].map((character, index, all) => {
    const [face, share] = figures && /\d/.test(character) ? figures : [font, 1];
    const glyph = face.glyph(character);
    const start =
      pen + (index > 0 ? (font.kerning(all[index - 1], character) + tracking) * size : 0);
    pen = start + glyph.advance * size * share;
    return { glyph, size: size * share, start, end: pen };
  });
}

export function widthOf(text: string, type: Type): number {
  return advances(text, type).at(-1)?.end ?? 0;
}

/** The type, made smaller if the text would be wider than `width`. */
export function fitted(text: string, type: Type, width: number): Type {
  return { ...type, size: type.size * Math.min(1, width / widthOf(text, type)) };
}

/** A level line of text whose baseline starts at a point. */
export function setLine(text: string, type: Type, [x, y]: Point): Letter[] {
  return advances(text, type).map(({ glyph, size, start }) => ({
    glyph,
    size,
    at: [x + start, y],
    direction: [1, 0],
  }));
}

export function setCentred(text: string, type: Type, [x, y]: Point): Letter[] {
  return setLine(text, type, [x - widthOf(text, type) / 2, y]);
}

/** Text that rides the middle of a curve at least as long as itself. */
export function setAlong(text: string, type: Type, curve: readonly Point[]): Letter[] {
  const line = resampled(curve, 4);
  const length = lengthOf(line);
  const lead = (length - widthOf(text, type)) / 2;
  return advances(text, type).map(({ glyph, size, start, end }) => {
    const place = ((lead + (start + end) / 2) / length) * (line.length - 1);
    const index = clamp(Math.floor(place), 0, line.length - 2);
    const direction = tangentAt(line, index, 3);
    const middle = between(line[index], line[index + 1], place - index);
    const left = moved(middle, direction, (start - end) / 2);
    const at = moved(left, rightOf(direction), type.size * MIDDLE);
    return { glyph, size, at, direction };
  });
}

export function boxOf({ glyph, size, at, direction }: Letter): Box {
  const corner = moved(moved(at, direction, -0.08 * size), rightOf(direction), -ASCENT * size);
  const [width, height] = [(glyph.advance + 0.16) * size, (ASCENT + DESCENT) * size];
  return boundsOf(rectangleAt(corner, direction, width, height));
}

export function drawSounding(
  { text, at, size }: Sounding,
  colour: string,
  font: Font = FIGURES,
): Drawing {
  return printed(setCentred(text, { font, size: 0.72 * size }, at), colour);
}

export interface Halo {
  colour: string;
  /** In ems. */
  width: number;
  opacity: number;
}

export function printed(letters: readonly Letter[], colour: string, halo?: Halo): Drawing {
  const matrices = letters.map(({ size, at, direction }): Matrix => {
    const [cos, sin] = direction.map((part) => (part * size) / EM);
    return [cos, sin, -sin, cos, ...at];
  });
  // A hairline of its own colour keeps a haloed letter from being eaten by its halo.
  const body = { fill: colour, stroke: halo && colour, width: 0.014 * EM };
  return [
    halo
      ? letters.map(({ glyph }, index) => ({
          ...stroked(glyph.rough, halo.colour, halo.width * EM, halo.opacity),
          matrix: matrices[index],
        }))
      : [],
    letters.map(({ glyph }, index) => ({ ...body, path: glyph.outline, matrix: matrices[index] })),
  ];
}
