import type { Grid } from '../../../src/grid/grid.ts';
import { flood } from '../../../src/grid/search.ts';
import type { Place } from '../../../src/map/types.ts';

interface Layout extends Record<'start' | 'goal', Place> {
  grid: Grid;
  walkable: Uint8Array;
  gates: readonly { needs: Place[] }[];
  gateAt: Int8Array;
}

/** The keys that the goal needs: each is dropped in turn if the rest still lead there. */
export function neededKeys(layout: Layout): Place[] {
  let keys = [...new Set(layout.gates.flatMap(({ needs }) => needs))];
  for (const key of keys) {
    const rest = keys.filter((other) => other !== key);
    if (leadToGoal(layout, rest)) keys = rest;
  }
  return keys;
}

function leadToGoal(layout: Layout, keys: readonly Place[], held: readonly Place[] = []): boolean {
  const { grid, walkable, gates, gateAt, start, goal } = layout;
  const shut = gates.map(({ needs }) => needs.some((key) => !held.includes(key)));
  const { steps } = flood(
    grid,
    [grid.cellAt(start.x, start.y)],
    (cell) => walkable[cell] === 1 && !shut[gateAt[cell]],
  );
  const isReached = ({ x, y }: Place): boolean => steps[grid.cellAt(x, y)] >= 0;
  const found = keys.filter(isReached);
  return isReached(goal) || (found.length > held.length && leadToGoal(layout, keys, found));
}
