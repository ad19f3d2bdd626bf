import { distance, type Point } from '../geometry/point.ts';
import type { Random } from '../random/random.ts';
import type { Mission } from './grammar.ts';

/** Spots that a level could use, and which are next to which: rooms, chambers, junctions, waypoints. */
export interface Graph {
  points: readonly Point[];
  links: readonly (readonly number[])[];
}

/** A mission laid on a graph. No two ways share a vertex, except where one forks from another. */
export interface Layout {
  /** For each objective, the vertices from where its way forks off to its own. The start's has only its own. */
  ways: number[][];
  /** Each vertex's zone; -1 where no way passes. A locked way is in its own zone from its last vertex only. */
  zones: number[];
}

const TRIES = 60;
const ENOUGH = 8;

/**
 * Lays a mission's tree on a graph: the main way first, long and wandering, then each branch out
 * from its own zone to a far spot. Of several tries, it keeps the one whose objectives lie furthest
 * apart. An objective with `needs` has its gate on the last link of its way.
 */
export function layOut(
  mission: Mission,
  graph: Graph,
  random: Random,
  starts?: readonly number[],
): Layout | undefined {
  const layouts: Layout[] = [];
  for (let tries = 0; tries < TRIES && layouts.length < ENOUGH; tries++) {
    const layout = tryLayout(mission, graph, random, starts);
    if (layout) layouts.push(layout);
  }
  const scored = layouts.map((layout) => ({ layout, spread: spreadOf(layout, graph) }));
  return scored.sort((a, b) => b.spread - a.spread)[0]?.layout;
}

export function vertexOf({ ways }: Layout, objective: number): number {
  return ways[objective][ways[objective].length - 1];
}

/** Gives each unused vertex the zone of the used one nearest by links, and says which neighbour it hangs from. */
export function spreadZones(
  layout: Layout,
  { links }: Graph,
): { zones: number[]; hangsFrom: number[] } {
  const zones = [...layout.zones];
  const hangsFrom = zones.map(() => -1);
  const queue = zones.flatMap((zone, vertex) => (zone >= 0 ? [vertex] : []));
  for (const vertex of queue) {
    for (const next of links[vertex]) {
      if (zones[next] >= 0) continue;
      [zones[next], hangsFrom[next]] = [zones[vertex], vertex];
      queue.push(next);
    }
  }
  return { zones, hangsFrom };
}

function spreadOf(layout: Layout, { points }: Graph): number {
  const spots = layout.ways.map((_, objective) => points[vertexOf(layout, objective)]);
  const gaps = spots.map((spot, own) =>
    Math.min(...spots.filter((_, other) => other !== own).map((other) => distance(spot, other))),
  );
  const covered = points.reduce(
    (sum, point) => sum + Math.min(...spots.map((spot) => distance(point, spot))),
    0,
  );
  return (
    gaps.reduce((sum, gap) => sum + gap) / gaps.length +
    Math.min(...gaps) -
    (2 * covered) / points.length
  );
}

function tryLayout(
  mission: Mission,
  graph: Graph,
  random: Random,
  starts?: readonly number[],
): Layout | undefined {
  const { points, links } = graph;
  const zones = points.map(() => -1);
  const ways: number[][] = [];
  const placed: Point[] = [];
  const spine = mission.filter(({ main }) => main);
  const spare = Math.max(0, points.length * 0.8 - mission.length);

  /** Walks on from a vertex, each step to the free neighbour furthest from all that is placed, give or take. */
  const walk = (from: number, steps: number): number[] => {
    const way = [from];
    while (way.length <= steps) {
      const free = links[way[way.length - 1]].filter(
        (next) => zones[next] < 0 && !way.includes(next),
      );
      if (free.length === 0) break;
      const room = free.map(
        (next) =>
          Math.min(...placed.map((spot) => distance(points[next], spot))) * random.between(0.6, 1),
      );
      way.push(free[room.indexOf(Math.max(...room))]);
    }
    return way;
  };
  const settle = (id: number, way: number[]): void => {
    const { zone, from } = mission[id];
    for (const vertex of way.slice(1, -1)) zones[vertex] = mission[from].zone;
    zones[way[way.length - 1]] = zone;
    placed.push(points[way[way.length - 1]]);
    ways[id] = way;
  };

  settle(0, [starts ? random.pick(starts) : random.int(0, points.length - 1)]);
  for (const { id, from } of spine.slice(1)) {
    const branches = mission.filter((other) => !other.main && other.from === from).length;
    const steps =
      1 + Math.round(((spare * 0.6 * (1 + branches)) / mission.length) * random.between(0.8, 1.6));
    const way = walk(ways[from][ways[from].length - 1], steps);
    if (way.length < 2) return undefined;
    settle(id, way);
  }
  for (const { id, from } of mission.filter(({ main }) => !main)) {
    // A branch off the main way may fork anywhere before the next gate.
    const onward = spine.find((next) => next.from === from);
    const forks = onward ? ways[onward.id].slice(0, -1) : ways[from].slice(-1);
    const steps = 1 + Math.round((spare / mission.length) * random.between(0.3, 1.1));
    const options = random.shuffled(forks).map((fork) => walk(fork, steps));
    const way = options.reduce((best, option) => (option.length > best.length ? option : best));
    if (way.length < 2) return undefined;
    settle(id, way);
  }
  return { ways, zones };
}
