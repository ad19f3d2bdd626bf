import { distance, heading, type Point } from '../geometry/point.ts';
import type { Random } from './random.ts';

/** A unit vector, even in all directions. By rejection, since sines differ between engines. */
export function randomDirection(random: Random): Point {
  for (;;) {
    const point: Point = [random.spread(1), random.spread(1)];
    if (distance([0, 0], point) <= 1) return heading([0, 0], point);
  }
}
