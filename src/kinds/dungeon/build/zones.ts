import { distance } from '../../../geometry/point.ts';
import { missionOf, type Mission } from '../../../missions/grammar.ts';
import type { Random } from '../../../random/random.ts';
import type { Difficulty } from '../../../spec/types.ts';
import { ENTRY, SANCTUM, type Passage, type Quest } from '../../../underground/build/quest.ts';
import type { Blueprint } from './blueprint.ts';

const TRIES = 10;
/** The fewest rooms that a mission of each difficulty can be laid on, and that leave one over for a vault. */
const ROOMS_NEEDED = { hard: 12, normal: 9, vaults: 12 };

/**
 * Lays a mission on a building. Gates go on the way to the sanctum, and all that is reached through
 * one is its zone. Of several tries, it keeps the one with the most gates and loops that walls up fewest doors.
 */
export function questThrough(
  blueprint: Blueprint,
  hidden: number | undefined,
  difficulty: Difficulty,
  random: Random,
): Quest | undefined {
  const count = blueprint.rooms.length - (hidden ? 1 : 0);
  const length =
    difficulty === 'easy' || count < ROOMS_NEEDED.normal
      ? 'easy'
      : count < ROOMS_NEEDED.hard
        ? 'normal'
        : difficulty;
  const ways = blueprint.links.flat().length / 2;
  let [best, most]: [Quest | undefined, number] = [undefined, -Infinity];
  for (let tries = 0; tries < TRIES && !(best && tries > TRIES / 2); tries++) {
    const parents =
      tries % 2 ? treeOf(blueprint, random) : blueprint.rooms.map(({ parent }) => parent);
    const way = [SANCTUM];
    while (parents[way[0]] !== ENTRY) way.unshift(parents[way[0]]);
    const mostGates = Math.min(way.length, 3 - Math.floor(tries / 4));
    const mission = missionOf(length, { vaults: count >= ROOMS_NEEDED.vaults, mostGates }, random);
    const quest = lay(mission, blueprint, { parents, way, hidden }, random);
    const loops = quest?.passages.filter(({ type }) => type === 'loop').length;
    if (!quest || !loops) continue;
    const gates = mission.filter(({ needs }) => needs.length > 0).length;
    const score = 3 * gates + 2 * Math.min(loops, 3) - (ways - quest.passages.length);
    if (score > most) [best, most] = [quest, score];
  }
  return best;
}

/** Each room's parent in a tree that wanders from the entry, and so has a long way to the sanctum. */
function treeOf({ links }: Blueprint, random: Random): number[] {
  const parents = links.map(() => -1);
  const visit = (room: number): void => {
    for (const next of random.shuffled(links[room]))
      if (next !== ENTRY && parents[next] < 0) {
        parents[next] = room;
        visit(next);
      }
  };
  visit(ENTRY);
  return parents;
}

interface Tree {
  parents: readonly number[];
  /** The rooms from just past the entry to the sanctum. */
  way: readonly number[];
  hidden: number | undefined;
}

function lay(
  mission: Mission,
  { links, points, rooms: planned }: Blueprint,
  { parents, way, hidden }: Tree,
  random: Random,
): Quest | undefined {
  const rooms = [ENTRY];
  const gated = mission.filter(({ needs }) => needs.length > 0);
  const onTheWay = gated.filter(({ main }) => main);
  const chosen = [...random.shuffled(way.slice(0, -1)).slice(0, onTheWay.length - 1), SANCTUM];
  way
    .filter((room) => chosen.includes(room))
    .forEach((room, gate) => (rooms[onTheWay[gate].id] = room));
  const zoneOf = (room: number): number =>
    rooms.includes(room) ? mission[rooms.indexOf(room)].zone : zoneOf(parents[room]);
  const zones = parents.map((_, room) => zoneOf(room));

  const isSpare = (room: number): boolean => room !== hidden && !rooms.includes(room);
  for (const { id, from, zone } of gated.filter(({ main }) => !main)) {
    const vault = [...links.keys()].find(
      (room) => isSpare(room) && links[room].length === 1 && zones[room] === mission[from].zone,
    );
    if (vault === undefined) return undefined;
    [rooms[id], zones[vault]] = [vault, zone];
  }
  for (const { id, zone } of mission.filter(({ id }) => rooms[id] === undefined)) {
    const free = [...links.keys()].filter((room) => isSpare(room) && zones[room] === zone);
    if (free.length === 0) return undefined;
    // Far from the other stops, and not in a mere passage.
    const appeal = free.map(
      (room) =>
        Math.min(
          ...rooms
            .filter((other) => other >= 0)
            .map((other) => distance(points[room], points[other])),
        ) * (planned[room].form === 'gallery' ? 0.3 : planned[room].form === 'closet' ? 0.6 : 1),
    );
    rooms[id] = free[appeal.indexOf(Math.max(...appeal))];
  }

  const passages = links.flatMap((others, to) =>
    others.flatMap((from): Passage[] => {
      const isOpen = zones[from] === zones[to];
      if (parents[to] === from)
        return [{ from, to, type: to === hidden ? 'secret' : isOpen ? 'open' : 'locked' }];
      return from < to && parents[from] !== to && isOpen ? [{ from, to, type: 'loop' }] : [];
    }),
  );
  return { mission, rooms, zones, passages };
}
