import type { Grid } from './grid.ts';

// Distances are swept in eighths of a cell, since whole numbers are quicker.
const STRAIGHT = 8;
const DIAGONAL = 11;
const FAR = 1e4 * STRAIGHT;

/** The lesser of two small whole numbers, without the branch that a sweep would often guess wrong. */
function least(a: number, b: number): number {
  return (b + ((a - b) & ((a - b) >> 31))) | 0;
}

/** A layer that is 0 on the other cells, or a test. */
type Mask = Uint8Array | ((cell: number) => boolean);

/** Each cell's distance to the nearest marked one, within a few per cent. */
export function distanceTo(grid: Grid, marked: Mask): Float32Array {
  return chamfer(grid, marked, true);
}

/** How deep inside the mask each cell lies; 0 outside it. The sheet's edge is no shore. */
export function depthIn(grid: Grid, mask: Mask): Float32Array {
  return chamfer(grid, mask, false);
}

/** Two sweeps, down and then up, from the cells that are marked or from those that are not. */
function chamfer(grid: Grid, given: Mask, fromMarked: boolean): Float32Array {
  const { width, height, size } = grid;
  const mask = typeof given === 'function' ? grid.mask(given) : given;
  // A far border all round spares the sweeps from testing for edges.
  const stride = width + 1;
  const swept = new Int32Array(stride * (height + 2) + 1).fill(FAR);
  for (let y = 1, cell = 0; y <= height; y++) {
    let gap = FAR;
    for (let at = y * stride + 1, end = at + width; at < end; at++) {
      if ((mask[cell++] !== 0) === fromMarked) gap = 0;
      else {
        const corner = least(swept[at - stride - 1], swept[at - stride + 1]) + DIAGONAL;
        gap = least(least(least(corner, swept[at - stride] + STRAIGHT), FAR), gap + STRAIGHT);
      }
      swept[at] = gap;
    }
  }
  const distances = new Float32Array(size);
  for (let y = height, cell = size - 1; y > 0; y--) {
    let gap = FAR;
    for (let end = y * stride, at = end + width; at > end; at--, cell--) {
      const own = swept[at];
      if (own === 0) gap = 0;
      else {
        const corner = least(swept[at + stride - 1], swept[at + stride + 1]) + DIAGONAL;
        gap = least(least(least(corner, swept[at + stride] + STRAIGHT), own), gap + STRAIGHT);
        swept[at] = gap;
        distances[cell] = gap * (1 / STRAIGHT);
      }
    }
  }
  return distances;
}

/** As `distanceTo`, and each cell also takes the label of that nearest one. */
export function distanceAndLabel(grid: Grid, marked: Uint8Array, labels: Int16Array): Float32Array {
  const { width, height, size } = grid;
  const gaps = new Int32Array(size);
  for (let cell = 0; cell < size; cell++) if (!marked[cell]) gaps[cell] = FAR;
  for (const step of [1, -1]) {
    const back = step * width;
    for (let row = 0, cell = step > 0 ? 0 : size - 1; row < height; row++) {
      for (let column = 0; column < width; column++, cell += step) {
        const beside = column > 0 ? gaps[cell - step] + STRAIGHT : FAR;
        const behind = row > 0 ? gaps[cell - back] + STRAIGHT : FAR;
        const before = row > 0 && column > 0 ? gaps[cell - back - step] + DIAGONAL : FAR;
        const after = row > 0 && column < width - 1 ? gaps[cell - back + step] + DIAGONAL : FAR;
        const gap = least(least(behind, least(before, after)), beside);
        if (gap >= gaps[cell]) continue;
        gaps[cell] = gap;
        const aside = gap === behind ? 0 : gap === before ? -step : step;
        labels[cell] = labels[gap === beside ? cell - step : cell - back + aside];
      }
    }
  }
  const distances = new Float32Array(size);
  for (let cell = 0; cell < size; cell++) distances[cell] = gaps[cell] * (1 / STRAIGHT);
  return distances;
}

/** The mask without any part too thin to hold a disc of this radius. */
export function withoutSlivers(grid: Grid, mask: Uint8Array, radius: number): Uint8Array {
  const depth = depthIn(grid, mask);
  const kept = new Uint8Array(grid.size);
  for (let cell = 0; cell < grid.size; cell++) if (depth[cell] > radius) kept[cell] = 1;
  const fromCore = distanceTo(grid, kept);
  for (let cell = 0; cell < grid.size; cell++)
    if (mask[cell] === 1 && fromCore[cell] <= radius) kept[cell] = 1;
  return kept;
}
