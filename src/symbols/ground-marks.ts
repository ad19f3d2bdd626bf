import type { Point } from '../geometry/point.ts';
import { segment, type Path } from '../scene/path.ts';
import { trace } from '../scene/trace.ts';

/** Three blades of grass that fan out from a point, so far to each side and so high. */
export function tuft([x, y]: Point, half: number, tall: number): Path {
  return [-1, 0, 1].map((side) =>
    segment([x + side * half * 0.46, y], [x + side * half, y - (side ? 0.7 : 1) * tall]),
  );
}

/** A row of bows that runs east from a point: waves if they dip, and cobbles if they rise. */
export function bows(from: Point, count: number, width: number, dip: number): Path {
  return trace`M${from}q${Array.from({ length: count }, () => [width / 2, dip, width, 0])}`;
}
