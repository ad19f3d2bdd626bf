import type { Point } from './point.ts';

/** The points of the Hilbert curve that fills a square, in order. `side` is a power of two. */
export function hilbertCurve(side: number): Point[] {
  if (side === 1) return [[0, 0]];
  const half = side / 2;
  const quarter = hilbertCurve(half);
  return [
    ...quarter.map(([x, y]): Point => [y, x]),
    ...quarter.map(([x, y]): Point => [x, y + half]),
    ...quarter.map(([x, y]): Point => [x + half, y + half]),
    ...quarter.map(([x, y]): Point => [side - 1 - y, half - 1 - x]),
  ];
}
