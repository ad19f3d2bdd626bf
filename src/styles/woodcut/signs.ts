import type { Point } from '../../geometry/point.ts';
import { filled, gradient, placed, stroked, type Drawing } from '../../output/drawing.ts';
import { around, ellipse, placing, polyline, segment, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { printed, setCentred } from '../shared/lettering/text.ts';
import { boxOutline } from '../shared/sheet/margins.ts';
import { silhouette } from '../shared/sheet/skyline.ts';
import type { SheetContext, SkylineStrip } from '../shared/sheet/technique.ts';
import { inksOfSheet } from './inks.ts';
import { keyLine, roundedBox } from './knife.ts';

const ORIGIN: Point = [0, 0];

/** A dial of twelve houses round a flower, whose red petal points north. */
export function drawCompass(sheet: SheetContext, room: number, isOnSea: boolean): Drawing {
  const { paper, key, red, yellow, blue } = inksOfSheet(sheet);
  const radius = room * (isOnSea ? 0.8 : 0.95);
  const inner = isOnSea ? 0.66 * radius : radius;
  const count = sheet.random.fork('compass').pick([4, 8, 12]);
  const petal = (angle: number, length: number, plump: number): Path => {
    const [left, right] = [-plump, plump].map((aside) =>
      around(ORIGIN, angle + aside, 0.62 * length),
    );
    return trace`M0 0Q${left} ${around(ORIGIN, angle, length)}Q${right} 0 0Z`;
  };
  const turns = (steps: number, from: number): number[] =>
    Array.from({ length: steps }, (_, step) => ((step + from) * 2 * Math.PI) / steps - Math.PI / 2);
  const houses = turns(12, 0.5).map((angle) =>
    segment(around(ORIGIN, angle, inner), around(ORIGIN, angle, radius)),
  );
  const type = { font: sheet.typefaces.capitals, size: 0.27 * radius };
  const letters = turns(4, 0).flatMap((angle, index) => {
    const [x, y] = around(ORIGIN, angle, 0.83 * radius);
    return setCentred('NESW'[index], type, [x, y + 0.36 * type.size]);
  });
  const [north, ...others] = turns(4, 0).map((angle) => petal(angle, 0.97 * inner, 0.5));
  return [
    filled(ellipse(0.8, 0.6, radius), yellow.thin),
    filled(ellipse(0, 0, inner), paper),
    filled(
      turns(count, 0.5).map((angle) => petal(angle, 0.8 * inner, 0.5)),
      yellow.full,
    ),
    filled(others, blue.deep),
    filled(north, red.full),
    { path: ellipse(0, 0, 0.1 * inner), fill: paper, stroke: key, width: 0.8 },
    filled(keyLine(ellipse(0, 0, radius), isOnSea ? 2 : 1.2), key),
    isOnSea ? [stroked([houses, ellipse(0, 0, inner)], key, 0.9), printed(letters, key)] : [],
  ];
}

/** A red tablet for a place, and for a gate a gateway under a sweeping lintel: black, or pale on the black of rock. */
export function drawBadge(sheet: SheetContext, radius: number, role: 'place' | 'gate'): Drawing {
  const { paper, key, red } = inksOfSheet(sheet);
  if (role === 'gate') {
    const path = trace`M-1.15 -1.08Q0 -0.78 1.15 -1.08L1 -0.58L0.72 -0.54L0.84 0.92L-0.84 0.92L-0.72 -0.54L-1 -0.58Z`;
    const gateway = sheet.scene.setting.underground
      ? [stroked(path, key, 0.74), { path, fill: paper, stroke: paper, width: 0.4 }]
      : [stroked(path, paper, 0.56), filled(path, key)];
    return placed(placing(ORIGIN, radius), gateway);
  }
  const half = 0.86 * radius;
  const path = roundedBox(
    { left: -half, top: -half, right: half, bottom: half },
    0.3 * radius,
    false,
  );
  return [stroked(path, paper, 0.32 * radius), filled(path, red.full)];
}

/** Far hills wiped blue from their crests, against an evening glow, and near ones in the key block. */
export function drawSkyline(sheet: SheetContext, strip: SkylineStrip): Drawing {
  const { paper, key, blue, green, mist } = inksOfSheet(sheet);
  return [
    filled(boxOutline(strip.box), gradient('downward', [0, paper], [0.9, mist])),
    filled(
      silhouette(strip, strip.far),
      gradient('downward', [0, blue.deep], [0.4, blue.full], [1, blue.thin]),
    ),
    filled(silhouette(strip, strip.near), green.deep),
    stroked(polyline(strip.near), key, 0.9),
  ];
}
