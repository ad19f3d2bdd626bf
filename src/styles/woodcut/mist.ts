import { grown, overlaps, type Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { filled, gradient, type Drawing } from '../../output/drawing.ts';
import { rectangle } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';

import { blend } from '../shared/colour.ts';
import type { Print } from './blocks.ts';
import type { IsClear } from './clearance.ts';
import { keyLine } from './knife.ts';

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
    const [top, thick] = [stream.between(0.06, 0.97) * height, stream.between(38, 56) * unit];
    const main = barFrom(stream.next() * width, top, thick, stream.between(440, 860) * unit);
    const span = main.right - main.left;
    const others = [-1, 1].map((side) => {
      const x = main.left + span * (0.5 + stream.pick([-1, 1]) * stream.between(0.2, 0.42));
      return barFrom(x, top + side * thick * 0.42, thick, span * stream.between(0.45, 0.8));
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

/** Each bar is cut in long low lobes along its top, runs out to a point, and is wiped away below. */
export function drawMist({ inks, unit, random }: Print, banks: readonly Box[][]): Drawing {
  const { mist, paper, key } = inks;
  const stream = random.fork('lobes');
  const fill = gradient(
    'downward',
    [0, blend(mist, paper, 0.3)],
    [0.35, paper],
    [0.62, paper, 0.95],
    [1, paper, 0],
  );
  return banks
    .flat()
    .toSorted((a, b) => a.top - b.top)
    .map(({ left, top, right, bottom }) => {
      const [length, thick] = [right - left, Math.min(bottom - top, (right - left) / 6.5)];
      const count = Math.max(2, Math.round(length / (125 * unit)));
      const at = (share: number, lift: number): Point => [
        left + share * length,
        bottom - thick * (0.3 + lift * Math.sin(Math.PI * share) ** 0.4),
      ];
      let from = 0;
      const lobes = Array.from({ length: count }, (_, lobe) => {
        const to = lobe === count - 1 ? 1 : (lobe + 1 + stream.spread(0.3)) / count;
        const [rise, span, start] = [stream.between(0.6, 0.8), to - from, from];
        from = to;
        return trace`C${at(start + 0.03 * span, rise)} ${at(to - 0.12 * span, rise)} ${at(Math.min(to, 0.9999), 0.52)}`;
      });
      const crest = trace`M${at(0, 0)}${lobes}`;
      const belly = trace`C${[right - 0.15 * length, bottom]} ${[left + 0.15 * length, bottom]} ${at(0, 0)}`;
      return [filled([crest, belly], fill), filled(keyLine(crest, 0.9 * unit, true), key, 0.75)];
    });
}

/** One straight band of colour, wiped down from the top edge. It is a glaze, so the land still shows under what stands there. */
export function drawSky({ inks: { sky }, width, height, unit }: Print): Drawing {
  const fill = gradient('downward', [0.1, sky], [0.45, sky, 0.4], [1, sky, 0]);
  const depth = Math.min(0.06 * height, 62 * unit);
  return filled(rectangle(-unit, -unit, width + 2 * unit, depth), fill);
}
