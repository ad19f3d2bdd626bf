import type { Grid } from '../../grid/grid.ts';
import { FACE_ROWS } from './map.ts';

/** The cells hidden by a rock face, which hangs south from every drop. */
export function facesOf(grid: Grid, level: Int8Array): Uint8Array {
  const seen = heightsSeen(grid, level);
  const faces = new Uint8Array(grid.size);
  for (let cell = grid.width; cell < grid.size; cell++)
    if (seen[cell - grid.width] > level[cell] * FACE_ROWS) faces[cell] = 1;
  return faces;
}

/** The height, in rows, of what the eye meets at each cell's southern edge: its ground, or a face on the way down. */
export function heightsSeen(grid: Grid, level: Int8Array): Int8Array {
  const seen = new Int8Array(grid.size);
  for (let cell = 0; cell < grid.size; cell++) seen[cell] = level[cell] * FACE_ROWS;
  for (let cell = grid.width; cell < grid.size; cell++)
    seen[cell] = Math.max(seen[cell], seen[cell - grid.width] - 1);
  return seen;
}
