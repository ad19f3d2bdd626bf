import type { Point } from '../../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import { polygon, polyline, type Path } from '../../../scene/path.ts';
import { blend } from '../colour.ts';
import { drawBadge } from '../lettering/badges.ts';
import { boxOutline } from './margins.ts';
import type { SheetContext, SkylineStrip } from './technique.ts';

const STRIP = { inset: 44, gap: 2, height: 26 };
const BADGE = 7;

/** The area under one of a strip's lines. */
export function silhouette({ box }: SkylineStrip, line: SkylineStrip['far']): Path {
  return polygon([[box.left, box.bottom], ...line, [box.right, box.bottom]]);
}

function plainSkyline({ inks }: SheetContext, strip: SkylineStrip): Drawing {
  const { paper, lettering, frame } = inks;
  return [
    filled(boxOutline(strip.box), paper),
    filled(silhouette(strip, strip.far), blend(paper, lettering, 0.24)),
    stroked(polyline(strip.far), lettering, 0.6),
    filled(silhouette(strip, strip.near), blend(paper, lettering, 0.78)),
    stroked(boxOutline(strip.box), frame, 0.7),
  ];
}

/** The strip under a surface map, from the start on the left to the goal, with what is met on the way. */
export function drawSkyline(sheet: SheetContext): Drawing {
  const skyline = sheet.scene.skyline?.();
  if (!skyline) return [];
  const { frame } = sheet.layout;
  const [left, right] = [frame.left + STRIP.inset, frame.right - STRIP.inset];
  const top = frame.bottom + STRIP.gap;
  const box = { left, right, top, bottom: top + STRIP.height };
  const onStrip = ([along, up]: Point): Point => [
    left + along * (right - left),
    box.bottom - 2 - up * (STRIP.height - 4),
  ];
  const strip = { box, far: skyline.far.map(onStrip), near: skyline.near.map(onStrip) };
  // Each sign keeps clear of the last, and leaves room for those to come.
  const pitch = 2 * BADGE + 2;
  let last = left - BADGE + 1;
  const signs = skyline.stops.map(({ along, sign }, index, { length }) => {
    const most = right - BADGE - 2 - (length - 1 - index) * pitch;
    last = Math.min(most, Math.max(last + pitch, onStrip([along, 0])[0]));
    return drawBadge(sheet, sign, [last, box.bottom - BADGE - 2], BADGE);
  });
  return [(sheet.technique.skyline ?? plainSkyline)(sheet, strip), signs];
}
