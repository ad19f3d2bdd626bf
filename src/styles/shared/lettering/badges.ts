import type { Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { placed, stroked, type Drawing } from '../../../output/drawing.ts';
import { boundsOfPath, ellipse, placing } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import type { SheetContext } from '../sheet/technique.ts';
import { FIGURES } from './figures.ts';
import { EM } from './font.ts';
import { fitted, printed, setCentred, setLine, widthOf, type Type } from './text.ts';
import type { Typefaces } from './typefaces.ts';

export const BADGE_RADIUS = 11;
const GATE_RADIUS = 16;

/** Type whose figures stand so many sheet units tall. */
export function figuresOf({ figures: font = FIGURES }: Typefaces, tall: number): Type {
  return { font, size: (tall * EM) / -boundsOfPath(font.glyph('7').outline).top };
}

/** A disc for a place, and a shield for a gate. */
function plainBadge({ inks }: SheetContext, radius: number, role: 'place' | 'gate'): Drawing {
  const [side, top, tip] = [0.82 * radius, -0.85 * radius, 1.1 * radius];
  const path =
    role === 'place'
      ? ellipse(0, 0, radius - 1)
      : trace`M${-side} ${top}L${side} ${top}Q${1.1 * side} ${0.6 * radius} 0 ${tip}Q${-1.1 * side} ${0.6 * radius} ${-side} ${top}Z`;
  const [ground, figure] = inks.badge;
  return [stroked(path, figure, 0.2 * radius), { path, fill: ground }];
}

/** A place's number or a gate's letter, as it stands on the map and in the key. */
export function drawBadge(
  sheet: SheetContext,
  sign: number | string,
  [x, y]: Point,
  radius: number = BADGE_RADIUS,
): Drawing {
  const { badge = plainBadge } = sheet.technique;
  const isPlace = typeof sign === 'number';
  const full = figuresOf(sheet.typefaces, radius * (isPlace ? 1 : 0.88));
  const type = fitted(String(sign), { ...full, tracking: -0.04 }, 1.42 * radius);
  const drop = (radius * (isPlace ? 0.5 : 0.4) * type.size) / full.size;
  return [
    placed(placing([x, y]), badge(sheet, radius, isPlace ? 'place' : 'gate')),
    printed(
      setCentred(String(sign), type, [x, y + drop]),
      (!isPlace && sheet.inks.gateLetter) || sheet.inks.badge[1],
    ),
  ];
}

const NEEDS_TALL = 12;
const needsOf = (needs: readonly number[]): string => needs.join('+');

export function gateTagSize(typefaces: Typefaces, needs: readonly number[]): Point {
  const width = widthOf(needsOf(needs), figuresOf(typefaces, NEEDS_TALL));
  return [2.2 * GATE_RADIUS + width + 5, 2.2 * GATE_RADIUS];
}

/** The gate's letter, and after it the numbers of the places that open it. */
export function drawGateTag(
  sheet: SheetContext,
  letter: string,
  needs: readonly number[],
  { left, top }: Box,
): Drawing {
  const [x, y] = [left + 1.05 * GATE_RADIUS, top + 1.05 * GATE_RADIUS];
  const { colour, halo } = sheet.inks.placeName;
  const type = figuresOf(sheet.typefaces, NEEDS_TALL);
  return [
    printed(
      setLine(needsOf(needs), type, [x + 1.15 * GATE_RADIUS + 2, y + NEEDS_TALL / 2]),
      colour,
      halo,
    ),
    drawBadge(sheet, letter, [x, y], GATE_RADIUS),
  ];
}
