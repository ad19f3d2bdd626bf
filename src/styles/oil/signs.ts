import { clipped, filled, gradient, placed, stroked, type Drawing } from '../../output/drawing.ts';
import { around, blob, placing, polyline, shifted, type Path } from '../../scene/path.ts';
import { pointList } from '../../scene/trace.ts';
import { printed, setCentred } from '../shared/lettering/text.ts';
import { boxOutline } from '../shared/sheet/margins.ts';
import { silhouette } from '../shared/sheet/skyline.ts';
import type { SheetContext, SkylineStrip } from '../shared/sheet/technique.ts';
import { dab, Pass, touch } from './brush.ts';
import { GILT } from './mouldings.ts';
import { CREAM, UMBER } from './pigments.ts';

const YELLOWS = ['#fff2c0', '#f8d666', '#e9a93c'];

/** A corner is given twice, which keeps it sharp. */
const SHIELD = pointList`-0.85 -0.9, -0.85 -0.9, 0 -0.75, 0.85 -0.9, 0.85 -0.9, 0.95 0.5, 0 1.1, 0 1.1, -0.95 0.5`;

/** A star in rings of short strokes, with its northern ray in red. */
export function drawCompass(
  { random: sheet, typefaces, inks }: SheetContext,
  room: number,
  isOnSea: boolean,
): Drawing {
  const random = sheet.fork('compass');
  const at = (angle: number, reach: number): readonly [number, number] =>
    around([0, 0], angle, reach);
  const halo = new Pass(random);
  for (const reach of [22, 30, 38])
    for (let angle = random.next(); angle < 2 * Math.PI; angle += random.between(15, 21) / reach) {
      const turn = 8 / reach;
      halo.add(
        touch(
          [
            ...at(angle, reach),
            ...at(angle + turn, reach + 1),
            ...at(angle + 2 * turn, reach + random.spread(2)),
          ],
          7 - reach / 11,
        ),
        random.pick(reach > 35 ? ['#9cc4d8', '#d8e2c4'] : YELLOWS),
      );
    }
  const rays = [1, 3, 5, 7, 2, 4, 6, 0].map((eighth) => {
    const [angle, reach] = [((eighth - 2) * Math.PI) / 4, eighth % 2 ? 32 : 52];
    const ray = (width: number, aside: number): Path =>
      dab([...at(angle, -3), ...at(angle + 0.03, 0.4 * reach), ...at(angle, reach)], width, aside);
    return [
      filled(shifted(ray(13, 0), 1, 1.4), UMBER, 0.75),
      filled(ray(11, 0), eighth === 0 ? '#d4432a' : YELLOWS[1 + (eighth % 2)]),
      filled(ray(4, -1.2), eighth === 0 ? '#f7935c' : YELLOWS[0]),
    ];
  });
  const type = { font: typefaces.capitals, size: 10 + 0.16 * room };
  return [
    placed(placing([0, 0.16 * room], room / 64), [isOnSea ? halo.drawing() : [], rays]),
    printed(setCentred('N', type, [0, -0.72 * room]), isOnSea ? CREAM : inks.lettering),
  ];
}

/** A blob of thick paint: red and round for a place, and a pale shield for a gate. */
export function drawBadge(
  { random: sheet }: SheetContext,
  radius: number,
  role: 'place' | 'gate',
): Drawing {
  const random = sheet.fork(role);
  const isPlace = role === 'place';
  const corners = isPlace
    ? Array.from({ length: 12 }, (_, index) =>
        around([0, 0], (index * Math.PI) / 6, radius * (1 + random.spread(0.07))),
      )
    : SHIELD.map(
        ([x, y]) =>
          [radius * (x + random.spread(0.04)), radius * (y + random.spread(0.04))] as const,
      );
  const path = blob(corners);
  return [
    filled(shifted(path, 0.1 * radius, 0.14 * radius), UMBER, 0.7),
    {
      path,
      fill: isPlace ? '#9e2a1a' : YELLOWS[0],
      stroke: isPlace ? '#f2a870' : '#241634',
      width: (isPlace ? 0.1 : 0.22) * radius,
    },
  ];
}

/** The route's hills against a sunset. */
export function drawSkyline({ random: sheet }: SheetContext, strip: SkylineStrip): Drawing {
  const random = sheet.fork('skyline');
  const { left, top, right, bottom } = strip.box;
  const streaks = (colours: string[], upper: number, lower: number): Drawing =>
    colours.map((colour) => {
      const strokes = Array.from({ length: 36 }, () => {
        const [x, y] = [random.between(left, right), random.between(upper, lower)];
        return dab(
          [x - 20, y + random.spread(2), x, y + random.spread(2), x + 20, y + random.spread(2)],
          3,
        );
      });
      return filled(strokes, colour, 0.7);
    });
  const outline = boxOutline(strip.box);
  return [
    filled(outline, gradient('downward', [0, '#7f9bb4'], [0.4, '#f3d68a'], [1, '#e8914a'])),
    clipped(outline, streaks([...YELLOWS, '#c98f92'], top, bottom - 6)),
    filled(silhouette(strip, strip.far), '#6a5c96'),
    stroked(polyline(strip.far), YELLOWS[0], 0.8, 0.7),
    filled(silhouette(strip, strip.near), '#23263e'),
    stroked(outline, GILT[0], 2.6),
    stroked(outline, GILT[1], 1.4),
  ];
}
