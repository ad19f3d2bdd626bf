import { distance, type Point } from '../../../src/geometry/point.ts';
import { flood } from '../../../src/grid/search.ts';
import type { Journey } from './journey.ts';
import { centreOf, NONE } from './level.ts';

/** How many steps it is worth to end one cell nearer to a spot that cannot be reached. */
const DETOUR = 6;
/** A tap this many cells from a place's own cell, on what cannot be walked, is on its picture. */
const PICTURE = 8;
/** A tap this many cells from a shut gate is on its padlock. */
const PADLOCK = 2;

/**
 * The cell that these directions lead to, the first that is free. Pressed against a corner, the
 * traveller slips round it, so that a winding way needs no exact steering.
 */
export function stepToward(journey: Journey, directions: readonly Point[]): number | undefined {
  const free = (cell: number | undefined): cell is number =>
    cell !== undefined && journey.canStand(cell);
  const ahead = directions.map((direction) => journey.neighbour(direction));
  const open = ahead.find(free);
  if (open !== undefined) return open;
  const [blocked] = ahead;
  if (blocked === undefined || directions.length > 1 || journey.level.gateAt[blocked] !== NONE)
    return blocked;
  const [dx, dy] = directions[0];
  const sides = [journey.neighbour([dy, dx]), journey.neighbour([-dy, -dx])];
  return sides.find((side) => free(side) && free(journey.neighbour([dx, dy], side))) ?? blocked;
}

/** What a tap means: the place or shut gate whose picture it is on, or else the spot itself. */
export function meantSpot(journey: Journey, tapped: Point): Point {
  const { grid, map, gates, rules, walkable } = journey.level;
  const onFoot = walkable[grid.cellAt(...tapped)] || rules.underground;
  const near = map.places
    .filter((place) => journey.hasSighted(place) && !place.secret)
    .map(centreOf)
    .filter((centre) => distance(centre, tapped) <= (onFoot ? rules.reach : PICTURE));
  const shut = gates
    .filter((gate) => journey.missing(gate).length > 0)
    .flatMap(({ cells }) => cells.filter((cell) => journey.known[cell]))
    .map((cell) => grid.centre(cell))
    .filter((centre) => distance(centre, tapped) <= PADLOCK);
  return [...near, ...shut].sort((a, b) => distance(a, tapped) - distance(b, tapped))[0] ?? tapped;
}

/**
 * The cells of a shortest way to a spot over known ground, or to the known cell that comes nearest.
 * Asked again at its end, it leads on into what has been found, and it is empty when no more is gained.
 */
export function routeTo(journey: Journey, spot: Point): number[] {
  const { grid, paved } = journey.level;
  const { cells, steps } = flood(
    grid,
    [journey.cell],
    (cell) => journey.known[cell] > 0 && journey.canStand(cell),
  );
  const costOf = (cell: number): number => DETOUR * distance(grid.centre(cell), spot) + steps[cell];
  const wanted = grid.cellAt(...spot);
  const end = steps[wanted] >= 0 ? wanted : least(cells, costOf);

  // Of equally short ways, keep to the road, and then to the straightest.
  const route: number[] = [];
  const { at } = journey;
  for (let cell = end; cell !== journey.cell;) {
    route.unshift(cell);
    const nearer: number[] = [];
    grid.neighbours(cell, (other) => steps[other] === steps[cell] - 1 && nearer.push(other));
    const strayOf = (point: Point): number =>
      distance(point, at) + distance(point, grid.centre(end));
    cell = least(nearer, (other) => strayOf(grid.centre(other)) - paved[other]);
  }
  return route;
}

function least(cells: readonly number[], costOf: (cell: number) => number): number {
  return cells.reduce((best, cell) => (costOf(cell) < costOf(best) ? cell : best));
}
