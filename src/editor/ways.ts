import { distance } from '../geometry/point.ts';
import { depthIn } from '../grid/distance.ts';
import { Grid } from '../grid/grid.ts';
import { components, flood } from '../grid/search.ts';
import type { Ground, Place } from '../map/types.ts';
import { middleOf, type Fixture } from '../underground/map.ts';
import { REWARDS } from '../missions/contents.ts';

type Stop = Pick<Place, 'role' | 'x' | 'y' | 'objective' | 'content' | 'centrepiece'>;

export interface Walked extends Pick<Ground, 'width' | 'height' | 'walkable'> {
  places: Stop[];
  fixtures?: readonly { type: string }[];
}

/** In cells. A passage is nowhere further than this from a wall, and has no wider a mouth. */
const PASSAGE_HALF_WIDTH = 3;
/** Underground, a room with no number may still reward a visit. */
const LOOT: readonly string[] = ['chest', 'hoard', 'coins'] satisfies Fixture['type'][];
const LOOT_REACH = 2;

/** The ways that a traveller takes to see some places, with all gates open. */
export interface Ways {
  /** The cells of the shortest walk from the goal to the start. */
  route: number[];
  /** The cells from each other place to the nearest way before it. */
  spurs: number[][];
  /** Each cell's steps from the nearest way; -1 where it cannot be reached. */
  steps: Int32Array;
}

/** Grows a tree from the route, joining the nearest of the stops each time. */
export function waysOf(map: Walked, stops: readonly Stop[] = map.places): Ways {
  const grid = new Grid(map.width, map.height);
  const cellOf = ({ x, y }: Stop): number => grid.cellAt(x, y);
  const stepsFrom = (cells: number[]): Int32Array =>
    flood(grid, cells, (cell) => map.walkable[cell] === 1).steps;
  const withRole = (role: string): number[] =>
    map.places.filter((place) => place.role === role).map(cellOf);

  const route = descent(grid, stepsFrom(withRole('start')), withRole('goal')[0]);
  const spurs: number[][] = [];
  for (;;) {
    const steps = stepsFrom([...route, ...spurs.flat()]);
    const [nearest] = stops
      .map(cellOf)
      .filter((cell) => steps[cell] > 0)
      .sort((a, b) => steps[a] - steps[b]);
    if (nearest === undefined) return { route, spurs, steps };
    spurs.push(descent(grid, steps, nearest));
  }
}

/**
 * Passages and trails that lead more than `length` steps from the way to anything worth having, and
 * have no other end. Open country does not count, unless a place lures a traveller into it.
 */
export function countDeadEnds(map: Walked, length: number): number {
  const grid = new Grid(map.width, map.height);
  const { steps } = waysOf(map, map.places.filter(isRewarding));
  const depth = depthIn(grid, map.walkable);
  const lures = new Set(map.places.map(({ x, y }) => grid.cellAt(x, y)));
  const looted = new Set<number>();
  for (const loot of (map.fixtures ?? []).filter(({ type }) => LOOT.includes(type))) {
    grid.disc(middleOf(loot as Fixture), LOOT_REACH, (cell) => looted.add(cell));
  }
  const isNarrow = (cell: number): boolean =>
    depth[cell] <= PASSAGE_HALF_WIDTH && grid.inset(...grid.centre(cell)) > 1;

  const mouthAt = Math.ceil(length / 2);
  return components(grid, (cell) => steps[cell] >= mouthAt).filter((cells) => {
    if (cells.some((cell) => looted.has(cell)) || cells.every((cell) => steps[cell] <= length)) {
      return false;
    }
    const mouth = cells.filter((cell) => steps[cell] === mouthAt).map((cell) => grid.centre(cell));
    const hasOneMouth = mouth.every((point) => distance(point, mouth[0]) <= 2 * PASSAGE_HALF_WIDTH);
    return hasOneMouth && (cells.every(isNarrow) || cells.some((cell) => lures.has(cell)));
  }).length;
}

function isRewarding({ objective, centrepiece, content }: Stop): boolean {
  return objective !== undefined || centrepiece || REWARDS.includes(content);
}

/** From a cell down to a source, turning at every step where it can, as a straight line on a grid does. */
function descent(grid: Grid, steps: Int32Array, from: number): number[] {
  const cells = [from];
  for (let cell = from, heading = 0; steps[cell] > 0; cells.push(cell)) {
    const lower: number[] = [];
    grid.neighbours(cell, (next) => steps[next] === steps[cell] - 1 && lower.push(next));
    const next = lower.find((other) => other - cell !== heading) ?? lower[0];
    [heading, cell] = [next - cell, next];
  }
  return cells;
}
