import type { Box } from '../../../geometry/box.ts';
import { clamp } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Scene } from '../../../scene/scene.ts';
import type { Layout } from '../sheet/layout.ts';

/** A cost is for each square of this side that is hidden, whatever the size of a cell on the sheet. */
const SIDE = 11;

export function squaresIn({ left, top, right, bottom }: Box): number {
  return ((right - left) * (bottom - top)) / SIDE ** 2;
}

/** What a box of the sheet would hide, in squares. */
export interface Hiding {
  /** Weighed by how much of a pity that is. */
  busy(box: Box): number;
  dryLand(box: Box): number;
  floor(box: Box): number;
  /** True if it touches a corridor or a bridge. */
  blocks(box: Box): boolean;
}

export function hidingOf({ grid, busy, afloat, floor, passages }: Scene, layout: Layout): Hiding {
  const blocked = hidingCost(grid, layout, (cell) => passages[cell]);
  return {
    busy: hidingCost(grid, layout, (cell) => busy[cell]),
    dryLand: hidingCost(grid, layout, (cell) => 1 - afloat[cell]),
    floor: floor ? hidingCost(grid, layout, (cell) => floor[cell]) : () => 0,
    blocks: (box) => blocked(box) > 1e-6,
  };
}

/** Gives the cost of hiding a box of the sheet, from a summed-area table of each cell's. */
function hidingCost(
  { width, height }: Grid,
  { window, cell }: Layout,
  costOf: (cell: number) => number,
): (box: Box) => number {
  const row = width + 1;
  const sums = new Float64Array(row * (height + 1));
  for (let y = 0; y < height; y++)
    for (let x = 0, run = 0; x < width; x++)
      sums[(y + 1) * row + x + 1] = sums[y * row + x + 1] + (run += costOf(y * width + x));
  const sumTo = (sheetX: number, sheetY: number): number => {
    const x = clamp((sheetX - window.left) / cell, 0, width - 1e-6);
    const y = clamp((sheetY - window.top) / cell, 0, height - 1e-6);
    const at = Math.floor(y) * row + Math.floor(x);
    const upper = sums[at] + (sums[at + 1] - sums[at]) * (x % 1);
    const lower = sums[at + row] + (sums[at + row + 1] - sums[at + row]) * (x % 1);
    return upper + (lower - upper) * (y % 1);
  };
  const squares = (cell / SIDE) ** 2;
  return ({ left, top, right, bottom }) =>
    squares * (sumTo(right, bottom) - sumTo(left, bottom) - sumTo(right, top) + sumTo(left, top));
}
