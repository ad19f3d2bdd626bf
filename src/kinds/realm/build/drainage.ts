import FlatQueue from 'flatqueue';
import { neighbourhoodSums } from '../../../grid/automaton.ts';
import type { Random } from '../../../random/random.ts';
import { fieldOf, type Plot } from './plot.ts';
import type { Relief } from './relief.ts';

export interface Drainage {
  /** The cell that each drains into; -1 at an outlet or the sheet's edge. */
  into: Int32Array;
  /** The cells of land, each after the one it drains into. */
  order: number[];
  /** How many cells drain through each. */
  catchment: Float32Array;
}

/** In metres: what water would rather climb than leave by the sheet's edge, or cross a divide. */
const RELUCTANCE = { edge: 70, divide: 9000 };
/** In metres: bumps too small to map, which keep streams from running straight. */
const ROUGHNESS = 14;
const ERODIBILITY = 0.075;
/** How much of each cell's height creeps toward its neighbours'. */
const CREEP = 0.4;

/** A priority flood inland from the outlets, so that every cell finds its lowest way out. */
export function drainageOf(
  { grid }: Plot,
  { heights, outlets }: Relief,
  divides: Uint8Array,
  random: Random,
): Drainage {
  const { width, height } = grid;
  const into = new Int32Array(grid.size).fill(-1);
  const reached = outlets.slice();
  const settled = new Uint8Array(grid.size);
  const queue = new FlatQueue<number>();
  const order: number[] = [];
  const levels = fieldOf(grid, (cell, x, y) => {
    const level = heights[cell] + ROUGHNESS * random.next() + RELUCTANCE.divide * divides[cell];
    if (!outlets[cell] && grid.inset(x, y) < 1) queue.push(cell, level + RELUCTANCE.edge);
    return level;
  });
  const spreadFrom = (cell: number): void => {
    const x = cell % width;
    const y = (cell - x) / width;
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        const next = row * width + column;
        if (reached[next]) continue;
        reached[next] = 1;
        into[next] = cell;
        queue.push(next, levels[next]);
      }
    }
  };
  for (let cell = 0; cell < grid.size; cell++) if (outlets[cell]) spreadFrom(cell);
  for (let cell = queue.pop(); cell !== undefined; cell = queue.pop()) {
    if (settled[cell]) continue;
    settled[cell] = reached[cell] = 1;
    order.push(cell);
    spreadFrom(cell);
  }

  const catchment = new Float32Array(grid.size).fill(1);
  for (const cell of order.toReversed())
    if (into[cell] >= 0) catchment[into[cell]] += catchment[cell];
  return { into, order, catchment };
}

/** Silts up every hollow to the level of its way out, and says by how many metres. */
export function fillHollows({ heights }: Relief, { into, order }: Drainage): Float32Array {
  const depths = new Float32Array(heights.length);
  for (const cell of order) {
    if (into[cell] < 0) continue;
    depths[cell] = Math.max(0, heights[into[cell]] - heights[cell]);
    heights[cell] += depths[cell];
  }
  return depths;
}

/** The stream power law, solved implicitly from the mouths upward; then slopes creep. */
export function erode(
  { grid, grain }: Plot,
  { heights }: Relief,
  { into, order, catchment }: Drainage,
): void {
  for (const cell of order) {
    if (into[cell] < 0) continue;
    const power = (ERODIBILITY * Math.sqrt(catchment[cell])) / grain;
    heights[cell] = (heights[cell] + power * Math.max(0, heights[into[cell]])) / (1 + power);
  }
  const sums = neighbourhoodSums(
    grid,
    heights.map((metres) => Math.max(0, metres)),
    1,
  );
  for (const cell of order) heights[cell] += CREEP * (sums[cell] / 9 - heights[cell]);
}
