import { resampled } from '../../geometry/line.ts';
import { heading, moved, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import { polygon, polygonAlong, type Path } from '../../scene/path.ts';

/** A straight stroke, with a width at each end. */
export function taper(from: Point, to: Point, first: number, last: number): Path {
  const [dx, dy] = heading(from, to);
  const side: Point = [dy / 2, -dx / 2];
  return polygon([
    moved(from, side, first),
    moved(to, side, last),
    moved(to, side, -last),
    moved(from, side, -first),
  ]);
}

/** A long line drawn with no ruler: it wanders a little, and swells as the hand presses. In sheet units. */
export function freehand(from: Point, to: Point, width: number, random: Random): Path {
  const line = resampled([from, to], 26).map(([x, y]): Point => [
    x + random.spread(0.45),
    y + random.spread(0.45),
  ]);
  const halves = line.map(() => (width / 2) * random.between(0.8, 1.2));
  return polygonAlong(line, (index) => halves[index]);
}

/** Freehand lines from corner to corner of a ring, which run on past each corner. */
export function sketched(
  corners: readonly Point[],
  width: number,
  overrun: number,
  random: Random,
): Path[] {
  return corners.map((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const [way, past] = [heading(from, to), () => width / 2 + overrun * random.between(0.4, 1)];
    return freehand(moved(from, way, -past()), moved(to, way, past()), width, random);
  });
}
