import FlatQueue from 'flatqueue';
import type { Grid } from './grid.ts';

export interface Flood {
  /** The cells reached, nearest first. */
  cells: number[];
  /** Steps from the nearest source; -1 where not reached. */
  steps: Int32Array;
}

/** Spreads from the sources to the four neighbours, through cells that pass. */
export function flood(
  grid: Grid,
  sources: readonly number[],
  passes: (cell: number) => boolean,
): Flood {
  const steps = new Int32Array(grid.size).fill(-1);
  return { cells: spread(grid, sources, passes, steps), steps };
}

function spread(
  grid: Grid,
  sources: readonly number[],
  passes: (cell: number) => boolean,
  steps: Int32Array,
): number[] {
  const cells = [...sources];
  for (const cell of sources) steps[cell] = 0;
  let next = 0;
  const reach = (neighbour: number): void => {
    if (steps[neighbour] >= 0 || !passes(neighbour)) return;
    steps[neighbour] = next;
    cells.push(neighbour);
  };
  for (const cell of cells) {
    next = steps[cell] + 1;
    grid.neighbours(cell, reach);
  }
  return cells;
}

/** The connected parts of the cells that pass, largest first. */
export function components(grid: Grid, passes: (cell: number) => boolean): number[][] {
  const steps = new Int32Array(grid.size).fill(-1);
  const parts: number[][] = [];
  for (let cell = 0; cell < grid.size; cell++) {
    if (steps[cell] < 0 && passes(cell)) parts.push(spread(grid, [cell], passes, steps));
  }
  return parts.sort((a, b) => b.length - a.length);
}

const DIAGONAL = 1.41;

/** Dijkstra's cheapest way to any goal, moving in eight directions. An infinite cost is a wall. */
export function cheapestPath(
  grid: Grid,
  start: number,
  isGoal: (cell: number) => boolean,
  costOf: (cell: number) => number,
): number[] | undefined {
  const { width, height } = grid;
  const spent = new Float64Array(grid.size).fill(Infinity);
  const cameFrom = new Int32Array(grid.size).fill(-1);
  const settled = new Uint8Array(grid.size);
  const queue = new FlatQueue<number>();
  spent[start] = 0;
  for (let cell: number | undefined = start; cell !== undefined; cell = queue.pop()) {
    if (settled[cell]) continue;
    settled[cell] = 1;
    if (isGoal(cell)) {
      const path: number[] = [];
      for (let step = cell; step >= 0; step = cameFrom[step]) path.push(step);
      return path.reverse();
    }
    const x = cell % width;
    const y = (cell - x) / width;
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        const next = row * width + column;
        if (settled[next]) continue;
        const total = spent[cell] + costOf(next) * (row !== y && column !== x ? DIAGONAL : 1);
        if (total >= spent[next]) continue;
        spent[next] = total;
        cameFrom[next] = cell;
        queue.push(next, total);
      }
    }
  }
  return undefined;
}
