import simplify from 'simplify-js';
import type { Tabletop } from '../draw/painter.ts';
import { nearestOn } from '../geometry/convex.ts';
import { lengthOf } from '../geometry/line.ts';
import { between, distance, type Point } from '../geometry/point.ts';

/** In squares: how far a wall may stray from the drawn one, which is about the width of its line. */
export const WALL_TOLERANCE = 0.1;
/** A light about this near to a wall may be behind it, and so moves to the middle of its square. */
const LIGHT_CLEARANCE = 0.45;

/** Fewer pieces of wall, with the doors and the lights fitted to them again. */
export function simplified(tabletop: Tabletop): Tabletop {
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
  const inTheOpen = (at: Point): Point => {
    const middle: Point = [Math.floor(at[0]) + 0.5, Math.floor(at[1]) + 0.5];
    return nearestOnWalls(walls, between(at, middle, 0.5), LIGHT_CLEARANCE) ? middle : at;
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
  for (const wall of walls) {
    for (let end = 1; end < wall.length; end++) {
      const foot = nearestOn([wall[end - 1], wall[end]], to);
      if (distance(foot, to) <= (nearest ? distance(nearest, to) : reach)) nearest = foot;
    }
  }
  return nearest;
}
