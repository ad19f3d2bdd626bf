import { contains, overlaps, type Box } from '../geometry/box.ts';
import { moved, type Point } from '../geometry/point.ts';
import type { Grid } from '../grid/grid.ts';
import { CELL } from './field.ts';
import { group, type Feature, type Group, type Light, type Marks } from './marks.ts';
import { placing } from './path.ts';
import type { Pen } from './pen.ts';

/** Something that stands up from the map. Figures are drawn from north to south, so the nearer hides the further. */
export interface Figure {
  y: number;
  marks: Marks;
  lights?: Light[];
  /** The room it takes, where a label must respect it. */
  box?: Box;
}

export type BoxedFigure = Figure & { box: Box };

/** What a symbol shows, and how it is to be treated. */
export type Subject = { feature: Feature } & Pick<
  Group,
  'name' | 'materials' | 'lamplit' | 'shines' | 'margin' | 'chief'
>;

export function lightsOf(pen: Pen, at: Point, scale: number): Light[] {
  return pen.lights.map((light) => ({
    ...light,
    at: moved(at, light.at, scale),
    radius: light.radius * scale,
  }));
}

/** Stands what a pen has drawn about its origin at a spot on the map. */
export function standing(pen: Pen, at: Point, scale: number, subject: Subject): BoxedFigure {
  const bounds = pen.bounds();
  const [left, top] = moved(at, [bounds.left, bounds.top], scale);
  const [right, bottom] = moved(at, [bounds.right, bounds.bottom], scale);
  return {
    y: at[1],
    marks: group({ ...subject, matrix: placing(at, scale) }, pen.marks),
    lights: lightsOf(pen, at, scale),
    box: { left, top, right, bottom },
  };
}

/** From north to south. Some lie under all others, at minus infinity, and some over them. */
export function inOrder(figures: readonly Figure[]): { standing: Marks; lights: Light[] } {
  const sorted = figures.toSorted((a, b) => (a.y === b.y ? 0 : a.y - b.y));
  return {
    standing: sorted.map(({ marks }) => marks),
    lights: sorted.flatMap(({ lights }) => lights ?? []),
  };
}

/** The first of some sizes of a figure that is all on the sheet and hides none of the boxes, or else the last. */
export function largestFitting(
  sizes: readonly BoxedFigure[],
  grid: Grid,
  kept: readonly Box[],
): BoxedFigure {
  const sheet = { left: 0, top: 0, right: grid.width * CELL, bottom: grid.height * CELL };
  const fits = ({ box }: BoxedFigure): boolean =>
    contains(sheet, box) && !kept.some((other) => overlaps(other, box));
  return sizes.find(fits) ?? sizes[sizes.length - 1];
}

/** The side of a square as large as what a pen has drawn. */
export function sideOf(pen: Pen): number {
  const { left, top, right, bottom } = pen.bounds();
  return Math.sqrt((right - left) * (bottom - top));
}
