import { between, moved, spaced, type Point } from '../../geometry/point.ts';
import { ellipse, polygon, rectangle, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, flatTop, form } from '../kit/forms.ts';
import { ivy } from '../kit/plants.ts';
import { brazier, flame } from '../kit/props.ts';
import { rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { steps } from '../kit/walls.ts';
import { annex, inGrounds } from './grounds.ts';

/** Whole and capped, or fallen in at the top if `standing` is less than 1. */
function pyramidOf(art: SymbolPen, half: number, height: number, standing: number): void {
  const corner = art.random.between(-0.1, 0.45) * half;
  const [left, near, right] = pointList`${-half} -2, ${corner} 14, ${half} -6`;
  const course = (foot: Point, share: number): Point => between(foot, [0, -height], share);
  const joints = spaced(0, Math.min(0.78, standing - 0.1), Math.round(height / 6)).flatMap(
    (share) => {
      const [from, middle, to] = [left, near, right].map((point) => course(point, share));
      const ticks = spaced(0.08, 0.92, Math.round(8 * (1 - share))).map((along) => {
        const [x, y] = between(from, middle, along + art.random.spread(0.04));
        return art.random.chance(0.6) ? segment([x, y], [x + 0.8, y - 4]) : [];
      });
      return [segment(from, middle), segment(middle, to), ...ticks];
    },
  );
  const brow = [
    course(left, standing),
    course(near, standing),
    course(right, standing < 1 ? standing - 0.1 : 1),
  ];
  art.outlined(() => {
    if (standing < 1) flatTop(art, polygon([...brow, moved(brow[0], [1, -0.5], 12)]), 'stone');
    art.shape(polygon([left, near, brow[1], brow[0]]), 'stone', 'light', 'fine');
    art.shape(polygon([near, right, brow[2], brow[1]]), 'stone', 'shade', 'fine');
  });
  art.stroke(joints, 0.3, 'void');
  if (standing < 1) return rubble(art.at(...brow[1]), 5, 2);
  const [level, casing] = art.random.pick([
    [0.8, 'gold'],
    [0.6, 'bone'],
  ] as const);
  for (const side of [-1, 1]) {
    const cap = polygon([
      course(side < 0 ? left : right, level),
      course(near, level),
      [0, -height],
    ]);
    art.shape(cap, art.snowy ? 'snow' : casing, art.flank(side));
  }
}

export function pyramid(given: SymbolPen): void {
  const art = given.unmirrored();
  const { random } = art;
  const half = random.between(28, 45);
  const main = art.at(-given.hand * (46 - half), 0);
  castShadow(main.at(4, 2), half * 0.85, 36);
  for (const x of spaced(26, 4, random.int(half > 38 ? 0 : 1, 2)).reverse())
    pyramidOf(art.at(given.hand * x, -24 + x / 2, 0.5), 42, random.between(55, 78), 1);
  pyramidOf(
    main,
    half,
    half * random.between(1.35, 1.8),
    random.chance(0.35) ? random.between(0.62, 0.8) : 1,
  );
  const porch = main.plane([-half * 0.42, 9], [1, 0.26]).at(0, 0, random.between(0.7, 1));
  form(porch, trace`M-10 0L-8 -17 -10 -20 10 -20 8 -17 10 0Z`, 'stone', { shade: 0.15 });
  porch.shape(rectangle(-3.6, -12, 7.2, 12), 'void');
  porch.shape(trace`M-7 -16.6L7 -16.6 0 -14Z`, 'gold');
  for (const x of [-14, 14]) brazier(porch.at(x, 4));
  ivy(main.at(4, 12), 12, random.between(8, 28));
  annex(art.at(given.hand * 34, 13, 0.9), ['grove', 'columns', 'ruin', 'stone']);
  rubble(art.at(12, 18), 6, 3);
}

const ROOF_COMBS = [
  trace`M-14 -14L-12 -20 -7 -20 -6 -26 -2 -26 -2 -29 4 -29 4 -26 8 -26 9 -20 14 -20 16 -14Z`,
  trace`M-14 -14L-15 -26 -10 -26 -10 -22 -2 -22 -2 -26 4 -26 4 -22 12 -22 12 -26 17 -26 16 -14Z`,
  trace`M-15 -14L-8 -23 -6 -35 8 -35 10 -23 17 -14Z`,
];

export function stepTemple(given: SymbolPen): void {
  const base = given.random.between(27, 44);
  inGrounds(given, base, ['grove', 'columns', 'ruin', 'stone'], (site) => terraces(site, base));
}

function terraces(art: SymbolPen, base: number): void {
  const { random } = art;
  const tiers = random.int(3, Math.round(art.headroom / 15));
  const rise = random.between(8, 10.5);
  castShadow(art.at(0, 6), base, 40);
  spaced(base, random.between(15, 22), tiers).forEach((half, tier) => {
    const level = art.at(0, 14 - tier * (rise + 2)).unmirrored();
    level.outlined(() => {
      level.shape(
        trace`M${1 - half} ${-rise}L${6 - half} ${-rise - 6} ${half - 1} ${-rise - 6} ${half - 7} ${-rise}Z`,
        art.snowy ? 'snow' : 'stone',
        'light',
      );
      level.shape(
        trace`M${half - 5} 0L${half - 7} ${-rise} ${half - 1} ${-rise - 6} ${half + 2} -7Z`,
        'stone',
        'shade',
      );
      level.shape(
        trace`M${-half - 1} 0L${1 - half} ${-rise} ${half - 7} ${-rise} ${half - 5} 0Z`,
        'stone',
      );
    });
    level.shape(rectangle(1 - half, 1.4 - rise, 2 * half - 8, 1.8), 'roof');
    level.stroke(
      spaced(5 - half, half - 13, Math.round(half / 4)).map((x) =>
        rectangle(x, 5 - rise, 3.4, rise - 7),
      ),
      0.5,
      'stone',
      'shade',
    );
    if (random.chance(0.8)) ivy(level.at(random.pick([-1, 1]) * (half - 9) - 3, 0), 9, rise + 2);
  });
  const front = art.unmirrored().at(-3, 0);
  const summit = front.at(0, 14 - tiers * (rise + 2));
  form(summit, trace`M-12 0L-11 -15 13 -15 14 0Z`, 'stone', { shade: 0.2 });
  form(summit, random.pick(ROOF_COMBS), random.pick(['roof', 'stone', 'gold']), { shade: 0.2 });
  summit.shape(ellipse(1, -18.6, 2.6), 'gold', 'mid', 'fine');
  summit.shape(rectangle(-4.6, -11, 10, 11), 'void');
  flame(summit.at(0.4, 0, 0.75));
  const climb = tiers * (rise + 2) + 5;
  steps(front.at(0, 19), 19, climb, 0.6);
  front.rod(trace`M-10 19L-6.4 ${19 - climb}M10 19L6.4 ${19 - climb}`, 1.8, 'stone');
  for (const x of [-17, 17]) brazier(front.at(x, 21, 1.1));
}
