import { distance, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import { flood } from '../../../grid/search.ts';
import type { Draft } from './draft.ts';
import type { Outline } from './outline.ts';

import type { Scene } from './scene.ts';
import { WAY_STEP } from './ways.ts';

/** Cells by which a walk over a crossing may stray from its line. */
const CROSSING_SLACK = 2.4;

/** Whether the path comes into every quarter of the sheet whose middle is dry land. */
export function fillsTheSheet(
  grid: Grid,
  { seaward, spacing }: Outline,
  path: readonly Point[],
): boolean {
  const quarters = new Set<number>();
  for (const point of path)
    quarters.add((point[0] < grid.width / 2 ? 0 : 1) + (point[1] < grid.height / 2 ? 0 : 2));
  const isInland = (quarter: number): boolean =>
    seaward[
      grid.cellAt(
        grid.width * (quarter % 2 ? 0.75 : 0.25),
        grid.height * (quarter > 1 ? 0.75 : 0.25),
      )
    ] < -spacing;
  return [0, 1, 2, 3].every((quarter) => quarters.has(quarter) || !isInland(quarter));
}

export function riversRunDownhill({ grid, level, rivers }: Draft): boolean {
  return rivers.every(({ points }) => {
    const levels = points
      .filter((point) => grid.inset(...point) > 0)
      .map((point) => level[grid.cellAt(...point)]);
    return levels.every((step, index) => index === 0 || step <= levels[index - 1]);
  });
}

/** Every place and road can be walked, and water and chasms only at a crossing. */
export function isWalkable({
  grid,
  places,
  ways,
  walkable,
  water,
  level,
  crossings,
}: Scene): boolean {
  const isCrossed = (cell: number): boolean => {
    const at = grid.centre(cell);
    return crossings.some(
      ({ from, to }) =>
        distance(from, at) + distance(at, to) <= distance(from, to) + CROSSING_SLACK,
    );
  };
  return (
    places.every(({ x, y }) => walkable[grid.cellAt(x, y)]) &&
    ways.every(({ points }) => points.every((point) => walkable[grid.cellAt(...point)])) &&
    grid
      .cells((cell) => walkable[cell] === 1 && (water[cell] > 0 || level[cell] !== 0))
      .every(isCrossed)
  );
}

/** Whether every shortest walk from start to goal comes nearest to each stretch of the main way in turn. */
export function keepsToTheRoute({
  grid,
  ways: [{ points, stretches }],
  places: [start, goal],
  walkable,
}: Scene): boolean {
  const [fromStart, fromGoal] = [start, goal].map(({ x, y }) =>
    flood(grid, [grid.cellAt(x, y)], (cell) => walkable[cell] === 1),
  );
  const length = fromStart.steps[grid.cellAt(goal.x, goal.y)];
  const stretchAt = new Int16Array(grid.size).fill(-1);
  let nearest = 0;
  return fromStart.cells.every((cell) => {
    if (fromStart.steps[cell] + fromGoal.steps[cell] > length) return true;
    nearest = nearestPoint(points, grid.centre(cell), nearest);
    stretchAt[cell] = stretches.findIndex(({ last }) => nearest <= last);
    let skips = false;
    grid.neighbours(
      cell,
      (before) => (skips ||= stretchAt[before] >= 0 && stretchAt[cell] - stretchAt[before] > 1),
    );
    return !skips;
  });
}

/** A way's points are about a step apart, so a far one rules out those that follow it: the more, the better the guess. */
function nearestPoint(points: readonly Point[], to: Point, guess: number): number {
  let nearest = guess;
  let least = distance(points[guess], to);
  for (let index = 0; index < points.length;) {
    const gap = distance(points[index], to);
    if (gap < least) {
      nearest = index;
      least = gap;
    }
    index += 1 + (((gap - least) / (2 * WAY_STEP)) | 0);
  }
  return nearest;
}

export function showsItsTheme({ theme, level, water, crossings }: Draft): boolean {
  const levels = { raised: [1], 'doubly-raised': [2], mixed: [1, -1], sunken: [-1], canyon: [-2] }[
    theme.topography
  ];
  return (
    levels.every((step) => level.includes(step)) &&
    (theme.hydrography === 'dry' || water.some((kind) => kind > 0)) &&
    (theme.hydrography !== 'rivers' || crossings.length > 0)
  );
}
