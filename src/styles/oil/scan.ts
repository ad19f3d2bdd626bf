import { eachPart, type Matrix, type Path } from '../../scene/path.ts';

/** A line of straight pieces: x, y, x, y and so on. A closed one ends on its first point. */
export type Polyline = number[];

export function product([a, b, c, d, e, f]: Matrix, [A, B, C, D, E, F]: Matrix): Matrix {
  const [x, y] = [a * E + c * F + e, b * E + d * F + f];
  return [a * A + c * B, b * A + d * B, a * C + c * D, b * C + d * D, x, y];
}

export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

/** A path put in place, with each curve cut into a few straight pieces. */
export function flattened(path: Path, [a, b, c, d, e, f]: Matrix): Polyline[] {
  const lines: Polyline[] = [];
  const scale = scaleOf([a, b, c, d, e, f]);
  let line: Polyline = [];
  let [x, y] = [0, 0];
  const add = (u: number, v: number): number => line.push(a * u + c * v + e, b * u + d * v + f);
  eachPart(path, ({ letters, numbers: n }) => {
    for (let step = 0, at = 0; step < letters.length; step++) {
      const letter = letters[step];
      if (letter === 'Z') {
        line.push(line[0], line[1]);
        continue;
      }
      if (letter === 'M') lines.push((line = []));
      const end = at + (letter === 'Q' ? 2 : letter === 'C' ? 4 : 0);
      if (end > at) {
        const reach = scale * (Math.abs(n[end] - x) + Math.abs(n[end + 1] - y));
        const pieces = Math.min(10, 2 + Math.floor(reach / 10));
        for (let piece = 1; piece < pieces; piece++) {
          const t = piece / pieces;
          const s = 1 - t;
          const order = letter === 'C' ? 3 : 2;
          const [first, last] = [s ** order, t ** order];
          const [near, far] = [order * s * t * s, order * s * t * t];
          add(
            first * x + near * n[at] + far * n[end - 2] + last * n[end],
            first * y + near * n[at + 1] + far * n[end - 1] + last * n[end + 1],
          );
        }
      }
      add((x = n[end]), (y = n[end + 1]));
      at = end + 2;
    }
  });
  return lines;
}

/** Crossings are sorted as whole numbers: so many to a unit, and then one bit for their direction. */
const PARTS = 16;

/** Visits each stretch that is inside some rings, along the middle of each row of unit height. */
export function eachSpan(
  rings: readonly Polyline[],
  evenOdd: boolean | undefined,
  visit: (row: number, from: number, to: number) => void,
): void {
  let top = Infinity;
  for (const ring of rings)
    for (let at = 1; at < ring.length; at += 2) top = Math.min(top, Math.round(ring[at]));
  const rows: (number[] | undefined)[] = [];
  for (const ring of rings) {
    for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
      const from = ring[last + 1];
      const to = ring[at + 1];
      const slope = (ring[at] - ring[last]) / (to - from);
      const end = Math.round(Math.max(from, to));
      for (let row = Math.round(Math.min(from, to)); row < end; row++) {
        const x = ring[last] + (row + 0.5 - from) * slope;
        (rows[row - top] ??= []).push(2 * Math.round(x * PARTS) + (to > from ? 1 : 0));
      }
    }
  }
  rows.forEach((crossings = [], row) => {
    crossings.sort((one, other) => one - other);
    let [winding, start] = [0, 0];
    for (const crossing of crossings) {
      if (winding === 0) start = crossing >> 1;
      winding = evenOdd ? winding ^ 1 : winding + (crossing & 1 ? 1 : -1);
      if (winding === 0) visit(row + top, start / PARTS, (crossing >> 1) / PARTS);
    }
  });
}

/** Visits points a `step` apart along a line, and both its ends. */
export function eachAlong(
  line: Polyline,
  step: number,
  visit: (x: number, y: number) => void,
): void {
  let ahead = 0;
  for (let at = 2; at < line.length; at += 2) {
    const dx = line[at] - line[at - 2];
    const dy = line[at + 1] - line[at - 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    for (; ahead < length; ahead += step)
      visit(line[at - 2] + (dx * ahead) / length, line[at - 1] + (dy * ahead) / length);
    ahead -= length;
  }
  visit(line[line.length - 2], line[line.length - 1]);
}
