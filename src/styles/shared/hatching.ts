import { between, type Point } from '../../geometry/point.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL } from '../../scene/field.ts';
import type { Rock } from '../../scene/marks.ts';
import { polyline, type Path } from '../../scene/path.ts';
import { stonesOf, type Stone } from '../../scene/stones.ts';

/** Cells between clusters, and drawing units between the strokes of one. */
const CLUSTER = 0.72;
const STROKE_GAP = 1.9;

/** Parallel strokes that fill a convex stone. */
export function strokesIn({ middle, corners }: Stone, angle: number, gap: number): Path {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const heights = corners.map(([x, y]) => (y - middle[1]) * cos - (x - middle[0]) * sin);
  const path: Path[] = [];
  for (let level = Math.min(...heights) + gap / 2; level < Math.max(...heights); level += gap) {
    const ends = corners.flatMap((corner, index): Point[] => {
      const next = (index + 1) % corners.length;
      const [from, to] = [heights[index] - level, heights[next] - level];
      return from < 0 === to < 0 ? [] : [between(corner, corners[next], from / (from - to))];
    });
    path.push(polyline(ends));
  }
  return path;
}

/** Clusters of strokes, each at its own angle, to so many cells from the walls; and how thick the rock is at a point. */
export function hatchingOf(
  { grid, sampling, random }: Extent,
  { thickness, rise, scale }: Rock,
  reach: number,
): { strokes: Path; depthAt(at: Point): number } {
  const stream = random.fork('hatching');
  const depths = sampling.spread(thickness);
  const depthAt = ([x, y]: Point): number => sampling.valueAt(depths, [x / CELL, y / CELL]);
  const isNear = ([x, y]: Point): boolean =>
    depthAt([x, y]) > 0.02 &&
    Math.min(depthAt([x, y]), depthAt([x, y + rise])) < reach * scale + stream.spread(0.25);
  const stones = stonesOf(grid, { pitch: CLUSTER * scale, stretch: 1, stray: 0.4 }, isNear, stream);
  const strokes = stones.map((stone, index) =>
    strokesIn(stone, index * 1.2 + stream.spread(0.5), STROKE_GAP * scale),
  );
  return { strokes, depthAt };
}
