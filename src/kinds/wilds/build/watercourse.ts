import { offset, resampled, smoothed } from '../../../geometry/line.ts';
import { distance, mix, smoothstep, type Point } from '../../../geometry/point.ts';
import { FACE_ROWS, WATER, type River } from '../map.ts';
import { gradientNoise, noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';
import { endOf } from './ways.ts';

/** Cells between a river's points. */
export const RIVER_STEP = 0.7;

/**
 * What it costs a river to pass each cell. It shuns the ways, so it crosses them squarely and
 * seldom, and it cannot pass a place or a junction. `berth` is the room it needs either side.
 */
export function flowCosts(draft: Draft, berth: number, random: Random): Float32Array {
  const { grid, spacing, fromWay, level, ways, places } = draft;
  const costs = noiseField(grid, random, spacing * 0.6);
  for (let y = 0, cell = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++, cell++) {
      const nearWay = 1 - smoothstep(berth, berth + 3.5, fromWay[cell]);
      const nearEdge = 1 - smoothstep(2, spacing * 0.7, grid.inset(x + 0.5, y + 0.5));
      costs[cell] =
        1 +
        3 * smoothstep(-0.6, 0.6, costs[cell]) +
        22 * nearWay +
        16 * nearEdge +
        2 * Math.abs(level[cell]);
    }
  }
  const forbid = (at: Point, radius: number): void =>
    grid.disc(at, radius, (cell) => (costs[cell] = Infinity));
  for (const { x, y, span } of places) forbid([x, y], span * 0.5 + berth);
  for (const { at, span } of draft.gatehouses) forbid(at, span * 0.5 + berth);
  for (const way of ways) for (const end of [way.points[0], endOf(way)]) forbid(end, berth + 3);
  return costs;
}

/** A smooth line along a run of cells, swinging from side to side where no way is near. */
export function meandering(
  draft: Draft,
  cells: readonly number[],
  swing: number,
  random: Random,
): Point[] {
  const { grid, fromWay, spacing } = draft;
  const corners = cells
    .filter((_, index) => index % 4 === 0 || index === cells.length - 1)
    .map((cell) => grid.centre(cell));
  const line = resampled(smoothed(corners, 3), RIVER_STEP);
  const bends = gradientNoise(random, (spacing * 0.33) / RIVER_STEP);
  const swung = offset(line, (index) => {
    const free = smoothstep(3, 8, fromWay[grid.cellAt(...line[index])]);
    return (
      swing * bends(index, 0) * free * smoothstep(0, 5, Math.min(index, line.length - 1 - index))
    );
  });
  return resampled(
    smoothed(
      swung.filter((_, index) => index % 3 === 0 || index === swung.length - 1),
      2,
    ),
    RIVER_STEP,
  );
}

export function widening(
  points: Point[],
  [source, mouth]: readonly [number, number],
  levelAt: (index: number) => number,
): River {
  return {
    points,
    widths: points.map((_, index) => mix(source, mouth, index / (points.length - 1))),
    levels: points.map((_, index) => levelAt(index)),
  };
}

/** Cuts the ground down to `floor` along a line, and further on the north so that no face hides the bed. */
export function cutValley(
  { grid, level }: Draft,
  points: readonly Point[],
  radiusAt: (index: number) => number,
  floor: number,
): void {
  points.forEach(([x, y], index) => {
    const radius = radiusAt(index);
    // The rows that the tallest face can cover.
    const reach = FACE_ROWS * (2 - floor);
    grid.disc([x, y - reach / 2], radius + reach / 2, (cell) => {
      if (level[cell] <= floor) return;
      const [cellX, cellY] = grid.centre(cell);
      const faceRows = (level[cell] - floor) * FACE_ROWS;
      const nearest: Point = [x, Math.min(y, Math.max(y - faceRows, cellY))];
      if (distance([cellX, cellY], nearest) <= radius) level[cell] = floor;
    });
  });
}

export function addRiver({ grid, water, rivers }: Draft, river: River): void {
  rivers.push(river);
  river.points.forEach((point, index) =>
    grid.disc(
      point,
      Math.max(0.75, river.widths[index] / 2),
      (cell) => (water[cell] ||= WATER.river),
    ),
  );
}
