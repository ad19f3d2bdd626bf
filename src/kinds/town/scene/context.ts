import type { Point } from '../../../geometry/point.ts';
import type { SceneContext } from '../../../scene/context.ts';
import { inUnits } from '../../../scene/field.ts';
import type { Tone } from '../../../scene/materials.ts';
import { polygon, polyline, type Path } from '../../../scene/path.ts';
import type { TownMap } from '../map.ts';

export type TownContext = SceneContext<TownMap>;

/** A ring given in cells, as a path in drawing units. */
export function areaPath(ring: readonly Point[]): Path {
  return polygon(ring.map(inUnits));
}

export function linePath(line: readonly Point[]): Path {
  return polyline(line.map(inUnits));
}

/** A point of the ground, lifted. Heights show as distance to the north. */
export function raised([x, y]: Point, height: number): Point {
  return [x, y - height];
}

/** The tone of an upright face, from the way that it looks. */
export function toneOf([east]: Point): Tone {
  return east < -0.3 ? 'light' : east > 0.45 ? 'shade' : 'mid';
}

/** Where the shadow of a point at some height falls. */
export function shadowOf([x, y]: Point, height: number): Point {
  return [x + 0.62 * height, y + 0.2 * height];
}
