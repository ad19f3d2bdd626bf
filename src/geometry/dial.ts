import { heading, type Point } from './point.ts';

/** A fifteen-degree turn, written out because sines differ between engines. */
const HOUR: Point = [0.9659258262890683, 0.25881904510252074];

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

/** A vector turned clockwise by the angle that the unit vector `by` makes with east. */
export function turned([x, y]: Point, by: Point): Point {
  return [x * by[0] - y * by[1], x * by[1] + y * by[0]];
}

export function rightOf([x, y]: Point): Point {
  return [-y, x];
}

/** Twenty-four directions, clockwise from east. */
export const DIAL: readonly Point[] = Array.from({ length: 23 }).reduce<Point[]>(
  (dial) => [...dial, heading([0, 0], turned(dial[dial.length - 1], HOUR))],
  [[1, 0]],
);

/** Part of an ellipse, between two marks of the dial. By default, all of it. */
export function arc([x, y]: Point, [wide, tall]: Point, first = 0, last = DIAL.length): Point[] {
  return Array.from({ length: last - first + 1 }, (_, step) => {
    const [east, south] = DIAL[(first + step + DIAL.length) % DIAL.length];
    return [x + east * wide, y + south * tall];
  });
}
