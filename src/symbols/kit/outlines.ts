import { lengthOf, offset } from '../../geometry/line.ts';
import { between, mix, moved, spaced, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import { around, eachStep, polygon, polygonBetween, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';

/** How flat a circle on the ground looks. */
export const TILT = 0.38;

/** The value a share of the way through a list, blending between neighbours. */
export function sampled(values: readonly number[], share: number): number {
  const place = share * (values.length - 1);
  const index = Math.min(Math.floor(place), values.length - 2);
  return mix(values[index], values[index + 1], place - index);
}

function bezier(controls: readonly Point[], share: number): Point {
  if (controls.length === 1) return controls[0];
  return bezier(
    controls.slice(1).map((point, index) => between(controls[index], point, share)),
    share,
  );
}

/** Points along a path of one stroke, at most about `step` apart. */
export function traced(path: Path, step: number = 2): Point[] {
  const trail: Point[] = [];
  const follow = (controls: Point[]): void => {
    const piece = [trail[trail.length - 1], ...controls];
    const count = Math.ceil(lengthOf(piece) / step);
    for (let index = 1; index <= count; index++) trail.push(bezier(piece, index / count));
  };
  eachStep(path, (letter, points) => {
    if (letter === 'M') trail.push(points[0]);
    else follow(letter === 'Z' ? [trail[0]] : points);
  });
  return trail;
}

/** The left and right edges of a band along `spine`, whose width passes through `widths`. */
export function edgesOf(spine: Path, widths: readonly number[]): [Point[], Point[]] {
  const points = traced(spine, 2.5);
  const last = points.length - 1;
  const edge = (side: number): Point[] =>
    offset(points, (index) => (side * sampled(widths, index / last)) / 2);
  return [edge(-1), edge(1)];
}

/** A tapering shape along a spine: a bough, a rib, a tail. */
export function limb(spine: Path, ...widths: number[]): Path {
  return polygonBetween(...edgesOf(spine, widths));
}

/** A scalloped oval: foliage, smoke, steam. */
export function puff(random: Random, x: number, y: number, rx: number, ry: number): Path {
  const count = Math.round(5 + Math.sqrt(rx * ry) * 0.55);
  const step = (2 * Math.PI) / count;
  const start = random.next();
  const notches = spaced(0, count - 1, count).map((index) => {
    const reach = random.between(0.76, 0.92);
    return around([x, y], start + (index + random.spread(0.2)) * step, rx * reach, ry * reach);
  });
  const lobes = notches.map((from, index) => {
    const to = notches[(index + 1) % count];
    const out: Point = [to[1] - from[1], from[0] - to[0]];
    const lifted = (share: number): Point => moved(between(from, to, share), out, 0.48);
    return trace`C${lifted(0.05)} ${lifted(0.95)} ${to}`;
  });
  return trace`M${notches[0]}${lobes}Z`;
}

/** A round-headed opening that stands on (x, y). */
export function arch(x: number, y: number, width: number, height: number): Path {
  const [left, right, spring] = [x - width / 2, x + width / 2, y - height + width / 2];
  const crown = spring - width * 0.67;
  return trace`M${left} ${y}L${left} ${spring}C${left} ${crown} ${right} ${crown} ${right} ${spring}L${right} ${y}Z`;
}

/** A pointed opening that stands on (x, y). */
export function lancet(x: number, y: number, width: number, height: number): Path {
  const [left, right, top] = [x - width / 2, x + width / 2, y - height];
  const [spring, bend] = [top + width, top + width * 0.35];
  return trace`M${left} ${y}L${left} ${spring}Q${left} ${bend} ${x} ${top}Q${right} ${bend} ${right} ${spring}L${right} ${y}Z`;
}

export function star(x: number, y: number, radius: number, rays: number, waist: number): Path {
  return polygon(
    spaced(0, 2 * rays - 1, 2 * rays).map((index) =>
      around([x, y], (index / rays - 0.5) * Math.PI, radius * (index % 2 ? waist : 1)),
    ),
  );
}
