import { areaOf } from '../../geometry/convex.ts';
import { heading, moved, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { blob, polygonBetween, segment, type Path } from '../../scene/path.ts';
import { traced } from './outlines.ts';
import type { SymbolPen } from './symbol-pen.ts';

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
  const winding = areaOf(ring);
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
  return runs.filter((run) => run.length > 1).map((run) => polygonBetween(run, inner(run)));
}

/** Strokes that carry a broad shadow a little way into the light, as an engraver would. */
function feathering(art: SymbolPen, ring: Point[], ray: Point, share: number): Path {
  const winding = areaOf(ring);
  return ring.slice(1).map((point, index) => {
    if (cross(from(ring[index], point), ray) * winding <= 0) return [];
    const through = chord(ring, point, ray);
    if (through < (art.grand ? 11 : 16) || art.random.chance(0.25)) return [];
    const start = moved(point, ray, through * share - 0.5);
    return segment(start, moved(start, ray, art.random.between(1.4, 2.4 + through * 0.07)));
  });
}

export interface Modelling {
  /** The share of the form that lies in shade. */
  shade?: number;
  /** False for things that snow does not settle on. */
  settles?: boolean;
  /** True to grow moss on top where the theme is green. */
  mossy?: boolean;
}

/** For what is alive, wet or hot. */
export const NO_SNOW: Modelling = { settles: false };

/** Any closed outline as a rounded solid, with a heavy edge of its own. */
export function form(art: SymbolPen, path: Path, material: Material, modelling?: Modelling): void {
  art.outlined(() => modelled(art, path, material, modelling));
}

/** A rounded part of something: lit rim, shaded side, snow or moss on top. */
export function modelled(
  art: SymbolPen,
  path: Path,
  material: Material,
  { shade = 0.3, settles = true, mossy = false }: Modelling = {},
): void {
  const ring = traced(path);
  const cap = (deepest: number): Path =>
    rim(ring, art.toward([0, 1]), (through, [x]) =>
      Math.min(through * 0.4, deepest * (1 + 0.3 * Math.sin(x * 0.8) + 0.2 * Math.sin(x * 0.33))),
    );
  art.shape(path, material);
  const lit = rim(ring, art.toward([0.8, 0.6]), (through) => Math.min(through * 0.24, 5));
  const shadeRay = art.toward([-0.9, -0.44]);
  const dark = rim(ring, shadeRay, (through) => through * shade);
  art.patch(lit, material, 'light');
  art.patch(dark, material, 'shade');
  art.stroke(feathering(art, ring, shadeRay, shade), 0.45, material, 'shade');
  if (art.snowy && settles) art.patch(cap(3.6), 'snow');
  if (art.verdant && mossy) art.patch(cap(2.6), 'moss');
  art.line(path);
}

/** A face that looks at the sky, and so is lit or under snow. */
export function flatTop(art: SymbolPen, path: Path, material: Material): void {
  art.shape(path, art.snowy ? 'snow' : material, art.snowy ? 'mid' : 'light');
}

/** The shadow of a thing that stands on the origin. */
export function castShadow(art: SymbolPen, halfWidth: number, height: number): void {
  const [reach, depth] = [halfWidth + height * 0.28, halfWidth * 0.3];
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
