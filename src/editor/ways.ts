import { depthIn } from '../grid/distance.ts';
import { Grid } from '../grid/grid.ts';
import { components, flood } from '../grid/search.ts';
import type { Ground, Place } from '../map/types.ts';

export type Walked = Pick<Ground, 'width' | 'height' | 'walkable'> & {
  places: Pick<Place, 'role' | 'x' | 'y' | 'objective' | 'content' | 'centrepiece'>[];
};

/** A passage is a blind alley only if it is nowhere more than this many cells from a wall. */
const ALLEY_HALF_WIDTH = 3;

/** The ways that a traveller takes to see every place, with all gates open. */
export interface Ways {
  /** The cells of the shortest walk from the goal to the start. */
  route: number[];
  /** From each other place to the nearest way before it. */
  spurs: { place: Walked['places'][number]; cells: number[] }[];
  /** Each cell's steps from the nearest way; -1 where it cannot be reached. */
  steps: Int32Array;
}

/** Grows a tree from the route, joining the nearest place each time. */
export function waysOf({ width, height, walkable, places }: Walked): Ways {
  const grid = new Grid(width, height);
  const cellOf = ({ x, y }: Walked['places'][number]): number => grid.cellAt(x, y);
  const stepsFrom = (cells: number[]): Int32Array =>
    flood(grid, cells, (cell) => walkable[cell] === 1).steps;
  const withRole = (role: string): number[] =>
    places.filter((place) => place.role === role).map(cellOf);

  const route = descent(grid, stepsFrom(withRole('start')), withRole('goal')[0]);
  const tree = [...route];
  const spurs: Ways['spurs'] = [];
  for (;;) {
    const steps = stepsFrom(tree);
    const [place] = places
      .filter((other) => steps[cellOf(other)] > 0)
      .sort((a, b) => steps[cellOf(a)] - steps[cellOf(b)]);
    if (!place) return { route, spurs, steps };
    const cells = descent(grid, steps, cellOf(place));
    spurs.push({ place, cells });
    tree.push(...cells);
  }
}

/** Narrow passages that lead more than `length` steps away from every way, and have no other end. */
export function countBlindAlleys(map: Walked, { steps }: Ways, length: number): number {
  const grid = new Grid(map.width, map.height);
  const depth = depthIn(grid, map.walkable);
  const mouthAt = Math.ceil(length / 2);
  return components(grid, (cell) => steps[cell] >= mouthAt).filter((cells) => {
    const isPassage = cells.every(
      (cell) => depth[cell] <= ALLEY_HALF_WIDTH && grid.inset(...grid.centre(cell)) > 1,
    );
    if (!isPassage || cells.every((cell) => steps[cell] <= length)) return false;
    const [first, ...mouth] = cells
      .filter((cell) => steps[cell] === mouthAt)
      .map((cell) => grid.centre(cell));
    return mouth.every(
      ([x, y]) => Math.max(Math.abs(x - first[0]), Math.abs(y - first[1])) <= 2 * ALLEY_HALF_WIDTH,
    );
  }).length;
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
