import { distance, type Point } from '../../geometry/point.ts';
import { flood } from '../../grid/search.ts';
import type { Gate, Unnamed } from '../../map/types.ts';
import type { Chamber } from '../map.ts';
import { contentsOf, type Content } from '../../missions/contents.ts';
import type { ObjectiveType } from '../../missions/grammar.ts';
import type { Random } from '../../random/random.ts';
import type { Difficulty } from '../../spec/types.ts';
import { isWalkable, type Level } from './level.ts';
import { ENTRY, linksOf, objectiveIn, SANCTUM, type Quest } from './quest.ts';

/** A numbered room, and what is in it. */
export interface Station {
  room: number;
  objective?: ObjectiveType;
  /** True if a gate needs it. */
  needed: boolean;
  content: Content;
  secret: boolean;
}

/** The cells of the gate on the way into a room. */
export interface Lock {
  room: number;
  cells: number[];
}

/** Places to number, unless the mission has more: a few, and one more for each so many rooms. */
const PLACES = { fewest: 8, most: 14, roomsToEach: 9 };

/** Numbers the mission's rooms, any secret one, and a few more where the sheet is bare; then fills them. */
export function stationsOf(
  quest: Quest,
  hearts: readonly Point[],
  difficulty: Difficulty,
  random: Random,
): Station[] | undefined {
  const links = linksOf(quest);
  const hidden = quest.passages.filter(({ type }) => type === 'secret').map(({ to }) => to);
  const numbered = [...quest.rooms, ...hidden];
  const spare = tourOf(quest, links).filter((room) => !numbered.includes(room));
  const bareness = (room: number): number =>
    Math.min(...numbered.map((other) => distance(hearts[room], hearts[other])));
  const wanted = Math.min(
    PLACES.most,
    PLACES.fewest + Math.floor(hearts.length / PLACES.roomsToEach),
  );
  while (numbered.length < wanted && spare.length > 0) {
    const scores = spare.map(bareness);
    numbered.push(...spare.splice(scores.indexOf(Math.max(...scores)), 1));
  }

  const order = tourOf(quest, links).filter((room) => numbered.includes(room));
  const spots = order.map((room) => {
    const near = new Set([room]);
    for (const other of near)
      if (other === room || !order.includes(other)) for (const next of links[other]) near.add(next);
    const neighbours = [...near].slice(1).map((other) => order.indexOf(other));
    return {
      objective: objectiveIn(quest, room)?.type,
      neighbours: neighbours.filter((spot) => spot >= 0),
    };
  });
  // Where many places open off one maze, only the nearest count as neighbours.
  const nearest = spots.map((spot) => ({ ...spot, neighbours: spot.neighbours.slice(0, 3) }));
  const mutual = nearest.map((spot, own) => ({
    ...spot,
    neighbours: spots[own].neighbours.filter(
      (other) => spot.neighbours.includes(other) || nearest[other].neighbours.includes(own),
    ),
  }));
  return contentsOf(mutual, difficulty, random)?.map((content, index) => ({
    room: order[index],
    objective: spots[index].objective,
    needed: quest.mission.some(({ needs }) =>
      needs.some((need) => quest.rooms[need] === order[index]),
    ),
    content,
    secret: hidden.includes(order[index]),
  }));
}

/** The rooms in an order in which they could be visited: zone by zone, and depth first. */
function tourOf({ zones }: Quest, links: readonly number[][]): number[] {
  const seen = new Set<number>();
  const visit = (room: number): void => {
    seen.add(room);
    for (const next of links[room]) if (!seen.has(next)) visit(next);
  };
  visit(ENTRY);
  return [...seen].sort((a, b) => zones[a] - zones[b]);
}

/** Gates are lettered in this order, which is the mission's. */
export function inOrderMet(locks: readonly Lock[], { zones }: Quest): Lock[] {
  return locks.toSorted((a, b) => zones[a.room] - zones[b.room]);
}

/** Whether every room can be walked to, and with the gates shut, from no other zone. `passes` may allow swimming and flying too. */
export function locksHold(
  level: Level,
  { zones }: Quest,
  spots: readonly number[],
  locks: readonly Lock[],
  passes: (cell: number) => boolean = (cell) => isWalkable(level, cell),
): boolean {
  const shut = new Set(locks.flatMap(({ cells }) => cells));
  const open = flood(level.grid, [spots[ENTRY]], passes).steps;
  if (zones.some((zone, room) => zone >= 0 && open[spots[room]] < 0)) return false;
  if ([...shut].some((cell) => !isWalkable(level, cell))) return false;
  return [ENTRY, ...locks.map(({ room }) => room)].every((first) => {
    const { steps } = flood(level.grid, [spots[first]], (cell) => passes(cell) && !shut.has(cell));
    return zones.every(
      (zone, room) => zone < 0 || steps[spots[room]] >= 0 === (zone === zones[first]),
    );
  });
}

/** The places and gates of the map. `spots` holds a walkable cell for each room. */
export function placesOf<Use extends string>(
  { grid: { width } }: Level,
  quest: Quest,
  stations: readonly Station[],
  {
    spots,
    uses,
    locks,
  }: { spots: readonly number[]; uses: readonly Use[]; locks: readonly Lock[] },
): { places: Unnamed<Chamber<Use>>[]; gates: Gate[] } {
  const idOf = (room: number): string =>
    `p${stations.findIndex((other) => other.room === room) + 1}`;
  const pointOf = (cell: number): Point => [cell % width, Math.floor(cell / width)];
  return {
    places: stations.map(({ room, objective, content, secret }) => {
      const [x, y] = pointOf(spots[room]);
      const behind = locks.findIndex((lock) => lock.room === room);
      return {
        id: idOf(room),
        role: room === ENTRY ? 'start' : room === SANCTUM ? 'goal' : 'room',
        x,
        y,
        centrepiece: room === SANCTUM,
        ...(objective && { objective }),
        content,
        ...(secret && { secret }),
        use: uses[room],
        ...(behind >= 0 && { behind }),
      };
    }),
    gates: locks.map(({ room, cells }) => ({
      cells: cells.map(pointOf),
      needs: (objectiveIn(quest, room)?.needs ?? []).map((need) => idOf(quest.rooms[need])),
    })),
  };
}

/** The rooms that need dry ground for what they hold: the numbered ones, and every dead end. */
export function destinationsOf(quest: Quest, stations: readonly Station[]): number[] {
  const ends = linksOf(quest).flatMap((others, room) => (others.length === 1 ? room : []));
  return [...stations.map(({ room }) => room), ...ends];
}
