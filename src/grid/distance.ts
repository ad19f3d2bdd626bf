import type { Grid } from './grid.ts';

// Distances are swept in eighths of a cell, since whole numbers are quicker.
const STRAIGHT = 8;
const DIAGONAL = 11;
const FAR = 1e4 * STRAIGHT;

/** The lesser of two small whole numbers, without the branch that a sweep would often guess wrong. */
function least(a: number, b: number): number {
  return (b + ((a - b) & ((a - b) >> 31))) | 0;
}

/**
 * Each cell's distance to the nearest marked one, within a few per cent: a two-pass chamfer sweep.
 * If `labels` is given, each cell also takes the label of that nearest one.
 */
export function distanceTo(grid: Grid, marked: Uint8Array, labels?: Int16Array): Float32Array {
  const { width, height } = grid;
  // A far border all round spares the sweep from testing for edges.
  const stride = width + 2;
  const swept = new Int32Array(stride * (height + 2)).fill(FAR);
  for (let y = 0, cell = 0; y < height; y++)
    for (let x = 0, at = (y + 1) * stride + 1; x < width; x++, at++, cell++)
      if (marked[cell]) swept[at] = 0;

  sweep(grid, swept, 1, labels);
  sweep(grid, swept, -1, labels);

  const distances = new Float32Array(grid.size);
  for (let y = 0, cell = 0; y < height; y++)
    for (let x = 0, at = (y + 1) * stride + 1; x < width; x++)
      distances[cell++] = swept[at++] * (1 / STRAIGHT);
  return distances;
}

/** One pass, from the north-west if `step` is 1 and from the south-east if it is -1. */
function sweep(
  { width, height }: Grid,
  swept: Int32Array,
  step: number,
  labels?: Int16Array,
): void {
  const stride = width + 2;
  const back = step * stride;
  for (let row = 0; row < height; row++) {
    const [x, y] = step > 0 ? [0, row] : [width - 1, height - 1 - row];
    let at = (y + 1) * stride + x + 1;
    let [best, before, behind] = [FAR, FAR, swept[at - back]];
    for (let column = 0; column < width; column++, at += step) {
      const own = swept[at];
      const beside = best + STRAIGHT;
      const after = swept[at - back + step];
      best = least(least(least(own, behind + STRAIGHT), least(before, after) + DIAGONAL), beside);
      swept[at] = best;
      if (labels && best < own) {
        const cell = y * width + x + column * step;
        const aside = best === behind + STRAIGHT ? 0 : best === before + DIAGONAL ? -step : step;
        labels[cell] = labels[best === beside ? cell - step : cell - step * width + aside];
      }
      before = behind;
      behind = after;
    }
  }
}

/** How deep inside the mask each cell lies; 0 outside it. The sheet's edge is no shore. */
export function depthIn(grid: Grid, mask: Uint8Array): Float32Array {
  return distanceTo(
    grid,
    grid.mask((cell) => !mask[cell]),
  );
}

/** The mask without any part too thin to hold a disc of this radius. */
export function withoutSlivers(grid: Grid, mask: Uint8Array, radius: number): Uint8Array {
  const depth = depthIn(grid, mask);
  const fromCore = distanceTo(
    grid,
    grid.mask((cell) => depth[cell] > radius),
  );
  return grid.mask((cell) => mask[cell] === 1 && fromCore[cell] <= radius);
}
