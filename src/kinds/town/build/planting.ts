import type { Point } from '../../../geometry/point.ts';
import type { PropType } from '../../../map/props.ts';
import type { Random } from '../../../random/random.ts';
import type { FixtureType } from '../map.ts';
import { isVacant, type Draft } from './draft.ts';
import { spotsIn } from './tools.ts';

/** Points about `step` apart inside a ring, in no order. */
export function scatterIn(ring: readonly Point[], step: number, random: Random): Point[] {
  const jitter = step * 0.4;
  return random
    .shuffled(spotsIn(ring, step))
    .map(([x, y]) => [x + random.spread(jitter), y + random.spread(jitter)]);
}

/** Adds a tree or the like, if there is room for its foot and its crown would hide no street. */
export function plant(
  draft: Draft,
  type: PropType | 'garden-tree',
  at: Point,
  size: number,
  room: number = size * 0.4,
): boolean {
  const [x, y] = at;
  if (draft.terrain.grid.inset(x, y) < -3 || !isVacant(draft, [at], room)) return false;
  if (type.endsWith('tree') && !draft.reserved.allows([[x, y - size * 1.2]], size * 0.3))
    return false;
  if (type === 'garden-tree') draft.gardenTrees.push({ type: 'tree', x, y, size });
  else draft.props.push({ type, x, y, size });
  draft.occupied.add([at], room);
  return true;
}

export function addFixture(draft: Draft, type: FixtureType, at: Point, room: number): boolean {
  if (draft.terrain.grid.inset(...at) < 1 || !isVacant(draft, [at], room)) return false;
  draft.fixtures.push({ type, at });
  draft.occupied.add([at], room);
  return true;
}
