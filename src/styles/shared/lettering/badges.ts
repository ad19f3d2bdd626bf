import type { Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import { ellipse, rectangle, segment, shifted } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import type { Inks } from '../sheet/inks.ts';
import { FELL } from './fell.ts';
import { printed, setCentred } from './text.ts';

export const BADGE_RADIUS = 10;
const TAG = { halfHeight: 10.5, lock: 20, letter: 19, badge: 7.8, pitch: 17 };

/** A place's number, as it stands on the map and in the key. */
export function drawBadge(
  inks: Inks,
  number: number,
  [x, y]: Point,
  radius: number = BADGE_RADIUS,
): Drawing {
  const disc = ellipse(x, y, radius);
  const [fill, figure] = inks.badge;
  // The font's old-style figures hang at different heights.
  const drop = [3, 4, 5, 7, 9].includes(number) ? 0.2 : [6, 8].includes(number) ? 0.56 : 0.38;
  const size = radius * (number > 9 ? 1.5 : 1.7);
  const letters = setCentred(String(number), { font: FELL.roman, size }, [x, y + drop * radius]);
  return [
    stroked(disc, inks.paper, radius * 0.26),
    filled(disc, fill),
    printed(letters, figure, { colour: figure, width: 0.03, opacity: 1 }),
  ];
}

export function gateTagSize(needs: number): Point {
  return [TAG.lock + TAG.letter + needs * TAG.pitch + 3, 2 * TAG.halfHeight];
}

/** A padlock, the gate's letter, and the numbers of the places that open it. */
export function drawGateTag(
  inks: Inks,
  text: string,
  needs: readonly number[],
  { left, right, top }: Box,
): Drawing {
  const [x, y] = [left + 12, top + TAG.halfHeight];
  const spine = segment([left + TAG.halfHeight, y], [right - TAG.halfHeight, y]);
  const shackle = shifted(trace`M-3 -1Q-3 -6.5 0 -6.5 3 -6.5 3 -1`, x, y);
  const start = left + TAG.lock;
  const letter = setCentred(text, { font: FELL.roman, size: 19 }, [
    start + 0.42 * TAG.letter,
    y + 6.4,
  ]);
  return [
    stroked(spine, inks.lettering, 2 * TAG.halfHeight),
    stroked(spine, inks.paper, 2 * TAG.halfHeight - 2),
    stroked(shackle, inks.lettering, 1.5),
    filled(rectangle(x - 4.8, y - 1.6, 9.6, 7.4), inks.lettering),
    stroked(segment([x, y + 1], [x, y + 3]), inks.paper, 1.5),
    printed(letter, inks.lettering, { colour: inks.lettering, width: 0.03, opacity: 1 }),
    needs.map((number, index) =>
      drawBadge(inks, number, [start + TAG.letter + (index + 0.42) * TAG.pitch, y], TAG.badge),
    ),
  ];
}
