import { resampled } from '../../../geometry/line.ts';
import { clamp, type Point } from '../../../geometry/point.ts';
import { Grid } from '../../../grid/grid.ts';
import { quantile } from '../../../grid/quantile.ts';
import type { RealmTheme } from '../themes.ts';

/** What every step works on. Lengths in this folder are in grains, unless they say cells. */
export interface Plot {
  grid: Grid;
  /** Cells to a grain: 1 on a medium sheet. It grows more slowly than the sheet, so a larger realm holds more. */
  grain: number;
  theme: RealmTheme;
  /** From 1 down toward 0 as attempts fail: how much room things insist on. */
  strictness: number;
}

/** The side, in cells, of a square as large as the medium sheet. */
const MEDIUM_SIDE = 138.6;

export function plotOf(width: number, height: number, theme: RealmTheme, strictness: number): Plot {
  const ratio = Math.sqrt(width * height) / MEDIUM_SIDE;
  const grain = Math.round(100 * ratio * clamp(1 / Math.sqrt(ratio), 0.8, 1.12)) / 100;
  return { grid: new Grid(width, height), grain, theme, strictness };
}

export function isArid({ biome }: RealmTheme): boolean {
  return biome === 'desert' || biome === 'badlands' || biome === 'volcanic';
}

export function isWarm({ temperature }: Pick<RealmTheme, 'temperature'>): boolean {
  return temperature === 'hot' || temperature === 'scalding';
}

export function fieldOf(
  { width, height, size }: Grid,
  valueAt: (cell: number, x: number, y: number) => number,
): Float32Array {
  const field = new Float32Array(size);
  for (let y = 0, cell = 0; y < height; y++)
    for (let x = 0; x < width; x++, cell++) field[cell] = valueAt(cell, x + 0.5, y + 0.5);
  return field;
}

/** The value that about `share` of the counted cells lie above. */
export function topShare(
  field: Float32Array,
  share: number,
  counts: (cell: number) => boolean,
): number {
  return share === 0
    ? Infinity
    : quantile(
        field.filter((_, cell) => counts(cell)),
        1 - share,
      );
}

/** The cells within `radius` cells of any of the lines. */
export function traced(
  grid: Grid,
  lines: readonly (readonly Point[])[],
  radius: number,
): Uint8Array {
  const mask = new Uint8Array(grid.size);
  const mark = (cell: number): void => void (mask[cell] = 1);
  for (const line of lines)
    for (const point of resampled(line, Math.max(0.5, radius / 2))) grid.disc(point, radius, mark);
  return mask;
}

/** The cells under a line, each beside the last, so that they can be walked. */
export function cellsAlong(grid: Grid, line: readonly Point[]): number[] {
  const cells = [grid.cellAt(...line[0])];
  const steps = line.slice(1).flatMap((to, index) => resampled([line[index], to], 0.6).slice(1));
  for (const point of steps) {
    const [cell, last] = [grid.cellAt(...point), cells[cells.length - 1]];
    if (cell === last) continue;
    const corner = last - (last % grid.width) + (cell % grid.width);
    if (corner !== last && corner !== cell) cells.push(corner);
    cells.push(cell);
  }
  return cells;
}

/** The unbroken runs of items that pass, each as its first and last index. */
export function runsOf<Item>(
  items: readonly Item[],
  passes: (item: Item) => boolean,
): [first: number, last: number][] {
  const runs: [number, number][] = [];
  items.forEach((item, index) => {
    if (!passes(item)) return;
    const open = runs.at(-1);
    if (open?.[1] === index - 1) open[1] = index;
    else runs.push([index, index]);
  });
  return runs;
}

export function linesOf(things: readonly { points: Point[] }[]): Point[][] {
  return things.map(({ points }) => points);
}
