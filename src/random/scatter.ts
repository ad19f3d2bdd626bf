import { distance, type Point } from '../geometry/point.ts';

const CANDIDATES = 12;

/** Mitchell's best-candidate points: each is the one of several draws that lies furthest from the rest. */
export function scatter(count: number, draw: () => Point): Point[] {
  const points: Point[] = [];
  const room = (point: Point): number =>
    points.reduce((least, other) => Math.min(least, distance(point, other)), Infinity);
  while (points.length < count) {
    const draws = Array.from({ length: CANDIDATES }, draw);
    const rooms = draws.map(room);
    points.push(draws[rooms.indexOf(Math.max(...rooms))]);
  }
  return points;
}
