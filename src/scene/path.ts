import { between, type Point } from '../geometry/point.ts';

/** SVG path data, with absolute M, L, Q, C and Z only, so that its numbers pair up into points. */
export type Path = string;

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}

/** Printing a fraction is the slowest part of drawing, and a sheet prints the same few thousand again and again. */
const PRINTED: (string | undefined)[] = new Array(1 << 16);
const PRINTED_BELOW_ZERO = 1 << 12;

function printed(value: number): string {
  const tenths = Math.round(value * 10);
  const slot = tenths + PRINTED_BELOW_ZERO;
  return slot >= 0 && slot < PRINTED.length
    ? (PRINTED[slot] ??= String(tenths / 10))
    : String(tenths / 10);
}

export function pair(point: Point): string {
  return `${printed(point[0])} ${printed(point[1])}`;
}

export function polyline(points: readonly Point[]): Path {
  return points.length === 0 ? '' : `M${points.map(pair).join(' ')}`;
}

export function polygon(points: readonly Point[]): Path {
  return points.length === 0 ? '' : `${polyline(points)}Z`;
}

export function rectangle(x: number, y: number, width: number, height: number): Path {
  return polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);
}

/** An open curve from the first point to the last, pulled toward those between. */
export function curve(points: readonly Point[]): Path {
  if (points.length < 3) return polyline(points);
  const bends = points.slice(1, -1).map((point, index) => {
    const next = points[index + 2];
    return `Q${pair(point)} ${pair(index + 3 === points.length ? next : between(point, next, 0.5))}`;
  });
  return `M${pair(points[0])}${bends.join('')}`;
}

/** A closed curve that rounds off every corner of a polygon. */
export function blob(points: readonly Point[]): Path {
  const after = (index: number): Point =>
    between(points[index], points[(index + 1) % points.length], 0.5);
  const bends = points.map((point, index) => `Q${pair(point)} ${pair(after(index))}`);
  return `M${pair(after(points.length - 1))}${bends.join('')}Z`;
}

export function ellipse(x: number, y: number, rx: number, ry: number = rx): Path {
  const kappa = 0.5523;
  const at = (u: number, v: number): string => pair([x + u * rx, y + v * ry]);
  return (
    `M${at(1, 0)}C${at(1, kappa)} ${at(kappa, 1)} ${at(0, 1)}C${at(-kappa, 1)} ${at(-1, kappa)} ${at(-1, 0)}` +
    `C${at(-1, -kappa)} ${at(-kappa, -1)} ${at(0, -1)}C${at(kappa, -1)} ${at(1, -kappa)} ${at(1, 0)}Z`
  );
}

/** The point at an angle, clockwise from east in radians, on an ellipse. */
export function around(centre: Point, angle: number, rx: number, ry: number = rx): Point {
  return [centre[0] + Math.cos(angle) * rx, centre[1] + Math.sin(angle) * ry];
}

const [ZERO, DOT, MINUS, EXPONENT] = [...'0.-e'].map((sign) => sign.charCodeAt(0));

/** Every point that a path names, control points included. Read by hand: a pattern took a tenth of a sheet's time. */
export function pointsOf(path: Path, from: number = 0, to: number = path.length): Point[] {
  const points: Point[] = [];
  let x: number | undefined;
  for (let at = from; at < to;) {
    const first = at;
    const sign = path.charCodeAt(at) === MINUS ? (at++, -1) : 1;
    let digits = 0;
    let divisor = 0;
    let seen = false;
    for (; at < to; at++) {
      const code = path.charCodeAt(at);
      if (code === DOT && divisor === 0) divisor = 1;
      else if (code < ZERO || code > ZERO + 9) break;
      else {
        digits = digits * 10 + code - ZERO;
        divisor *= 10;
        seen = true;
      }
    }
    if (!seen) {
      at = first + 1;
      continue;
    }
    let value = (sign * digits) / (divisor || 1);
    if (path.charCodeAt(at) === EXPONENT) {
      value = parseFloat(path.slice(first));
      at += /^e[-+]?\d*/.exec(path.slice(at))?.[0].length ?? 1;
    }
    if (x !== undefined) points.push([x, value]);
    x = x === undefined ? value : undefined;
  }
  return points;
}
