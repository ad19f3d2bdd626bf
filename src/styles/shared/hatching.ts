import { between, type Point } from '../../geometry/point.ts';
import { polyline, type Path } from '../../scene/path.ts';
import { type Stone } from '../../scene/stones.ts';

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
