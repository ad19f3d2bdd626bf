import type { Point } from '../../geometry/point.ts';
import { placed, stroked, type Drawing } from '../../output/drawing.ts';
import {
  around,
  ellipse,
  placing,
  polygon,
  polyline,
  rectangle,
  scaled,
  shifted,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { blend } from '../shared/colour.ts';
import { printed, setCentred } from '../shared/lettering/text.ts';
import { silhouette } from '../shared/sheet/skyline.ts';
import type { SheetContext, SkylineStrip } from '../shared/sheet/technique.ts';
import { STONES } from './colours.ts';
import { accentsOf } from './frames.ts';
import { drawInlay, type Motif } from './inlay.ts';

const { basalt, marble, gold, porphyry, lapis } = STONES;

/** A star of lozenges, in a roundel where there is room. A letter stands in place of its northern tip. */
export function drawCompass(sheet: SheetContext, room: number, isOnSea: boolean): Drawing {
  const [stone, other] = accentsOf(sheet);
  const random = sheet.random.fork('compass');
  const radius = isOnSea ? room : 26;
  const centre: Point = [radius, radius];
  const rays = (count: number, turn: number, length: number, stones: string[]): Motif[] =>
    Array.from({ length: count }, (_, ray) => ((ray + turn) * 2 * Math.PI) / count).flatMap(
      (angle) =>
        [-1, 1].map((side, half): Motif => {
          const shoulder = around(centre, angle + (side * Math.PI) / 4, 0.34 * length);
          return [polygon([centre, shoulder, around(centre, angle, length)]), stones[half]];
        }),
    );
  const disc = (size: number, each: string): Motif => [ellipse(...centre, size), each];
  const teeth = random.pick([12, 16, 20]);
  const motifs = isOnSea
    ? [
        disc(radius, basalt),
        disc(radius - 3.6, stone),
        ...rays(teeth, 0.5, radius - 2, [gold, gold]),
        disc(radius - 15, basalt),
        disc(radius - 18, marble),
        ...rays(4, 0.5, 0.62 * radius, [other, blend(other, marble, 0.45)]),
        ...rays(4, 0, 0.76 * radius, [stone, basalt]),
        disc(5.5, gold),
        [ellipse(radius, 13, 12.5), marble] as const,
      ]
    : [disc(radius, basalt), disc(radius - 3, marble), ...rays(4, 0, radius - 2, [other, stone])];
  const inlay = {
    width: 2 * radius,
    height: 2 * radius,
    size: isOnSea ? 3.6 : 3,
    motifs,
    grout: 0.45,
  };
  const scale = isOnSea ? 1 : (0.9 * room) / radius;
  const north = setCentred('N', { font: sheet.typefaces.capitals, size: isOnSea ? 20 : 15 }, [
    0,
    isOnSea ? 20 - room : -room - 1,
  ]);
  return [
    placed(placing([-radius * scale, -radius * scale], scale), drawInlay(inlay, random)),
    printed(north, isOnSea ? basalt : sheet.inks.lettering),
  ];
}

const SIGNS = {
  place: trace`M-0.92 -0.84L0.92 -0.8 0.95 0.8 -0.94 0.84Z`,
  gate: trace`M-0.92 0.95L-0.92 -0.3 -0.64 -0.9 0 -1.16 0.64 -0.9 0.92 -0.3 0.92 0.95Z`,
};

/** One large stone: square for a place, and for a gate an arch with a rim of gold, which shows on land, sea and rock. */
export function drawBadge(_sheet: SheetContext, radius: number, role: 'place' | 'gate'): Drawing {
  const path = scaled(SIGNS[role], radius, radius);
  if (role === 'place') return { path, fill: basalt, stroke: marble, width: 0.14 * radius };
  return [
    stroked(scaled(path, 1.12, 1.12), basalt, 0.5 * radius),
    {
      path: scaled(path, 1.12, 1.12),
      fill: basalt,
      stroke: blend(STONES.leaf, marble, 0.5),
      width: 0.3 * radius,
    },
  ];
}

/** A frieze of hills. */
export function drawSkyline(sheet: SheetContext, strip: SkylineStrip): Drawing {
  const { left, top, right, bottom } = strip.box;
  const [width, height] = [right - left, bottom - top];
  const motifs: Motif[] = [
    [silhouette(strip, strip.far), blend(lapis, marble, 0.55)],
    [silhouette(strip, strip.near), STONES.ochre],
    [polyline(strip.near), porphyry, 2.4],
  ];
  const inlay = {
    width,
    height,
    size: 4.3,
    ground: () => marble,
    motifs: motifs.map(([path, ...rest]): Motif => [shifted(path, -left, -top), ...rest]),
    grout: 0.45,
  };
  return placed(placing([left, top]), [
    drawInlay(inlay, sheet.random.fork('skyline')),
    { path: rectangle(0, 0, width, height), stroke: basalt, width: 3 },
  ]);
}
