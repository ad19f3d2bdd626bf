import { heading, moved, type Point } from '../../../geometry/point.ts';
import { blob, polygon, polyline, type Path } from '../../path.ts';
import type { Material } from '../../pen.ts';
import type { Easel } from './easel.ts';
import { spaced, traced } from './outlines.ts';

const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
const from = (a: Point, b: Point): Point => [b[0] - a[0], b[1] - a[1]];

/** How far a ray from the edge of a closed outline runs before it comes out again. */
function chord(ring: Point[], start: Point, ray: Point): number {
  let nearest = Infinity;
  for (let index = 1; index < ring.length; index++) {
    const edge = from(ring[index - 1], ring[index]);
    const offset = from(start, ring[index - 1]);
    const along = cross(offset, ray) / cross(ray, edge);
    const reach = cross(offset, edge) / cross(ray, edge);
    if (along >= 0 && along <= 1 && reach > 1e-6) nearest = Math.min(nearest, reach);
  }
  return nearest === Infinity ? 0 : nearest;
}

/** The bands inside an outline where `ray` enters it, as deep as `depth` makes of the way through. */
function rim(ring: Point[], ray: Point, depth: (through: number, at: Point) => number): Path {
  const winding = ring.slice(1).reduce((sum, point, index) => sum + cross(ring[index], point), 0);
  const runs: Point[][] = [[]];
  for (let index = 1; index < ring.length; index++) {
    const run = runs[runs.length - 1];
    const entered = cross(from(ring[index - 1], ring[index]), ray) * winding > 0;
    if (entered) run.push(...(run.length === 0 ? [ring[index - 1]] : []), ring[index]);
    else if (run.length > 0) runs.push([]);
  }
  const inner = (run: Point[]): Point[] =>
    run.map((point, index) => {
      // From just inside the run, so that a ray from a corner cannot miss the shape.
      const start = moved(point, heading(point, run[index === 0 ? 1 : index - 1]), 0.01);
      return moved(start, ray, depth(chord(ring, start, ray), point));
    });
  return runs
    .filter((run) => run.length > 1)
    .map((run) => polygon([...run, ...inner(run).reverse()]))
    .join('');
}

export interface Modelling {
  /** The share of the form that lies in shade. */
  shade?: number;
  /** False for things that snow does not settle on. */
  settles?: boolean;
  /** True to grow moss on top where the theme is green. */
  mossy?: boolean;
}

/** Any closed outline as a rounded solid: lit rim, shaded side, snow or moss on top. */
export function form(art: Easel, path: Path, material: Material, modelling: Modelling = {}): void {
  const { shade = 0.3, settles = true, mossy = false } = modelling;
  const ring = traced(path);
  const cap = (deepest: number): Path =>
    rim(ring, [0, 1], (through, [x]) =>
      Math.min(through * 0.4, deepest * (1 + 0.3 * Math.sin(x * 0.8) + 0.2 * Math.sin(x * 0.33))),
    );
  art.outlined(() => {
    art.shape(path, material);
    const lit = rim(ring, [0.8 * art.hand, 0.6], (through) => Math.min(through * 0.24, 7));
    const dark = rim(ring, [-0.9 * art.hand, -0.44], (through) => through * shade);
    art.patch(lit, material, 'light');
    art.patch(dark, material, 'shade');
    if (art.snowy && settles) art.patch(cap(3.6), 'snow');
    if (art.verdant && mossy) art.patch(cap(2.6), 'leaf');
    art.line(path);
  });
}

/** A chiselled rock that stands on the origin: a boulder when low, a crag when tall. */
export function rock(art: Easel, width: number, height: number, material: Material = 'rock'): void {
  const lit = art.unmirrored();
  const at = (x: number, y: number): Point => [
    (x + art.random.spread(0.06)) * width,
    -(y + art.random.spread(0.08) * y) * height +
      (y === 0 ? (0.5 - Math.abs(x)) * width * 0.22 : 0),
  ];
  const [leftFoot, leftHip, leftTop] = [at(-0.5, 0), at(-0.45, 0.48), at(-0.3, 0.88)];
  const [peak, rightTop, rightHip] = [at(0.02, 1), at(0.32, 0.86), at(0.44, 0.42)];
  const [rightFoot, toe, knee, brow] = [at(0.5, 0), at(0.14, 0), at(0.17, 0.36), at(0.06, 0.7)];
  const outline = polygon([leftFoot, leftHip, leftTop, peak, rightTop, rightHip, rightFoot, toe]);
  const top = [leftTop, peak, rightTop, brow, at(-0.16, 0.68)];
  lit.outlined(() => {
    lit.shape(outline, material);
    lit.patch(polygon([brow, rightTop, rightHip, rightFoot, toe, knee]), material, 'shade');
    lit.patch(polygon(top), art.snowy ? 'snow' : material, art.snowy ? 'mid' : 'light');
    lit.line(outline);
    if (width * height < 60) return;
    lit.line(polyline([top[4], brow, rightTop]) + polyline([brow, knee]));
    lit.stroke(polyline([at(-0.22, 0.56), at(-0.2, 0.36), at(-0.29, 0.2)]), 0.6, material, 'shade');
    lit.stroke(polyline([at(-0.06, 0.3), at(-0.05, 0.06)]), 0.6, material, 'shade');
  });
}

/** The shadow of a thing that stands on the origin. */
export function castShadow(art: Easel, halfWidth: number, height: number): void {
  const [reach, depth] = [halfWidth + height * 0.33, halfWidth * 0.4];
  art.unmirrored().shadow(
    blob([
      [-halfWidth * 1.2, -depth * 0.4],
      [halfWidth, -depth],
      [reach + 2, height * 0.04],
      [reach, depth * 0.7 + height * 0.13],
      [halfWidth * 0.3, depth * 1.25 + 1],
      [-halfWidth * 0.9, depth],
    ]),
  );
}

/** A row of fallen stones. */
export function rubble(
  art: Easel,
  reach: number,
  count: number,
  material: Material = 'stone',
): void {
  const { random } = art;
  const stones = spaced(-reach, reach, count).map((x): Point => [
    x + random.spread(2),
    random.spread(2.5),
  ]);
  for (const [x, y] of stones.sort((a, b) => a[1] - b[1])) {
    const size = random.between(3.5, 7.5);
    rock(art.at(x, y), size, size * 0.7, material);
  }
}
