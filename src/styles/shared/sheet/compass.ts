import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { depthIn } from '../../../grid/distance.ts';
import type { Grid } from '../../../grid/grid.ts';
import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import { inUnits } from '../../../scene/field.ts';
import { around, ellipse, polygon, polyline } from '../../../scene/path.ts';

import { printed, setCentred } from '../lettering/text.ts';

import type { Layout } from './layout.ts';
import type { SheetContext } from './technique.ts';

/** In sheet units. */
export const ROSE_RADIUS = 64;

/** The patch of `empty` cells, nearest a corner, that can hold a compass rose. */
export function compassSpot(
  grid: Grid,
  { cell, onSheet }: Layout,
  empty: Uint8Array,
  taken: readonly Box[],
): Point | undefined {
  const reach = (ROSE_RADIUS + 12) / cell;
  const depth = depthIn(grid, empty);
  const fromCorner = ([x, y]: Point): number =>
    Math.hypot(Math.min(x, grid.width - x), Math.min(y, grid.height - y));
  return grid
    .cells((at) => depth[at] > reach && grid.inset(...grid.centre(at)) > reach + 0.5)
    .map((at) => grid.centre(at))
    .sort((a, b) => fromCorner(a) - fromCorner(b))
    .map((at) => onSheet(inUnits(at)))
    .find((centre) => !taken.some((box) => overlaps(box, boxAround(centre, ROSE_RADIUS + 8))));
}

export function plainCompass(
  { inks, typefaces }: SheetContext,
  room: number,
  isOnSea: boolean,
): Drawing {
  const { pale, dark, minor } = inks.compass;
  const line = isOnSea ? inks.compass.line : inks.lettering;
  const [radius, centre]: [number, Point] = [0.84 * room, [0, 0.14 * room]];
  const points = (angles: number[], length: number, bright: string): Drawing =>
    angles.map((angle) => {
      const tip = around(centre, angle, length);
      const [left, right] = [-1, 1].map((side) =>
        polygon([centre, around(centre, angle + (side * Math.PI) / 4, length * 0.22), tip]),
      );
      return [filled(left, bright), filled(right, dark), stroked([left, right], inks.line, 0.7)];
    });
  const quarters = [0, 1, 2, 3].map((quarter) => (quarter * Math.PI) / 2);
  const ticks = Array.from({ length: 32 }, (_, tick) =>
    polyline([0.62, 0.72].map((share) => around(centre, (tick * Math.PI) / 16, radius * share))),
  );
  const diagonals = quarters.map((angle) => angle + Math.PI / 4);
  const rings = [0.72, 0.62].map((share) => ellipse(...centre, radius * share));
  const type = { font: typefaces.capitals, size: 9 + radius * 0.16 };
  return [
    stroked([rings, ticks], line, 0.9),
    points(diagonals, radius * 0.68, minor),
    points(quarters, radius, pale),
    printed(setCentred('N', type, [centre[0], centre[1] - radius - 3]), line),
  ];
}
