import { lengthOf } from '../../../geometry/line.ts';
import type { Gate } from '../../../map/types.ts';
import type { Land } from '../map.ts';
import { contentsOf } from '../../../missions/contents.ts';
import type { Mission, Objective } from '../../../missions/grammar.ts';
import type { Random } from '../../../random/random.ts';
import type { Difficulty } from '../../../spec/types.ts';
import type { Scene } from './scene.ts';
import { endOf, type Way } from './ways.ts';

export type Quest = Pick<Land, 'places' | 'gates'>;
type Place = Land['places'][number];

/** In cells. */
const LONG_TRAIL = 12;

/**
 * Gives the mission's objectives to the places of their zones, and fills every place. A side errand
 * is dropped where its zone has no room for it; where a key has none, this gives nothing.
 */
export function questOf(
  scene: Scene,
  mission: Mission,
  difficulty: Difficulty,
  random: Random,
): Quest | undefined {
  const { grid, zones, walkable, gateways } = scene;
  const places = scene.places
    .toSorted((a, b) => a.along - b.along)
    .map((place, index) => ({ ...place, id: `p${index + 1}` }));
  const keys = mission.flatMap(({ needs }) => needs);
  const holders = new Map<number, Place>();
  const settle = ({ id, type, zone, main }: Objective): void => {
    const free = places.filter(
      ({ objective, role, x, y }) =>
        !objective &&
        zones[grid.cellAt(x, y)] === zone &&
        (['start', 'goal'].includes(role) ? role === type : type !== 'start' && type !== 'goal'),
    );
    // What bars the main way stands beside it; what is sought lies at the end of a branch.
    const place = free.find(({ role }) => role === (main ? 'wayside' : 'reward')) ?? free[0];
    if (place) holders.set(id, Object.assign(place, { objective: type }));
  };
  mission
    .toSorted((a, b) => Number(keys.includes(b.id)) - Number(keys.includes(a.id)))
    .forEach(settle);
  if (![0, ...keys, mission.length - 1].every((id) => holders.has(id))) return undefined;

  const neighbours = neighboursOf(places, (place) => endsABranch(scene, place));
  const contents = contentsOf(
    places.map(({ objective }, index) => ({ objective, neighbours: neighbours[index] })),
    difficulty,
    random,
  );
  const gates = mission
    .filter(({ needs }) => needs.length > 0)
    .map(({ needs }, index): Gate => ({
      cells: gateways[index]
        .filter((cell) => walkable[cell])
        .map((cell) => [cell % grid.width, Math.floor(cell / grid.width)]),
      needs: places
        .filter((place) => needs.some((id) => holders.get(id) === place))
        .map(({ id }) => id),
    }));
  return (
    contents && {
      gates,
      places: places.map((place, index) => ({ ...place, content: contents[index] })),
    }
  );
}

/** A long trail is a branch too, and owes its walker a reward. */
function endsABranch({ ways, grid }: Scene, { role, x, y }: Place): boolean {
  const isLongTrail = (way: Way): boolean =>
    grid.cellAt(...endOf(way)) === grid.cellAt(x, y) && lengthOf(way.points) >= LONG_TRAIL;
  return role === 'reward' || (role === 'wayside' && ways.some(isLongTrail));
}

/** Places along the main way follow each other, and each branch hangs from the one before its turning. */
function neighboursOf(
  places: readonly Place[],
  endsABranch: (place: Place) => boolean,
): number[][] {
  const neighbours: number[][] = places.map(() => []);
  let before = 0;
  for (let index = 1; index < places.length; index++) {
    neighbours[before].push(index);
    neighbours[index].push(before);
    if (!endsABranch(places[index])) before = index;
  }
  return neighbours;
}
