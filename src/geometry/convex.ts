import { rightOf } from './dial.ts';
import { between, distance, heading, moved, type Point } from './point.ts';

// Rings here are convex, and clockwise on the sheet, so their inside is to the right of each side.

export type Side = readonly [from: Point, to: Point];

export function reversed([x, y]: Point): Point {
  return [-x, -y];
}

/** How far `point` lies beyond `origin` in a direction. */
export function beyond(point: Point, origin: Point, direction: Point): number {
  return (point[0] - origin[0]) * direction[0] + (point[1] - origin[1]) * direction[1];
}

export function sidesOf(ring: readonly Point[]): Side[] {
  return ring.map((point, index) => [point, ring[(index + 1) % ring.length]]);
}

export function piecesOf(line: readonly Point[]): Side[] {
  return line.slice(1).map((point, index) => [line[index], point]);
}

export function longestSide(ring: readonly Point[]): Side {
  return sidesOf(ring).reduce((best, side) =>
    distance(...side) > distance(...best) ? side : best,
  );
}

/** Negative for a ring that runs anticlockwise. */
export function areaOf(ring: readonly Point[]): number {
  return sidesOf(ring).reduce((sum, [a, b]) => sum + a[0] * b[1] - b[0] * a[1], 0) / 2;
}

export function meanOf(points: readonly Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** The least and the most that any of the points lies beyond `origin`. */
export function extentOf(points: readonly Point[], origin: Point, direction: Point): Point {
  const reaches = points.map((point) => beyond(point, origin, direction));
  return [Math.min(...reaches), Math.max(...reaches)];
}

/** The part of a ring that lies beyond `origin` in a direction (Sutherland and Hodgman). */
export function cut(ring: readonly Point[], origin: Point, direction: Point): Point[] {
  const kept: Point[] = [];
  for (const [from, to] of sidesOf(ring)) {
    const [here, next] = [beyond(from, origin, direction), beyond(to, origin, direction)];
    if (here >= 0) kept.push(from);
    if (here * next < 0) kept.push(between(from, to, here / (here - next)));
  }
  return kept.length < 3 ? [] : kept;
}

/** The ring with each side brought in by its own margin. Sides that are squeezed out vanish. */
export function inset(ring: readonly Point[], marginOf: (side: number) => number): Point[] {
  return sidesOf(ring).reduce(
    (left, [from, to], side) => {
      const inward = rightOf(heading(from, to));
      return cut(left, moved(from, inward, marginOf(side)), inward);
    },
    [...ring],
  );
}

/** Where the line through `origin` enters and leaves a ring, if it does. */
export function chordOf(ring: readonly Point[], origin: Point, direction: Point): Side | undefined {
  const aside = rightOf(direction);
  const crossings = sidesOf(ring).flatMap(([from, to]) => {
    const [here, next] = [beyond(from, origin, aside), beyond(to, origin, aside)];
    return here < 0 === next < 0 ? [] : [between(from, to, here / (here - next))];
  });
  if (crossings.length < 2) return undefined;
  const [first, last] = crossings;
  return beyond(last, first, direction) > 0 ? [first, last] : [last, first];
}

/** Whether a point is inside a ring, which may be of any shape. */
export function encloses(ring: readonly Point[], [x, y]: Point): boolean {
  let inside = false;
  for (let index = 0, last = ring.length - 1; index < ring.length; last = index++) {
    const [a, b] = [ring[index], ring[last]];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]))
      inside = !inside;
  }
  return inside;
}

export function nearestOn([from, to]: Side, point: Point): Point {
  const direction = heading(from, to);
  const along = Math.min(distance(from, to), Math.max(0, beyond(point, from, direction)));
  return moved(from, direction, along);
}

/** The rectangle whose first side runs from `corner` in a direction. */
export function rectangleAt(corner: Point, along: Point, width: number, depth: number): Point[] {
  const next = moved(corner, along, width);
  const back = rightOf(along);
  return [corner, next, moved(next, back, depth), moved(corner, back, depth)];
}

/** Andrew's monotone chain. */
export function hullOf(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1) {
        const [a, b] = [chain[chain.length - 2], chain[chain.length - 1]];
        if ((b[0] - a[0]) * (point[1] - a[1]) > (b[1] - a[1]) * (point[0] - a[0])) break;
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}
