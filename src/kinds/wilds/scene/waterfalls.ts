import type { Random } from '../../../random/random.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Marks } from '../../../scene/marks.ts';
import { curve, polygon, type Path } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { lobed } from '../../../symbols/props/foliage.ts';
import { FACE_ROWS, type Waterfall } from '../map.ts';
import type { WildsContext } from './context.ts';

export function drawWaterfalls({ map, random }: WildsContext): Marks {
  const pen = new Pen();
  const stream = random.fork('waterfalls');
  for (const waterfall of map.waterfalls) fall(pen, waterfall, map.liquid, stream);
  return pen.marks;
}

function fall(
  pen: Pen,
  { at, width, drop }: Waterfall,
  liquid: WildsContext['map']['liquid'],
  random: Random,
): void {
  const [x, lip] = inUnits(at);
  const [top, foot, half] = [lip - 6, lip + drop * FACE_ROWS * CELL + 3, (width * CELL) / 2];
  const [body, streak] =
    liquid === 'lava'
      ? (['fire', 'fire'] as const)
      : liquid === 'ice'
        ? (['snow', 'water'] as const)
        : (['water', 'foam'] as const);
  const thread = (aside: number, from: number, to: number): Path =>
    curve([
      [x + aside * 0.85, from],
      [x + aside * 1.1, from + 6],
      [x + aside * 1.25, to],
    ]);

  pen.patch(
    polygon([
      [x - half * 0.8, top],
      [x + half * 0.8, top],
      [x + half * 1.08, top + 9],
      [x + half * 1.25, foot],
      [x - half * 1.25, foot],
      [x - half * 1.08, top + 9],
    ]),
    body,
    liquid === 'lava' ? 'mid' : 'light',
  );
  for (let aside = -half + 2; aside < half - 1; aside += 2.6) {
    const from = top + random.between(2, 9);
    pen.stroke(
      thread(aside, from, random.chance(0.6) ? foot : (from + foot) / 2 + 4),
      random.between(0.5, 1.3),
      streak,
      'light',
    );
  }
  for (const side of [-1, 1]) pen.line(thread(side * half, top, foot), 'fine');
  const spray = liquid === 'lava' ? 'fire' : 'foam';
  pen.stroke(
    [7, 11].map((out) =>
      curve([
        [x - half - out, foot + out * 0.4],
        [x, foot + out * 1.7],
        [x + half + out, foot + out * 0.4],
      ]),
    ),
    0.7,
    spray,
    'light',
  );
  for (const aside of [-1, 1])
    pen.shape(
      lobed([x + aside * half * 1.05, foot - 2], half * 0.75, random.between(5, 7), 7, random),
      spray,
      'mid',
      'hair',
    );
  pen.patch(lobed([x, foot], half * 1.25, 6, 9, random), spray, 'light');
}
