import type { Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Random } from '../../../random/random.ts';
import type { SceneContext } from '../../../scene/context.ts';
import { blurred, CELL, cellUnder, inUnits, staggered } from '../../../scene/field.ts';
import type { RealmMap } from '../map.ts';

export type RealmContext = SceneContext<RealmMap>;

/** The value of a layer of cells under a point in drawing units. */
export function under<T>({ grid }: RealmContext, layer: ArrayLike<T>, at: Point): T {
  return layer[cellUnder(grid, at)];
}

/** The smoothed height of each cell above the sea. */
export function metresOf({ map, grid }: RealmContext): Float32Array {
  const aboveSea = map.heights.map((height) => Math.max(0, height));
  return blurred(grid, aboveSea);
}

/** Whether every cell under a box in drawing units passes. */
export function everyUnder(grid: Grid, box: Box, passes: (cell: number) => boolean): boolean {
  return grid.every(box.left / CELL, box.top / CELL, box.right / CELL, box.bottom / CELL, passes);
}

export function maskOf({ map, grid }: RealmContext, kind: number): Uint8Array {
  return grid.mask((cell) => map.cover[cell] === kind);
}

/**
 * Points in staggered, jittered rows over the sheet, north to south, on the cells that suit. They
 * are in drawing units; the steps are those of a sheet whose grain is 1.
 */
export function strewn(
  { map, grid }: RealmContext,
  [across, down]: Point,
  jitter: number,
  random: Random,
  suits: (cell: number) => boolean,
): Point[] {
  const unit = map.grain / CELL;
  return staggered(grid, [across * unit, down * unit], jitter, random, (point) =>
    suits(grid.cellAt(...point)),
  ).map(inUnits);
}
