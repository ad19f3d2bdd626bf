import { between, distance, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import { around, curve, pair, type Path } from '../path.ts';
import type { Material, Pen } from '../pen.ts';

/** An oval whose edge bulges in lobes, like a mass of leaves or a cloud. */
export function lobed(centre: Point, rx: number, ry: number, lobes: number, random: Random): Path {
  const turn = random.between(0, Math.PI);
  const notches = Array.from({ length: lobes }, (_, index) => {
    const reach = random.between(0.78, 0.94);
    return around(
      centre,
      turn + ((index + random.spread(0.22)) / lobes) * 2 * Math.PI,
      rx * reach,
      ry * reach,
    );
  });
  const bulges = notches.map((from, index) => {
    const to = notches[(index + 1) % lobes];
    const middle = between(from, to, 0.5);
    const crest = between(
      centre,
      middle,
      1 + (0.62 * distance(from, to)) / distance(centre, middle),
    );
    return `Q${pair(crest)} ${pair(to)}`;
  });
  return `M${pair(notches[0])}${bulges.join('')}Z`;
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
  const lobes = Math.round(5 + rx * 0.45);
  pen.shape(lobed([x, y], rx, ry, lobes, random), leaf, 'shade');
  pen.patch(lobed([x - rx * 0.11, y - ry * 0.16], rx * 0.8, ry * 0.75, lobes - 1, random), leaf);
  pen.patch(lobed([x - rx * 0.28, y - ry * 0.38], rx * 0.45, ry * 0.36, 5, random), leaf, 'light');
  if (rx < 7) return;
  const scallop = (u: number, v: number): Path => {
    const [left, top] = [x + rx * (u + random.spread(0.12)), y + ry * (v + random.spread(0.12))];
    return curve([
      [left - 1.8, top],
      [left, top + 2.2],
      [left + 1.8, top - 0.3],
    ]);
  };
  pen.line(scallop(-0.35, 0.15) + scallop(0.3, -0.1));
}
