import { grown, overlaps, type Box } from '../../geometry/box.ts';
import { filled, gradient, placed, type Drawing, type Stop } from '../../output/drawing.ts';
import { placing, rectangle } from '../../scene/path.ts';
import { blend } from '../shared/colour.ts';
import type { Print } from './blocks.ts';
import type { IsClear } from './clearance.ts';
import { roundedBox } from './knife.ts';

const BANKS = 3;
const TRIES = 260;

/** Banks of mist, each a few level bars. They are the longest that hide nothing, and like to enter from a side. */
export function mistBanks({ width, height, unit, random }: Print, isClear: IsClear): Box[][] {
  const stream = random.fork('mist');
  const stride = 14 * unit;
  const barFrom = (x: number, top: number, thick: number, longest: number): Box => {
    const bar = { left: x, right: x, top, bottom: top + thick };
    const isFree = (at: number): boolean =>
      Math.abs(at - width / 2) < width / 2 + 12 * stride &&
      isClear({ ...bar, left: at - stride, right: at + stride });
    if (!isFree(x)) return bar;
    while (bar.right - x < longest / 2 && isFree(bar.right + stride)) bar.right += stride;
    while (bar.right - bar.left < longest && isFree(bar.left - stride)) bar.left -= stride;
    return bar;
  };
  const lengthOf = ({ left, right }: Box): number => Math.min(right, width) - Math.max(left, 0);
  const candidates = Array.from({ length: TRIES }, () => {
    const [top, thick] = [stream.between(0.06, 0.97) * height, stream.between(15, 22) * unit];
    const main = barFrom(stream.next() * width, top, thick, stream.between(440, 860) * unit);
    const span = main.right - main.left;
    const others = [-1, 1].map((side) => {
      const x = main.left + span * (0.5 + stream.pick([-1, 1]) * stream.between(0.28, 0.48));
      return barFrom(x, top + side * thick, thick, span * stream.between(0.45, 0.8));
    });
    const bars = [main, ...others].filter((bar) => lengthOf(bar) > 130 * unit);
    const entering = main.left < 0 || main.right > width ? 2.2 : 1;
    const worth = bars.reduce((sum, bar) => sum + lengthOf(bar), 0) * entering;
    return {
      main,
      bars,
      worth: bars.length > 1 && span > 280 * unit ? worth * stream.between(0.6, 1) : 0,
    };
  }).sort((a, b) => b.worth - a.worth);
  const chosen: typeof candidates = [];
  for (const each of candidates) {
    const isApart = chosen.every(({ main }) => !overlaps(grown(main, 130 * unit), each.main));
    if (each.worth > 0 && isApart && chosen.length < BANKS) chosen.push(each);
  }
  return chosen.map(({ bars }) => bars);
}

/** Level bands with no key line, stepped one above another, and wiped away at both ends. */
export function drawMist({ inks: { mist, paper } }: Print, banks: readonly Box[][]): Drawing {
  return banks.map((bars) =>
    bars
      .toSorted((a, b) => a.top - b.top)
      .map(({ left, top, right, bottom }, step) => {
        const [ink, length] = [blend(paper, mist, 0.3 - 0.15 * step), right - left];
        const stops: Stop[] = [
          [0, ink, 0.08],
          [0.28, ink, 0.84],
          [0.72, ink, 0.84],
          [1, ink, 0.08],
        ];
        const band = roundedBox(
          { left: 0, top: 0, right: length, bottom: bottom - top },
          (bottom - top) / 2,
          false,
        );
        return placed(
          placing([left, top]),
          filled(band, { type: 'stripes', step: [length, 0], stops }),
        );
      }),
  );
}

/** One straight band of colour, wiped down from the top edge. It is a glaze, so the land still shows under what stands there. */
export function drawSky({ inks: { sky }, width, height, unit }: Print): Drawing {
  const fill = gradient('downward', [0.1, sky], [0.45, sky, 0.4], [1, sky, 0]);
  const depth = Math.min(0.06 * height, 62 * unit);
  return filled(rectangle(-unit, -unit, width + 2 * unit, depth), fill);
}
