import { Delaunay } from 'd3-delaunay';
import { sidesOf } from '../geometry/convex.ts';
import { between, heading, moved, type Point } from '../geometry/point.ts';
import type { Grid } from '../grid/grid.ts';
import type { Random } from '../random/random.ts';
import { CELL } from './field.ts';
import type { Grain, Rock } from './marks.ts';
import { blob, diamond, polygon, type Path } from './path.ts';

/** For each grain: cells between stones, how much wider than tall they are, and how far they stray from ranks. */
const GRAINS: Record<Grain, { pitch: number; stretch: number; stray: number }> = {
  strata: { pitch: 1.15, stretch: 2.5, stray: 0.42 },
  cobbles: { pitch: 1.55, stretch: 1.15, stray: 0.5 },
  facets: { pitch: 2, stretch: 1, stray: 0.5 },
  columns: { pitch: 1.55, stretch: 1.15, stray: 0.17 },
};

export interface Stone {
  middle: Point;
  corners: Point[];
}

/** The sheet broken into stones, in drawing units: Voronoi cells, or Delaunay triangles for `facets`. */
export function stonesOf(
  grid: Grid,
  { pitch, stretch, stray }: (typeof GRAINS)['strata'],
  wanted: (middle: Point) => boolean,
  random: Random,
  facets: boolean = false,
): Stone[] {
  const [step, width, height] = [pitch * CELL, (grid.width * CELL) / stretch, grid.height * CELL];
  const points: [number, number][] = [];
  for (let y = -step, row = 0; y < height + 2 * step; y += step, row++)
    for (let x = -step * (1 + (row % 2) / 2); x < width + 2 * step; x += step)
      points.push([x + random.spread(stray * step), y + random.spread(stray * step)]);
  const mesh = Delaunay.from(points);
  const widen = ([x, y]: number[]): Point => [x * stretch, y];
  if (facets) {
    return [...mesh.trianglePolygons()]
      .map((triangle) => triangle.slice(1).map(widen))
      .map((corners) => ({
        middle: between(corners[0], between(corners[1], corners[2], 0.5), 2 / 3),
        corners,
      }))
      .filter(({ middle }) => wanted(middle));
  }
  const cells = mesh.voronoi([-3 * step, -3 * step, width + 3 * step, height + 3 * step]);
  return points.flatMap((point, index) =>
    wanted(widen(point))
      ? { middle: widen(point), corners: cells.cellPolygon(index).slice(1).map(widen) }
      : [],
  );
}

/** The stones of a rock's own grain. */
export function bedrockOf(grid: Grid, { grain, scale }: Rock, random: Random): Stone[] {
  const laying = { ...GRAINS[grain], pitch: GRAINS[grain].pitch * scale };
  return stonesOf(grid, laying, () => true, random, grain === 'facets');
}

export function stoneOutline({ middle, corners }: Stone, grain: Grain, joint: number): Path {
  if (grain === 'facets') return polygon(corners);
  const inset = corners.map((corner) => moved(corner, heading(corner, middle), joint));
  if (grain !== 'cobbles') return polygon(inset);
  return blob(sidesOf(inset).flatMap(([from, to]) => [from, between(from, to, 0.5)]));
}

/** A dot too small to need curves. */
export function speck(at: Point, radius: number): Path {
  return diamond(...at, radius * 1.4, radius * 1.1);
}
