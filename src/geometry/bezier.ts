import { between, distance, type Point } from './point.ts';

/** Points along a chain of cubic Bézier curves (a first point, then three for each), at most about `step` apart. */
export function alongCurve(chain: readonly Point[], step: number): Point[] {
  const points = [chain[0]];
  for (let first = 0; first + 3 < chain.length; first += 3) {
    const [a, b, c, d] = chain.slice(first, first + 4);
    const count = Math.ceil((distance(a, b) + distance(b, c) + distance(c, d)) / step);
    for (let index = 1; index <= count; index++) {
      const share = index / count;
      const middle = between(b, c, share);
      points.push(
        between(
          between(between(a, b, share), middle, share),
          between(middle, between(c, d, share), share),
          share,
        ),
      );
    }
  }
  return points;
}
