import { moved, smoothstep, type Point } from '../../geometry/point.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import type { Light, Samples } from '../../scene/marks.ts';
import { ellipse, rectangle, segment, type Path } from '../../scene/path.ts';
import { toneBitmap } from '../shared/bitmaps.ts';
import type { Palette } from '../shared/palette/palette.ts';

/** The pools of light that lamps, fires and magic cast, to lie under and over all that stands. */
export function glows(
  lights: readonly Light[],
  palette: Palette,
): { under: Drawing; over: Drawing } {
  const pools = (wide: number, tall: number, opacity: number): Drawing =>
    lights.map(({ at, radius, source }) => {
      const colour = palette[source === 'fire' ? 'lamplight' : source];
      const glow = gradient(
        'outward',
        [0, colour, 0.6],
        [0.25, colour, 0.33],
        [0.6, colour, 0.1],
        [1, colour, 0],
      );
      return filled(ellipse(...at, radius * wide, radius * tall), glow, opacity);
    });
  return { under: pools(3.6, 2.7, 0.7), over: pools(1, 1, 0.8) };
}

export function lampHalos(lamps: readonly Light[], palette: Palette): Drawing {
  return lamps.map(({ at: [x, y], radius, source }) => {
    const halo = gradient('outward', [0, palette[source], 0.34], [1, palette[source], 0]);
    return filled(ellipse(x, y - 0.3 * CELL, Math.min(radius, 6 * CELL) * 0.36), halo);
  });
}

/** The ground sinks into shadow, but for what spills from windows and lamps. */
export function streetLight({ sampling, values }: Samples, { lamplight }: Palette): Drawing {
  const light = values();
  return [
    filled(rectangle(...sampling.extent), '#050a22', 0.28),
    toneBitmap(sampling, lamplight, lamplight, (pixel) => Math.min(0.8, 0.8 * light[pixel])),
  ];
}

/** The moon's glitter, in a band down the sheet through the widest water. On the open sea it spreads. */
export function moonPath(
  { sampling, values, scale }: Samples,
  { grid, random }: Extent,
  open: boolean,
): Drawing {
  const stream = random.fork('moon');
  const offshore = values();
  const outAt = (point: Point): number => sampling.valueAt(offshore, point);
  const roomAt = (point: Point): number => Math.min(outAt(point), grid.inset(...point) * 0.6);
  const [middle, centre] = grid
    .cells((cell) => cell % 3 === 0)
    .map((cell) => grid.centre(cell))
    .reduce((best, point) => (roomAt(point) > roomAt(best) ? point : best));
  const room = Math.min(13, 1.1 * roomAt([middle, centre]));
  if (room < 3) return [];
  const [reach, length, odds] = open
    ? [1.15 * room, 5 * room, 0.5]
    : [0.45 * room, 2.6 * room, 0.75];
  const glints: Path[] = [];
  for (let y = 0; y < grid.height; y += 0.7 * scale) {
    for (let x = middle - reach; x < middle + reach; x += 0.8 * scale) {
      const at: Point = [x + stream.spread(0.3), y + stream.spread(0.3)];
      const bright =
        smoothstep(reach, 0, Math.abs(x - middle)) *
        smoothstep(length, length / 5, Math.abs(y - centre));
      if (outAt(at) < 2 || !stream.chance(odds * bright)) continue;
      const half = (scale * stream.between(1, 4 + 11 * bright)) / 2;
      glints.push(segment(moved(inUnits(at), [1, 0], -half), moved(inUnits(at), [1, 0], half)));
    }
  }
  return [
    stroked(glints, '#a9c8ff', 9 * scale, 0.05),
    stroked(glints, '#e6efff', scale, open ? 0.45 : 0.6),
  ];
}
