import { spaced, type Point } from '../../geometry/point.ts';
import { filled, placed, stroked, type Drawing } from '../../output/drawing.ts';
import {
  around,
  blob,
  ellipse,
  placing,
  polygon,
  polyline,
  scaled,
  type Path,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { printed, setCentred } from '../shared/lettering/text.ts';
import { boxOutline } from '../shared/sheet/margins.ts';
import { silhouette } from '../shared/sheet/skyline.ts';
import type { SheetContext, SkylineStrip } from '../shared/sheet/technique.ts';
import { BLACK, inked, WHITE } from './paints.ts';
import { taper } from './pen.ts';

const ORIGIN: Point = [0, 0];

function turns(count: number): number[] {
  return spaced(0, 2 * Math.PI, count + 1).slice(1);
}

/** A blot for a place, and an open hexagon for a gate, with paper cleared round it. */
export function drawBadge(
  { random }: SheetContext,
  radius: number,
  role: 'place' | 'gate',
): Drawing {
  const stream = random.fork('blot');
  const path =
    role === 'gate'
      ? polygon(turns(6).map((angle) => around(ORIGIN, angle + Math.PI / 6, radius)))
      : blob(turns(9).map((angle) => around(ORIGIN, angle, radius * stream.between(1, 1.12))));
  const sign =
    role === 'gate'
      ? { path, fill: WHITE, stroke: BLACK, width: 0.26 * radius }
      : filled(path, BLACK);
  return [stroked(path, WHITE, radius * (role === 'gate' ? 0.5 : 0.3)), sign];
}

/** A star, an arrow or a sword, which points north across a ring of strokes. */
export function drawCompass({ random, typefaces }: SheetContext, room: number): Drawing {
  const stream = random.fork('compass');
  const [radius, line] = [room * 0.76, 0.6 + room / 90];
  /** From its right half, at a radius of 1: black on the side away from the light. */
  const halved = (half: Path, length: number = 1): Drawing =>
    [-1, 1].map((side) => ({
      path: scaled(half, side * radius * length, radius * length),
      fill: side < 0 ? WHITE : BLACK,
      stroke: BLACK,
      width: line,
    }));
  const waist = stream.between(0.13, 0.22);
  const points = (first: number, length: number): Drawing =>
    turns(4).map((angle) =>
      placed(
        placing(ORIGIN, 1, first + angle),
        halved(trace`M0 0L${waist} ${-waist} 0 -1Z`, length),
      ),
    );
  const needle = stream.pick([
    () => [points(Math.PI / 4, stream.between(0.55, 0.75)), points(0, 1)],
    () => [
      points(0, 0.62),
      halved(trace`M0 -1L${waist + 0.08} -0.4 0.05 -0.52 0.05 0.5 0.22 0.7 0.22 1 0 0.8Z`),
    ],
    () =>
      halved(trace`M0 -1L0.11 -0.8 0.1 0.4 0.42 0.34 0.42 0.52 0.06 0.52 0.06 0.82 0.14 0.9 0 1Z`),
  ])();
  const ring = radius * stream.between(0.56, 0.68);
  const rays = turns(room > 30 ? stream.pick([32, 48]) : 16).map((angle, index) =>
    taper(
      around(ORIGIN, angle, ring),
      around(ORIGIN, angle, ring * (index % 2 ? 1.18 : 1.34)),
      2 * line,
      0.2,
    ),
  );
  const type = { font: typefaces.capitals, size: 9 + room * 0.17 };
  return placed(placing([0, room * 0.22]), [
    { path: ellipse(0, 0, ring), fill: WHITE, stroke: BLACK, width: 1.5 * line },
    inked(rays),
    needle,
    printed(setCentred('N', type, [0, -radius - 3]), BLACK),
  ]);
}

/** The far heights in outline, with strokes down their shaded sides, over near ground of solid black. */
export function drawSkyline(_sheet: SheetContext, strip: SkylineStrip): Drawing {
  const { box, far, near } = strip;
  const shading = far.flatMap(([x, y], index) =>
    index > 0 && y > far[index - 1][1]
      ? [taper([x, y], [x - 3, Math.min(box.bottom, y + 9)], 1.2, 0.1)]
      : [],
  );
  return [
    filled(boxOutline(box), WHITE),
    stroked(polyline(far), BLACK, 1),
    inked(shading),
    filled(silhouette(strip, near), BLACK),
  ];
}
