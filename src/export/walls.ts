import simplify from 'simplify-js';
import type { Tabletop } from '../draw/painter.ts';
import { nearestOn, piecesOf } from '../geometry/convex.ts';
import { lengthOf } from '../geometry/line.ts';
import { distance, type Point } from '../geometry/point.ts';
import { Grid } from '../grid/grid.ts';
import { TILE } from '../map/tiles.ts';
import type { Ground } from '../map/types.ts';

/** In squares: how far a wall may stray from the drawn one, which is about the width of its line. */
export const WALL_TOLERANCE = 0.1;
/** A light this near to a wall may be behind it, and so moves to a clear square, no further than the shift. */
const LIGHT_CLEARANCE = 0.35;
const LIGHT_SHIFT = 1.6;
const SOLID: readonly number[] = [TILE.rock, TILE.wall, TILE.building];

/** Fewer pieces of wall, with the doors and the lights fitted to them again. */
export function simplified(tabletop: Tabletop, map: Ground): Tabletop {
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
  const isClear = (at: Point): boolean => !nearestOnWalls(walls, at, LIGHT_CLEARANCE);
  const inTheOpen = (at: Point): Point => {
    if (isClear(at) && isClear(grid.centre(grid.cellAt(...at)))) return at;
    const near: Point[] = [];
    grid.disc(
      at,
      LIGHT_SHIFT,
      (cell) => SOLID.includes(map.tiles[cell]) || near.push(grid.centre(cell)),
    );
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
