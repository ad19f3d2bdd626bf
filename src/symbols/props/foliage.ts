import { sidesOf } from '../../geometry/convex.ts';
import { between, distance, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Material } from '../../scene/materials.ts';
import { around, type Path } from '../../scene/path.ts';
import type { Pen } from '../../scene/pen.ts';
import { pointList, trace } from '../../scene/trace.ts';

/** An oval whose edge bulges in lobes, like a mass of leaves or a cloud. */
export function lobed(centre: Point, rx: number, ry: number, lobes: number, random: Random): Path {
  const turn = random.between(0, Math.PI);
  const notches = Array.from({ length: lobes }, (_, index) => {
    const reach = random.between(0.76, 1);
    const angle = turn + ((index + random.spread(0.22)) / lobes) * 2 * Math.PI;
    return around(centre, angle, rx * reach, ry * reach);
  });
  const bulges = sidesOf(notches).map(([from, to]) => {
    const middle = between(from, to, 0.5);
    const swell = 1 + (0.62 * distance(from, to)) / distance(centre, middle);
    return trace`Q${between(centre, middle, swell)} ${to}`;
  });
  return trace`M${notches[0]}${bulges}Z`;
}

/** A rounded mass of leaves: dark below, lit at the upper left. */
export function crown(
  pen: Pen,
  [x, y]: Point,
  rx: number,
  ry: number,
  leaf: Material,
  random: Random,
): void {
  const lobes = Math.round(6 + rx * 0.55);
  pen.shape(lobed([x, y], rx, ry, lobes, random), leaf, 'shade');
  const clumps = (spots: readonly Point[], size: number): Path =>
    spots.map(([u, v]) => {
      const at: Point = [x + rx * (u + random.spread(0.08)), y + ry * (v + random.spread(0.08))];
      return lobed(at, rx * size, ry * size * 0.85, 6, random);
    });
  pen.patch(clumps(pointList`-0.38 -0.02, 0.26 -0.14, -0.08 -0.42`, 0.52), leaf);
  pen.patch(clumps(pointList`-0.5 -0.16, -0.14 -0.56, 0.2 -0.26`, 0.23), leaf, 'light');
}
