import { rightOf } from '../../../geometry/dial.ts';
import { tangentAt } from '../../../geometry/line.ts';
import { between, moved, type Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { SceneContext } from '../../../scene/context.ts';
import { softened, staggered } from '../../../scene/field.ts';
import type { Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import type { ReefMap } from '../map.ts';

export interface ReefContext extends SceneContext<ReefMap> {
  /** What sizes and line weights are multiplied by: 1 at `medium`. */
  zoom: number;
  /** The way that flags and smoke stream: west (-1) or east (1). */
  leeward: number;
}

export function reefContextOf(context: SceneContext<ReefMap>): ReefContext {
  const { unit, wind } = context.map;
  return { ...context, zoom: unit, leeward: wind[0] < -0.1 ? -1 : 1 };
}

/** With the outlines and fields that water, reefs and land share. */
export interface ChartContext extends ReefContext {
  /** Rings in drawing units: round the land, and round all that is not open water. */
  coasts: Point[][];
  reefs: Point[][];
  /** For each cell, in cells: how far it is from reef or land, and from land. */
  offing: Float32Array;
  fromLand: Float32Array;
  /** For each sample: a fine noise, and how far inside the reef's outline it is, which lies at 0.5. */
  mottle: Float32Array;
  foul: Float32Array;
}

export function chartOf(context: ReefContext): ChartContext {
  const { map, grid, sampling, zoom, random } = context;
  const mottle = sampling.noise(random.fork('grain'), 2.4 * zoom, 2);
  const fretted = (mask: Uint8Array, rough: number): Float32Array =>
    sampling.roughened(softened(grid, mask, 0.35), mottle, rough);
  const land = grid.mask((cell) => map.depths[cell] < 0);
  const shut = grid.mask((cell) => !map.walkable[cell]);
  const foul = fretted(shut, 0.16);
  return {
    ...context,
    mottle,
    foul,
    coasts: sampling.outlines(fretted(land, 0.1), 0.48, 6 * zoom),
    reefs: sampling.outlines(foul, 0.48, 6.5 * zoom),
    offing: distanceTo(grid, shut),
    fromLand: distanceTo(grid, land),
  };
}

/** The way out of a ring at one of its points. */
export function outwardAt(ring: readonly Point[], index: number): Point {
  return rightOf(tangentAt(ring, index, 2));
}

/** A line as a row of little bows, which is how charts have always drawn a reef's edge. */
export function scalloped(line: readonly Point[], bulge: number): Path {
  const bows = line.slice(1).map((to, index) => {
    const from = line[index];
    return trace`Q${moved(between(from, to, 0.5), [from[1] - to[1], to[0] - from[0]], bulge)} ${to}`;
  });
  return trace`M${line[0]}${bows}`;
}

/** Points in cells, about `step` units apart and jostled out of line, from north to south. */
export function strewn({ grid, zoom, random }: ReefContext, name: string, step: number): Point[] {
  return staggered(grid, [step * zoom, step * zoom * 0.87], 0.38, random.fork(name));
}
