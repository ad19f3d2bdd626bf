import { distance } from '../../geometry/point.ts';
import type { Draft } from './draft.ts';
import type { Outline } from './outline.ts';
import type { Grid } from '../../grid/grid.ts';
import type { Scene } from './scene.ts';
import type { Way } from './ways.ts';

/** Cells by which a walk over a crossing may stray from its line. */
const CROSSING_SLACK = 2.4;

/** Whether the path comes into every quarter of the sheet whose middle is dry land. */
export function fillsTheSheet(
  grid: Grid,
  { seaward, spacing }: Outline,
  ways: readonly Way[],
): boolean {
  const quarters = new Set(
    ways.flatMap(({ points }) =>
      points.map(([x, y]) => (x < grid.width / 2 ? 0 : 1) + (y < grid.height / 2 ? 0 : 2)),
    ),
  );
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
