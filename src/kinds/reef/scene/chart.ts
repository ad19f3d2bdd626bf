import { tangentAt } from '../../../geometry/line.ts';
import { between, moved, type Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { ReefMap } from '../map.ts';
import type { Canvas } from '../../../draw/canvas.ts';
import { CELL, softened } from '../../../scene/field.ts';
import { pair, type Path } from '../../../scene/path.ts';
import { seaOf, type Sea } from './palette.ts';

export interface ReefCanvas extends Canvas<ReefMap> {
  sea: Sea;
  /** What sizes and line weights are multiplied by: 1 at `medium`. */
  k: number;
  /** The way that flags and smoke stream: west (-1) or east (1). */
  leeward: number;
}

export function reefCanvasOf(canvas: Canvas<ReefMap>): ReefCanvas {
  const { theme, unit, wind } = canvas.map;
  return { ...canvas, sea: seaOf(theme), k: unit, leeward: wind[0] < -0.1 ? -1 : 1 };
}

/** With the outlines and fields that water, reefs and land share. */
export interface ChartCanvas extends ReefCanvas {
  /** Rings in drawing units: round the land, and round all that is not open water. */
  coasts: Point[][];
  reefs: Point[][];
  /** For each cell, in cells: how far it is from reef or land, and from land. */
  offing: Float32Array;
  fromLand: Float32Array;
  /** For each sample: a fine noise, and how far inside the reef's outline it is, which lies at 0.5. */
  grain: Float32Array;
  foul: Float32Array;
}

export function chartOf(canvas: ReefCanvas): ChartCanvas {
  const { map, grid, sampling, k, random } = canvas;
  const grain = sampling.noise(random.fork('grain'), 2.4 * k, 2);
  const fretted = (mask: Uint8Array, rough: number): Float32Array =>
    sampling.roughened(softened(grid, mask, 0.35), grain, rough);
  const land = grid.mask((cell) => map.depths[cell] < 0);
  const shut = grid.mask((cell) => !map.walkable[cell]);
  const foul = fretted(shut, 0.16);
  return {
    ...canvas,

    grain,
    foul,
    coasts: sampling.outlines(fretted(land, 0.1), 0.48, 6 * k),
    reefs: sampling.outlines(foul, 0.48, 6.5 * k),
    offing: distanceTo(grid, shut),
    fromLand: distanceTo(grid, land),
  };
}

/** The cell under a point given in drawing units. */
export function cellUnder({ grid }: ChartCanvas, [x, y]: Point): number {
  return grid.cellAt(x / CELL, y / CELL);
}

/** The way out of a ring at one of its points. */
export function outwardAt(ring: readonly Point[], index: number): Point {
  const [dx, dy] = tangentAt(ring, index, 2);
  return [-dy, dx];
}

/** A line as a row of little bows, which is how charts have always drawn a reef's edge. */
export function scalloped(line: readonly Point[], bulge: number): Path {
  const bows = line.slice(1).map((to, index) => {
    const from = line[index];
    return `Q${pair(moved(between(from, to, 0.5), [from[1] - to[1], to[0] - from[0]], bulge))} ${pair(to)}`;
  });
  return `M${pair(line[0])}${bows.join('')}`;
}

/** The unbroken stretches of a line whose points pass, each as its indexes. */
export function runsOf(
  line: readonly Point[],
  passes: (index: number) => boolean,
  shortest: number,
): number[][] {
  const runs: number[][] = [[]];
  line.forEach((_, index) => (passes(index) ? runs[runs.length - 1].push(index) : runs.push([])));
  return runs.filter(({ length }) => length >= shortest);
}

/** Points in cells, about `step` units apart and jostled out of line, from north to south. */
export function strewn(
  { grid, k, random }: ChartCanvas,
  name: string,
  step: number,
  suits: (cell: number) => boolean = () => true,
): Point[] {
  const stream = random.fork(name);
  const gap = step * k;
  const points: Point[] = [];
  for (let y = 0, row = 0; y < grid.height + gap; y += gap * 0.87, row++)
    for (let x = (row % 2) * gap * 0.5; x < grid.width + gap; x += gap)
      if (suits(grid.cellAt(x, y)))
        points.push([x + stream.spread(gap * 0.36), y + stream.spread(gap * 0.36)]);
  return points;
}
