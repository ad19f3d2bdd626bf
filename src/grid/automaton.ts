import type { Grid } from './grid.ts';

/** The sum over each cell's Moore neighbourhood, itself included. Off the sheet, the edge repeats. */
export function neighbourhoodSums(
  grid: Grid,
  values: ArrayLike<number>,
  radius: number,
): Float32Array {
  const { width, height } = grid;
  const across = new Float32Array(grid.size);
  const sums = new Float32Array(grid.size);
  for (let first = 0; first < grid.size; first += width)
    slide(values, across, first, 1, width, radius);
  for (let first = 0; first < width; first++) slide(across, sums, first, width, height, radius);
  return sums;
}

function slide(
  from: ArrayLike<number>,
  to: Float32Array,
  first: number,
  stride: number,
  count: number,
  radius: number,
): void {
  const last = count - 1;
  let sum = from[first] * radius;
  for (let index = 0; index < radius; index++) sum += from[first + Math.min(index, last) * stride];
  for (let index = 0; index < count; index++) {
    sum += from[first + Math.min(index + radius, last) * stride];
    to[first + index * stride] = sum;
    sum -= from[first + Math.max(index - radius, 0) * stride];
  }
}

/** Johnson's cave rule: each cell that is not locked joins the majority of the nine around it. */
export function settleByMajority(
  grid: Grid,
  start: Uint8Array,
  generations: number,
  locked?: Uint8Array,
): Uint8Array {
  const { width, height } = grid;
  const cells = start.slice();
  const rows = new Uint8Array(grid.size);
  for (let generation = 0; generation < generations; generation++) {
    for (let first = 0; first < grid.size; first += width) {
      let behind = cells[first];
      let own = behind;
      for (let cell = first, last = first + width - 1; cell <= last; cell++) {
        const ahead = cell < last ? cells[cell + 1] : own;
        rows[cell] = behind + own + ahead;
        behind = own;
        own = ahead;
      }
    }
    for (let y = 0, cell = 0; y < height; y++) {
      const up = y > 0 ? width : 0;
      const down = y < height - 1 ? width : 0;
      // Five or more of the nine carry into the eights, with no branch to guess.
      for (let x = 0; x < width; x++, cell++)
        cells[cell] = (rows[cell - up] + rows[cell] + rows[cell + down] + 3) >> 3;
    }
    if (locked)
      for (let cell = 0; cell < grid.size; cell++) if (locked[cell]) cells[cell] = start[cell];
  }
  return cells;
}
