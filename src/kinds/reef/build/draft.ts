import type { Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { ReefTheme } from '../themes.ts';

/** The sheet that a chart is drawn up on. */
export interface Sheet {
  grid: Grid;
  theme: ReefTheme;
  /** Cells to the unit that features are sized in. */
  unit: number;
}

export interface Disc {
  at: Point;
  radius: number;
}

/** A chart in the making. Each cell is land, reef or open water. */
export interface Draft extends Sheet {
  land: Uint8Array;
  /** The reef's tone; 0 where there is none. */
  reef: Float32Array;
  /** 1 outside the barriers, where the sea is deep. */
  ocean: Uint8Array;
  /** The middle of the small basin that holds the treasure. */
  haven: Point;
  /** Open water kept for the wind rose, and for the ship or the monster. */
  berths: Disc[];
}

const MEDIUM_CELLS = 128 * 96;
/** The fewest units across a sheet that a form can be drawn in. */
const NARROWEST = 76;

/** Features grow with the sheet, but more slowly near `medium`, so that a large chart holds more. */
export function unitOf({ width, height, size }: Grid): number {
  const scale = Math.sqrt(size / MEDIUM_CELLS);
  const unit = Math.min(
    Math.max(0.25 + 0.75 * scale, 0.92 * scale),
    Math.min(width, height) / NARROWEST,
  );
  return Math.round(unit * 64) / 64;
}

export function openWater({ grid, land, reef }: Draft): Uint8Array {
  return grid.mask((cell) => !land[cell] && reef[cell] === 0);
}

/** Each cell's distance from the nearest reef or land. */
export function seaRoom({ grid, land, reef }: Draft): Float32Array {
  return distanceTo(grid, (cell) => land[cell] === 1 || reef[cell] > 0);
}

/** The centres of cells about `step` apart, all over the sheet. */
export function lattice(grid: Grid, step: number): Point[] {
  const stride = Math.max(1, Math.round(step));
  const points: Point[] = [];
  for (let y = 0; y < grid.height; y += stride)
    for (let x = 0; x < grid.width; x += stride) points.push([x + 0.5, y + 0.5]);
  return points;
}
