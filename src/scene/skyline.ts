import { rightOf } from '../geometry/dial.ts';
import { tangentAt } from '../geometry/line.ts';
import { between, clamp, distance, moved, type Point } from '../geometry/point.ts';
import type { Grid } from '../grid/grid.ts';
import { cheapestPath } from '../grid/search.ts';
import { gateLetter, spotOfGate } from '../map/spots.ts';
import { TILE } from '../map/tiles.ts';
import type { Random } from '../random/random.ts';
import type { Relief } from './composer.ts';
import type { SceneContext } from './context.ts';

/** What is seen along the way from start to goal. Each point is a share of the way, and of the greatest height. */
export interface Skyline {
  /** The highest ground in sight, and the highest close by. */
  far: Point[];
  near: Point[];
  /** The places' numbers and the gates' letters, in the order met. */
  stops: { along: number; sign: number | string }[];
}

const PINS = 56;
/** As shares of the map's shorter side: how far each line looks, and how near a stop must be. */
const REACH = { far: 0.13, near: 0.025, stop: 0.06 };
const LEVELS = 3;
/** A displacement, as a share of the height at which it is made. */
const ROUGHNESS = 0.42;

/**
 * Midpoint displacement that keeps the pins where they are. Each span is split anywhere in its middle
 * part, not at its half, or every ridge would have the same rhythm.
 */
export function displaced(pins: readonly Point[], random: Random): Point[] {
  const split = (from: Point, to: Point, level: number): Point[] => {
    if (level === LEVELS) return [to];
    const share = random.between(0.25, 0.75);
    const height = from[1] + (to[1] - from[1]) * share;
    // The pins are the highest ground, so the line mostly sags between them.
    const lift = (random.between(-1, 0.45) * ROUGHNESS * height) / (1 + level);
    const middle: Point = [from[0] + (to[0] - from[0]) * share, Math.min(1, height + lift)];
    return [...split(from, middle, level + 1), ...split(middle, to, level + 1)];
  };
  return [pins[0], ...pins.slice(1).flatMap((pin, index) => split(pins[index], pin, 0))];
}

/** Each pin as a gable, or a spire if it is tall, since buildings do not slope into each other. */
function gabled(pins: readonly Point[]): Point[] {
  const half = 0.5 / (pins.length - 1);
  const points: Point[] = [];
  for (let first = 0, last = 0; first < pins.length; first = ++last) {
    const [x, y] = pins[first];
    while (last < first + 2 && pins[last + 1]?.[1] === y) last++;
    const [from, to] = [clamp(x - half, 0, 1), clamp(pins[last][0] + half, 0, 1)];
    const eaves = y < 0.15 ? y : y * (y > 0.6 ? 0.55 : 0.62);
    points.push([from, eaves], [(from + to) / 2, y], [to, eaves]);
  }
  return points;
}

/** The highest ground on a line across the route, to so many cells on each side. */
function highestAcross(
  grid: Grid,
  heights: ArrayLike<number>,
  route: readonly Point[],
  share: number,
  reach: number,
): number {
  const place = share * (route.length - 1);
  const index = Math.min(Math.floor(place), route.length - 2);
  const at = between(route[index], route[index + 1], place - index);
  const across = rightOf(tangentAt(route, index, 8));
  let highest = -Infinity;
  for (let out = -reach; out <= reach; out += 0.5)
    highest = Math.max(highest, heights[grid.cellAt(...moved(at, across, out))]);
  return highest;
}

export function skylineOf(
  { map, grid, random }: SceneContext,
  { heights, least, built }: Relief,
): Skyline | undefined {
  const [start, goal] = ['start', 'goal'].map((role) => map.places.find((at) => at.role === role));
  if (!start || !goal) return undefined;
  const cells = cheapestPath(
    grid,
    grid.cellAt(start.x, start.y),
    (cell) => cell === grid.cellAt(goal.x, goal.y),
    (cell) => (map.walkable[cell] ? (map.tiles[cell] === TILE.road ? 1 : 4) : Infinity),
  );
  if (!cells || cells.length < 2) return undefined;
  const route = cells.map((cell) => grid.centre(cell));
  const side = Math.min(grid.width, grid.height);
  const pinsAt = (reach: number, count: number): Point[] =>
    Array.from({ length: count + 1 }, (_, pin) => [
      pin / count,
      highestAcross(grid, heights, route, pin / count, Math.ceil(reach * side)),
    ]);
  const lines = [REACH.far, REACH.near].map((reach) => pinsAt(reach, built ? 2 * PINS : PINS));
  const all = lines.flat().map(([, height]) => height);
  const lowest = Math.min(0, ...all);
  const range = Math.max(least, ...all) - lowest;
  const [far, near] = lines.map((pins, index) => {
    const shares = pins.map(([along, height]): Point => [along, (height - lowest) / range]);
    return built ? gabled(shares) : displaced(shares, random.fork(`skyline${index}`));
  });
  const signs = [
    ...map.places.map(({ x, y }, index) => ({ sign: index + 1, at: [x + 0.5, y + 0.5] as Point })),
    ...map.gates.map((gate, index) => ({ sign: gateLetter(index), at: spotOfGate(gate) })),
  ];
  const stops = signs.flatMap(({ sign, at }) => {
    const gaps = route.map((point) => distance(point, at));
    const nearest = Math.min(...gaps);
    return nearest > REACH.stop * side
      ? []
      : { sign, along: gaps.indexOf(nearest) / (route.length - 1) };
  });
  return { far, near, stops: stops.sort((one, other) => one.along - other.along) };
}
