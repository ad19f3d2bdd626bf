import type { Point } from '../../geometry/point.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import {
  around,
  diamond,
  ellipse,
  polygon,
  polyline,
  segment,
  type Path,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { printed, setCentred } from '../shared/lettering/text.ts';
import { boxOutline } from '../shared/sheet/margins.ts';
import { silhouette } from '../shared/sheet/skyline.ts';
import type { SheetContext, SkylineStrip } from '../shared/sheet/technique.ts';
import { BLACK, GOLD, SILVER } from './moonlight.ts';

/** A star with a ray toward the north. */
export function star(at: Point, radius: number, rays: number = 4, waist: number = 0.24): Path {
  return polygon(
    Array.from({ length: 2 * rays }, (_, corner) =>
      around(at, (corner * Math.PI) / rays - Math.PI / 2, corner % 2 ? waist * radius : radius),
    ),
  );
}

/** The lit part of the moon, at an age from 0 to 1; it is full at a half. */
export function moon([x, y]: Point, radius: number, age: number): Path {
  const limb = age < 0.5 ? 1 : -1;
  const half = (width: number): Point[] =>
    Array.from({ length: 13 }, (_, step) =>
      around([x, y], (step / 12 - 0.5) * Math.PI, width * radius, radius),
    );
  return polygon([...half(limb), ...half(limb * Math.cos(2 * Math.PI * age)).toReversed()]);
}

/** The pole star in a graduated ring, cradled by a crescent. */
export function drawCompass({ random, typefaces }: SheetContext, room: number): Drawing {
  const stream = random.fork('compass');
  const [radius, centre]: [number, Point] = [0.82 * room, [0, 0.16 * room]];
  const count = stream.pick([16, 24, 32]);
  const rays = Array.from({ length: count }, (_, ray) => {
    const angle = (ray * 2 * Math.PI) / count;
    return segment(
      around(centre, angle, 0.72 * radius),
      around(centre, angle, (ray % 2 ? 0.8 : 0.9) * radius),
    );
  });
  return [
    filled(ellipse(...centre, 0.68 * radius), BLACK, 0.6),
    stroked([rays, ellipse(...centre, 0.68 * radius)], GOLD, 0.8),
    filled(moon(centre, 0.6 * radius, stream.pick([0.14, 0.86])), SILVER),
    filled(star(centre, 0.45 * radius, 8, 0.3), SILVER),
    {
      path: star(centre, radius, 4, stream.between(0.12, 0.18)),
      fill: GOLD,
      stroke: BLACK,
      width: 0.6,
    },
    printed(
      setCentred('N', { font: typefaces.capitals, size: 9 + 0.14 * radius }, [
        0,
        centre[1] - radius - 2,
      ]),
      GOLD,
    ),
  ];
}

/** A gold coin for a place, and a silver arch for a gate. */
export function drawBadge(_sheet: SheetContext, radius: number, role: 'place' | 'gate'): Drawing {
  const [side, foot] = [0.8 * radius, 0.85 * radius];
  const path =
    role === 'place'
      ? ellipse(0, 0, 0.92 * radius)
      : trace`M${-side} ${foot}L${-side} ${-0.2 * radius}Q${-side} ${-foot} 0 ${-1.15 * radius}Q${side} ${-foot} ${side} ${-0.2 * radius}L${side} ${foot}Z`;
  return { path, fill: role === 'place' ? GOLD : SILVER, stroke: BLACK, width: 0.14 * radius };
}

/** The route's hills in black against the stars, with the moon on their crests. */
export function drawSkyline({ random }: SheetContext, strip: SkylineStrip): Drawing {
  const stream = random.fork('sky');
  const { left, top, right, bottom } = strip.box;
  const stars = Array.from({ length: 130 }, () =>
    diamond(
      stream.between(left + 2, right - 2),
      stream.between(top + 2, bottom - 8),
      stream.between(0.5, 1.2),
    ),
  );
  return [
    filled(boxOutline(strip.box), gradient('downward', [0, '#101a40'], [1, '#3f6296'])),
    filled(stars, SILVER),
    filled(silhouette(strip, strip.far), '#16224c'),
    stroked(polyline(strip.far), SILVER, 0.6),
    filled(silhouette(strip, strip.near), BLACK),
    stroked([polyline(strip.near), boxOutline(strip.box)], GOLD, 0.7),
  ];
}
