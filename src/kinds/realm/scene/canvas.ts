import type { Point } from '../../../geometry/point.ts';
import type { RealmMap } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import type { Canvas } from '../../../draw/canvas.ts';
import { CELL } from '../../../scene/field.ts';

export type RealmCanvas = Canvas<RealmMap>;

/** The value of a layer of cells under a point in drawing units. */
export function under<T>({ grid }: RealmCanvas, layer: ArrayLike<T>, [x, y]: Point): T {
  return layer[grid.cellAt(x / CELL, y / CELL)];
}

export function maskOf({ map, grid }: RealmCanvas, kind: number): Uint8Array {
  return grid.mask((cell) => map.cover[cell] === kind);
}

/**
 * Points in staggered, jittered rows over the sheet, north to south, on the cells that suit. They
 * are in drawing units; the steps are those of a sheet whose grain is 1.
 */
export function strewn(
  { map, grid }: RealmCanvas,
  [across, down]: Point,
  jitter: number,
  random: Random,
  suits: (cell: number) => boolean,
): Point[] {
  const [stepX, stepY] = [across * map.grain, down * map.grain];
  const points: Point[] = [];
  for (let row = 0; row * stepY < map.height * CELL + stepY; row++) {
    for (let column = (row % 2) / 2; column * stepX < map.width * CELL + stepX; column++) {
      const x = (column + random.spread(jitter)) * stepX;
      const y = (row + random.spread(jitter)) * stepY;
      if (suits(grid.cellAt(x / CELL, y / CELL))) points.push([x, y]);
    }
  }
  return points;
}
