import { between, distance, heading, type Point } from './point.ts';

export function lengthOf(line: readonly Point[]): number {
  let length = 0;
  for (let index = 1; index < line.length; index++)
    length += distance(line[index - 1], line[index]);
  return length;
}

/** The same line with evenly spaced points, about `step` apart, and both ends kept. */
export function resampled(line: readonly Point[], step: number): Point[] {
  const length = lengthOf(line);
  const count = Math.max(1, Math.round(length / step));
  const points = [line[0]];
  let passed = 0;
  for (let index = 1; index < line.length; index++) {
    const piece = distance(line[index - 1], line[index]);
    while (
      piece > 0 &&
      points.length < count &&
      (points.length * length) / count <= passed + piece
    ) {
      points.push(
        between(line[index - 1], line[index], ((points.length * length) / count - passed) / piece),
      );
    }
    passed += piece;
  }
  return [...points, line[line.length - 1]];
}

/** Chaikin's corner cutting, with both ends kept. */
export function smoothed(line: readonly Point[], rounds: number): Point[] {
  if (rounds === 0 || line.length < 3) return [...line];
  const cut = line
    .slice(1)
    .flatMap((point, index) => [
      between(line[index], point, 0.25),
      between(line[index], point, 0.75),
    ]);
  return smoothed([line[0], ...cut.slice(1, -1), line[line.length - 1]], rounds - 1);
}

/** The line's direction at one of its points, judged over `reach` points either way. */
export function tangentAt(line: readonly Point[], index: number, reach: number = 1): Point {
  return heading(line[Math.max(0, index - reach)], line[Math.min(line.length - 1, index + reach)]);
}

/** The line moved sideways, to its right on the sheet for a positive distance. */
export function offset(line: readonly Point[], distanceAt: (index: number) => number): Point[] {
  return line.map(([x, y], index) => {
    const [dx, dy] = tangentAt(line, index);
    const aside = distanceAt(index);
    return [x - dy * aside, y + dx * aside];
  });
}

export function nearestIndex(line: readonly Point[], to: Point): number {
  let nearest = 0;
  let least = Infinity;
  for (let index = 0; index < line.length; index++) {
    const gap = distance(line[index], to);
    if (gap >= least) continue;
    nearest = index;
    least = gap;
  }
  return nearest;
}

/** The cubic from `from` to `to` that leaves and arrives with the given velocities, at `share` of the way. */
export function hermite(
  from: Point,
  leaving: Point,
  to: Point,
  arriving: Point,
  share: number,
): Point {
  const rest = 1 - share;
  const ease = share * share * (3 - 2 * share);
  const axis = (index: 0 | 1): number =>
    from[index] +
    (to[index] - from[index]) * ease +
    share * rest * (leaving[index] * rest - arriving[index] * share);
  return [axis(0), axis(1)];
}

/** A ring's corners in clockwise order. Rings that wind alike merge when filled as one path. */
export function clockwise(ring: readonly Point[]): readonly Point[] {
  const twiceArea = ring.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = ring[(index + 1) % ring.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return twiceArea < 0 ? ring.toReversed() : ring;
}
