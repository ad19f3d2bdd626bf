import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import { ellipse, polyline } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { boxOutline } from '../../shared/sheet/margins.ts';
import { silhouette } from '../../shared/sheet/skyline.ts';
import type { Frame, SheetContext, SkylineStrip } from '../../shared/sheet/technique.ts';
import { hatched } from '../hatching.ts';
import { INK, PAPER, PIGMENTS } from '../pigments.ts';
import { graduated, moulded, ruled } from './borders.ts';
import { carved, roll, washed } from './carving.ts';
import { scroll, scrollwork, slab, strapwork } from './cartouches.ts';
import { dividers } from './instruments.ts';
import { agedPaper } from './paper.ts';

const PAIRINGS = [
  [graduated, strapwork],
  [graduated, scrollwork],
  [graduated, scroll],
  [moulded, strapwork],
  [moulded, scrollwork],
  [ruled, slab],
] as const;

export const FRAMES = PAIRINGS.map(([border, title]): Frame => ({
  border: (sheet) => [border(sheet), dividers(sheet)],
  title,
  finish: agedPaper,
}));

/** A ring touched with yellow for a place, and a shield for a gate: black on the land, and pale on dark rock. */
export function badge({ scene }: SheetContext, radius: number, role: 'place' | 'gate'): Drawing {
  const [side, top, tip] = [0.88 * radius, -0.8 * radius, 1.15 * radius];
  const path =
    role === 'place'
      ? ellipse(0, 0, radius - 1)
      : trace`M${-side} ${top}Q${-side / 2} ${0.8 * top} 0 ${1.25 * top}Q${side / 2} ${0.8 * top} ${side} ${top}Q${1.15 * side} ${0.7 * radius} 0 ${tip}Q${-1.15 * side} ${0.7 * radius} ${-side} ${top}Z`;
  if (role === 'gate' && scene.setting.underground)
    return [
      stroked(path, INK, 0.7 * radius),
      stroked(path, PAPER, 0.52 * radius),
      { path, fill: PAPER, stroke: PIGMENTS.vermilion, width: 0.14 * radius },
    ];
  if (role === 'gate')
    return [
      stroked(path, INK, 0.56 * radius),
      stroked(path, PAPER, 0.44 * radius),
      filled(path, INK),
    ];
  const fill = washed(PIGMENTS.gamboge, 0.5);
  return [
    { path, fill: INK, matrix: [1, 0, 0, 1, 0.1 * radius, 0.1 * radius] },
    { path, fill, stroke: INK, width: 0.1 * radius },
  ];
}

/** A profile, as a pilot's book gives of a coast. */
export function skyline(_sheet: SheetContext, strip: SkylineStrip): Drawing {
  const { left, top, right, bottom } = strip.box;
  const ranges = [
    [strip.far, washed(PIGMENTS.azurite, 0.25), { angle: 0, shade: 0.1 }],
    [strip.near, washed(PIGMENTS.sap, 0.6), { angle: 1, shade: 0.7, reach: 0.9 }],
  ] as const;
  return [
    filled(boxOutline(strip.box), PAPER),
    ranges.map(([line, colour, hatch]) => {
      const path = silhouette(strip, line);
      return [
        filled(path, colour),
        hatched({ path }, hatch, 0.8),
        stroked(polyline(line), INK, 0.8),
      ];
    }),
    stroked(boxOutline(strip.box), INK, 1),
    carved(
      [left, right].flatMap((x) =>
        roll([x, (top + bottom) / 2], 5, (bottom - top) / 2 - 1, washed(PIGMENTS.gamboge)),
      ),
    ),
  ];
}
