import type { Box } from '../geometry/box.ts';
import { offset } from '../geometry/line.ts';
import { between, type Point } from '../geometry/point.ts';

/** Steps of a pen: Move, Line, Quadratic, Cubic and Z to close, which take 1, 1, 2, 3 and no points. */
export interface Steps {
  letters: string;
  /** x, y, x, y and so on. */
  numbers: readonly number[];
}

/** Steps, or any nesting of them, followed in order. `[]` is no path at all. */
export type Path = Steps | readonly Path[];

export const POINTS_PER_STEP: Record<string, number> = { M: 1, L: 1, Q: 2, C: 3, Z: 0 };

export function eachPart(path: Path, visit: (steps: Steps) => void): void {
  if ('letters' in path) visit(path);
  else for (const part of path) eachPart(part, visit);
}

export function eachStep(path: Path, visit: (letter: string, points: Point[]) => void): void {
  eachPart(path, ({ letters, numbers }) => {
    let at = 0;
    for (const letter of letters) {
      const points: Point[] = [];
      while (points.length < POINTS_PER_STEP[letter]) points.push([numbers[at++], numbers[at++]]);
      visit(letter, points);
    }
  });
}

export function isEmpty(path: Path): boolean {
  return 'letters' in path ? path.letters === '' : path.every(isEmpty);
}

/** Every point that a path names, control points included. */
export function pointsOf(path: Path): Point[] {
  const points: Point[] = [];
  eachPart(path, ({ numbers }) => {
    for (let at = 0; at < numbers.length; at += 2) points.push([numbers[at], numbers[at + 1]]);
  });
  return points;
}

export function boundsOfPath(path: Path): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  eachPart(path, ({ numbers }) => {
    for (let at = 0; at < numbers.length; at += 2) {
      box.left = Math.min(box.left, numbers[at]);
      box.right = Math.max(box.right, numbers[at]);
      box.top = Math.min(box.top, numbers[at + 1]);
      box.bottom = Math.max(box.bottom, numbers[at + 1]);
    }
  });
  return box;
}

/** From x, y to a·x + c·y + e, b·x + d·y + f, as a canvas has it. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Scales and turns about the origin, and puts that at a point. The angle is clockwise, in radians. */
export function placing([x, y]: Point, scale: number = 1, angle: number = 0): Matrix {
  const [cos, sin] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
  return [cos, sin, -sin, cos, x, y];
}

export function transformed(path: Path, [a, b, c, d, e, f]: Matrix): Steps {
  let letters = '';
  const numbers: number[] = [];
  eachPart(path, (steps) => {
    letters += steps.letters;
    for (let at = 0; at < steps.numbers.length; at += 2) {
      const x = steps.numbers[at];
      const y = steps.numbers[at + 1];
      numbers.push(a * x + c * y + e, b * x + d * y + f);
    }
  });
  return { letters, numbers };
}

export function shifted(path: Path, east: number, south: number): Path {
  return transformed(path, placing([east, south]));
}

/** About the origin. A negative factor mirrors it. */
export function scaled(path: Path, across: number, down: number): Path {
  return transformed(path, [across, 0, 0, down, 0, 0]);
}

/** The same path, with a line drawn to its start from wherever the pen is. */
export function joined(path: Path): Path {
  const { letters, numbers } = transformed(path, placing([0, 0]));
  return { letters: letters.replace('M', 'L'), numbers };
}

function through(points: readonly Point[], letters: (count: number) => string): Path {
  const numbers: number[] = [];
  for (const point of points) numbers.push(point[0], point[1]);
  return points.length === 0 ? [] : { letters: letters(points.length), numbers };
}

export function polyline(points: readonly Point[]): Path {
  return through(points, (count) => 'M'.padEnd(count, 'L'));
}

export function polygon(points: readonly Point[]): Path {
  return through(points, (count) => `${'M'.padEnd(count, 'L')}Z`);
}

/** The polygon between two lines that run the same way. */
export function polygonBetween(one: readonly Point[], other: readonly Point[]): Path {
  return polygon([...one, ...other.toReversed()]);
}

/** The polygon that reaches so far to each side of a line. */
export function polygonAlong(line: readonly Point[], halfAt: (index: number) => number): Path {
  const otherSide = offset(line, (index) => -halfAt(index));
  return polygonBetween(offset(line, halfAt), otherSide);
}

export function segment(from: Point, to: Point): Path {
  return { letters: 'ML', numbers: [from[0], from[1], to[0], to[1]] };
}

/** A line so short that it shows as its own round ends. */
export function pinprick([x, y]: Point): Path {
  return segment([x, y], [x + 0.1, y]);
}

export function rectangle(x: number, y: number, width: number, height: number): Path {
  return { letters: 'MLLLZ', numbers: [x, y, x + width, y, x + width, y + height, x, y + height] };
}

export function diamond(x: number, y: number, rx: number, ry: number = rx): Path {
  return { letters: 'MLLLZ', numbers: [x - rx, y, x, y - ry, x + rx, y, x, y + ry] };
}

/** An open curve from the first point to the last, pulled toward those between. */
export function curve(points: readonly Point[]): Path {
  if (points.length < 3) return polyline(points);
  const all = [points[0]];
  for (let index = 1; index < points.length - 1; index++) {
    const [point, next] = [points[index], points[index + 1]];
    all.push(point, index + 2 === points.length ? next : between(point, next, 0.5));
  }
  return through(all, () => 'M'.padEnd(points.length - 1, 'Q'));
}

/** A closed curve that rounds off every corner of a polygon. */
export function blob(points: readonly Point[]): Path {
  const after = (index: number): Point =>
    between(points[index], points[(index + 1) % points.length], 0.5);
  const all = [after(points.length - 1)];
  points.forEach((point, index) => all.push(point, after(index)));
  return through(all, () => `M${'Q'.repeat(points.length)}Z`);
}

const KAPPA = 0.5523;
const HALF_CIRCLE = [1, KAPPA, KAPPA, 1, 0, 1, -KAPPA, 1, -1, KAPPA, -1, 0];
const CIRCLE: Steps = {
  letters: 'MCCCCZ',
  numbers: [1, 0, ...HALF_CIRCLE, ...HALF_CIRCLE.map((part) => -part)],
};

export function ellipse(x: number, y: number, rx: number, ry: number = rx): Path {
  return transformed(CIRCLE, [rx, 0, 0, ry, x, y]);
}

/** The point at an angle, clockwise from east in radians, on an ellipse. */
export function around(centre: Point, angle: number, rx: number, ry: number = rx): Point {
  return [centre[0] + Math.cos(angle) * rx, centre[1] + Math.sin(angle) * ry];
}
