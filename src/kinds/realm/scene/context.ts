import type { Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import type { SceneContext } from '../../../scene/context.ts';
import { CELL, inUnits, staggered } from '../../../scene/field.ts';
import type { RealmMap } from '../map.ts';

export type RealmContext = SceneContext<RealmMap>;

/** The value of a layer of cells under a point in drawing units. */
export function under<T>({ grid }: RealmContext, layer: ArrayLike<T>, [x, y]: Point): T {
  return layer[grid.cellAt(x / CELL, y / CELL)];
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
