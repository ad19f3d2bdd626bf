import type { Grid } from './grid.ts';

const FAR = 1e4;

/**
 * Each cell's distance to the nearest marked one, within a few per cent: a two-pass chamfer sweep.
 * If `labels` is given, each cell also takes the label of that nearest one.
 */
export function distanceTo(grid: Grid, marked: Uint8Array, labels?: Int16Array): Float32Array {
  const { width, height } = grid;
  const distances = new Float32Array(grid.size);
  for (let cell = 0; cell < grid.size; cell++) distances[cell] = marked[cell] ? 0 : FAR;

  for (const step of [1, -1]) {
    for (let row = 0; row < height; row++) {
      let cell = step > 0 ? row * width : grid.size - 1 - row * width;
      for (let column = 0; column < width; column++, cell += step) {
        let best = distances[cell];
        if (best === 0) continue;
        let from = cell;
        const behind = cell - step * width;
        if (column > 0 && distances[cell - step] + 1 < best)
          best = distances[(from = cell - step)] + 1;
        if (row > 0) {
          if (distances[behind] + 1 < best) best = distances[(from = behind)] + 1;
          if (column > 0 && distances[behind - step] + 1.375 < best)
            best = distances[(from = behind - step)] + 1.375;
          if (column < width - 1 && distances[behind + step] + 1.375 < best)
            best = distances[(from = behind + step)] + 1.375;
        }
        distances[cell] = best;
        if (labels) labels[cell] = labels[from];
      }
    }
  }
  return distances;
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
