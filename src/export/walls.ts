import simplify from 'simplify-js';
import { encloses, nearestOn, piecesOf } from '../geometry/convex.ts';
import { lengthOf } from '../geometry/line.ts';
import { distance, type Point } from '../geometry/point.ts';
import { Grid } from '../grid/grid.ts';
import type { GameMap } from '../map/types.ts';
import type { Tabletop } from '../scene/composer.ts';

/** In squares: how far a wall may stray from the drawn one, which is about the width of its line. */
export const WALL_TOLERANCE = 0.1;
/** A light behind a wall, or this near to one, moves to a clear square no further off than the shift. */
const LIGHT_CLEARANCE = 0.2;
const LIGHT_SHIFT = 2;

/** Fewer pieces of wall, with the doors and the lights fitted to them again. */
export function simplified(tabletop: Tabletop, map: GameMap): Tabletop {
  const walls = tabletop.walls
    .map((wall) =>
      simplify(
        wall.map(([x, y]) => ({ x, y })),
        WALL_TOLERANCE,
        true,
      ).map(({ x, y }): Point => [x, y]),
    )
    .filter((wall) => lengthOf(wall) > 0);
  // A door that stopped short of its wall would let sight through.
  const hung = (jamb: Point): Point => nearestOnWalls(walls, jamb, 1.5 * WALL_TOLERANCE) ?? jamb;
  const grid = new Grid(map.width, map.height);
  const rings = walls.filter((wall) => distance(wall[0], wall[wall.length - 1]) === 0);
  const sideOf = (at: Point): number => rings.filter((ring) => encloses(ring, at)).length % 2;
  const openSide = sideOf(grid.centre(grid.cellAt(map.places[0].x, map.places[0].y)));
  const isClear = (at: Point): boolean =>
    sideOf(at) === openSide && !nearestOnWalls(walls, at, LIGHT_CLEARANCE);
  const inTheOpen = (at: Point): Point => {
    const near = [at];
    grid.disc(at, LIGHT_SHIFT, (cell) => near.push(grid.centre(cell)));
    return near.sort((a, b) => distance(a, at) - distance(b, at)).find(isClear) ?? at;
  };
  return {
    walls,
    doors: tabletop.doors.map((door) => ({ ...door, from: hung(door.from), to: hung(door.to) })),
    lights: tabletop.lights.map((light) => ({ ...light, at: inTheOpen(light.at) })),
  };
}

/** The nearest point of any wall, if there is one within `reach`. */
export function nearestOnWalls(
  walls: readonly Point[][],
  to: Point,
  reach: number,
): Point | undefined {
  let nearest: Point | undefined;
  for (const piece of walls.flatMap(piecesOf)) {
    const foot = nearestOn(piece, to);
    if (distance(foot, to) <= (nearest ? distance(nearest, to) : reach)) nearest = foot;
  }
  return nearest;
}
