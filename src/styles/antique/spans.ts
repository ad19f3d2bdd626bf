import type { Point } from '../../geometry/point.ts';
import { eachPart, type Path } from '../../scene/path.ts';

/** The longer side of the box round a path. */
export function sizeOf(path: Path): number {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  eachPart(path, ({ numbers }) => {
    for (let at = 0; at < numbers.length; at += 2) {
      left = Math.min(left, numbers[at]);
      right = Math.max(right, numbers[at]);
      top = Math.min(top, numbers[at + 1]);
      bottom = Math.max(bottom, numbers[at + 1]);
    }
  });
  return Math.max(right - left, bottom - top);
}

/** A path as straight pieces about `step` long where it curves. A closed line ends on its first point. */
export function flattened(path: Path, step: number): Point[][] {
  const lines: Point[][] = [];
  let line: Point[] = [];
  eachPart(path, ({ letters, numbers: n }) => {
    let at = 0;
    for (const letter of letters) {
      if (letter === 'M') lines.push((line = []));
      if (letter === 'M' || letter === 'L') line.push([n[at++], n[at++]]);
      else if (letter === 'Z') line.push(line[0]);
      else {
        const [x, y] = line[line.length - 1];
        const end = at + (letter === 'Q' ? 2 : 4);
        const reach = Math.abs(n[end] - x) + Math.abs(n[end + 1] - y);
        const pieces = Math.min(12, 2 + Math.floor(reach / step));
        for (let piece = 1; piece <= pieces; piece++) {
          const t = piece / pieces;
          const s = 1 - t;
          const along = (from: number, i: number): number =>
            letter === 'Q'
              ? s * s * from + 2 * s * t * n[i] + t * t * n[i + 2]
              : s * s * (s * from + 3 * t * n[i]) + t * t * (3 * s * n[i + 2] + t * n[i + 4]);
          line.push([along(x, at), along(y, at + 1)]);
        }
        at = end + 2;
      }
    }
  });
  return lines;
}

/**
 * Visits each stretch that lies inside some rings, of parallel lines at an angle clockwise from east.
 * `across` is the line's distance from the origin, an odd number of half gaps.
 */
export function eachSpan(
  rings: readonly Point[][],
  { angle, gap, evenOdd }: { angle: number; gap: number; evenOdd?: boolean },
  visit: (across: number, from: number, to: number) => void,
): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const rows = new Map<number, [along: number, turn: number][]>();
  for (const ring of rings) {
    let before = ring[ring.length - 1];
    for (const point of ring) {
      const from = (before[1] * cos - before[0] * sin) / gap - 0.5;
      const to = (point[1] * cos - point[0] * sin) / gap - 0.5;
      for (let row = Math.ceil(Math.min(from, to)); row < Math.max(from, to); row++) {
        const share = (row - from) / (to - from);
        const x = before[0] + (point[0] - before[0]) * share;
        const y = before[1] + (point[1] - before[1]) * share;
        let crossings = rows.get(row);
        if (!crossings) rows.set(row, (crossings = []));
        crossings.push([x * cos + y * sin, to > from ? 1 : -1]);
      }
      before = point;
    }
  }
  for (const [row, crossings] of rows) {
    let [winding, start] = [0, 0];
    for (const [along, turn] of crossings.sort((a, b) => a[0] - b[0])) {
      if (winding === 0) start = along;
      winding = evenOdd ? 1 - winding : winding + turn;
      if (winding === 0 && along > start) visit((row + 0.5) * gap, start, along);
    }
  }
}
