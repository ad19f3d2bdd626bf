import type { Point } from '../../geometry/point.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import { around, blob, ellipse, polyline, shifted, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { blend, lit, shaded } from '../shared/colour.ts';
import { plainCompass } from '../shared/sheet/compass.ts';
import { boxOutline } from '../shared/sheet/margins.ts';
import { silhouette } from '../shared/sheet/skyline.ts';
import type { SheetContext, SkylineStrip } from '../shared/sheet/technique.ts';

/** A leaf or a petal, from its stalk to its tip. */
export function leaf(from: Point, angle: number, length: number, plump: number = 0.55): Path {
  const side = (way: number): Point => around(from, angle + way * plump, 0.62 * length);
  return trace`M${from}Q${side(-1)} ${around(from, angle, length)}Q${side(1)} ${from}Z`;
}

/** The points of the compass over a gilt ring and a flower, whose petals vary by seed. */
export function drawCompass(sheet: SheetContext, radius: number, isOnSea: boolean): Drawing {
  const { palette, inks, random } = sheet;
  const stream = random.fork('compass');
  const [count, plump] = [stream.pick([8, 12, 16]), stream.between(0.25, 0.5)];
  const centre: Point = [0, 0.14 * radius];
  const ring = ellipse(...centre, 0.565 * radius);
  const petals = Array.from({ length: count }, (_, petal) =>
    leaf(centre, ((petal + 0.5) * 2 * Math.PI) / count, radius * 0.5, plump),
  );
  return [
    filled(ellipse(0.05 * radius, 0.18 * radius, 0.62 * radius), '#141f4a', 0.3),
    {
      path: ring,
      fill: shaded(palette.border),
      stroke: shaded(palette.gold, 0.5),
      width: 0.09 * radius,
    },
    {
      path: petals,
      fill: stream.pick([palette.cloth, palette.verdigris]),
      stroke: inks.line,
      width: 0.5,
    },
    plainCompass(sheet, radius, isOnSea),
    { path: ellipse(...centre, 0.07 * radius), fill: palette.gold, stroke: inks.line, width: 0.6 },
  ];
}

/** A blot of sealing wax for a place, and a painted shield for a gate. */
export function drawSeal(
  { inks, palette }: SheetContext,
  radius: number,
  role: 'place' | 'gate',
): Drawing {
  const [side, top] = [0.85 * radius, -0.88 * radius];
  const path =
    role === 'place'
      ? blob(
          Array.from({ length: 22 }, (_, at) =>
            around([0, 0], (at * Math.PI) / 11, radius * (at % 2 ? 0.9 : 1.08)),
          ),
        )
      : trace`M${-side} ${top}Q0 ${0.75 * top} ${side} ${top}Q${1.15 * side} ${0.6 * radius} 0 ${1.12 * radius}Q${-1.15 * side} ${0.6 * radius} ${-side} ${top}Z`;
  const [fill, stroke] = role === 'place' ? inks.badge : ['#7c1414', lit(palette.gold, 2.2)];
  return [
    filled(shifted(path, 0.14 * radius, 0.12 * radius), '#0b0a18', 0.45),
    { path, fill, stroke, width: (role === 'gate' ? 0.2 : 0.11) * radius },
  ];
}

/** The route's hills under an evening sky, the far ones blue with distance. */
export function drawSkyline({ palette, inks }: SheetContext, strip: SkylineStrip): Drawing {
  const far = blend(palette.rock, '#6f86b0', 0.6);
  return [
    filled(boxOutline(strip.box), gradient('downward', [0, '#a9cbd8'], [0.8, '#f8e2ac'])),
    filled(
      silhouette(strip, strip.far),
      gradient('downward', [0, shaded(far, 0.5)], [1, lit(far, 1.6)]),
    ),
    filled(silhouette(strip, strip.near), shaded(palette.patch, 0.8)),
    stroked([polyline(strip.near), boxOutline(strip.box)], inks.line, 0.8),
  ];
}
