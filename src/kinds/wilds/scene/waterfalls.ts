import type { Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Marks } from '../../../scene/marks.ts';
import { polygonBetween, shifted, type Path } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { lobed } from '../../../symbols/props/foliage.ts';
import { FACE_ROWS, type Waterfall, type WildsMap } from '../map.ts';
import type { WildsContext } from './context.ts';

/** What each liquid is made of as it falls. */
export const FALLING = {
  water: { body: 'water', streak: 'foam', spray: 'foam' },
  ice: { body: 'snow', streak: 'water', spray: 'foam' },
  lava: { body: 'fire', streak: 'fire', spray: 'fire' },
} as const;

export function drawWaterfalls({ map, random }: WildsContext): Marks {
  const pen = new Pen();
  const stream = random.fork('waterfalls');
  for (const waterfall of map.waterfalls) fall(pen, waterfall, map.liquid, stream);
  return pen.marks;
}

function fall(
  pen: Pen,
  { at, width, drop }: Waterfall,
  liquid: WildsMap['liquid'],
  random: Random,
): void {
  const [x, lip] = inUnits(at);
  const [top, foot, half] = [lip - 6, lip + drop * FACE_ROWS * CELL + 3, (width * CELL) / 2];
  const { body, streak, spray } = FALLING[liquid];
  const thread = (aside: number, from: number, to: number): Path =>
    trace`M${x + aside * 0.85} ${from}Q${x + aside * 1.1} ${from + 6} ${x + aside * 1.25} ${to}`;
  const flank = (out: number): Point[] =>
    pointList`${x + out * 0.8} ${top}, ${x + out * 1.08} ${top + 9}, ${x + out * 1.25} ${foot}`;

  pen.patch(polygonBetween(flank(half), flank(-half)), body, liquid === 'lava' ? 'mid' : 'light');
  for (let aside = -half + 2; aside < half - 1; aside += 2.6) {
    const from = top + random.between(2, 9);
    const to = random.chance(0.6) ? foot : (from + foot) / 2 + 4;
    pen.stroke(thread(aside, from, to), random.between(0.5, 1.3), streak, 'light');
  }
  for (const side of [-1, 1]) pen.line(thread(side * half, top, foot), 'fine');
  const ripples = [7, 11].map(
    (out) => trace`M${-half - out} ${out * 0.4}Q0 ${out * 1.7} ${half + out} ${out * 0.4}`,
  );
  pen.stroke(shifted(ripples, x, foot), 0.7, spray, 'light');
  for (const aside of [-1, 1]) {
    const at: Point = [x + aside * half * 1.05, foot - 2];
    pen.shape(lobed(at, half * 0.75, random.between(5, 7), 7, random), spray, 'mid', 'hair');
  }
  pen.patch(lobed([x, foot], half * 1.25, 6, 9, random), spray, 'light');
}
