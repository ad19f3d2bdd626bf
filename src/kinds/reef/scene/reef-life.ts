import { spaced, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { around, curve, ellipse, pinprick, polygon, segment } from '../../../scene/path.ts';
import type { Pen } from '../../../scene/pen.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { limb, puff, star } from '../../../symbols/kit/outlines.ts';
import { boulder } from '../../../symbols/props/small-things.ts';
import type { ReefTheme } from '../themes.ts';

/** One small thing on a reef, about 16 units wide, in the material `flower`, for which each has one of its own. */
export type Growth = (pen: Pen, random: Random, theme: ReefTheme) => void;

const brain: Growth = (pen, random) => {
  pen.shape(trace`M-6.5 1C-8 -9 8 -9 6.5 1Q0 4 -6.5 1Z`, 'flower', 'mid', 'hair');
  pen.patch(ellipse(-1.5, -3.4, 3.4, 2), 'flower', 'light');
  const folds = [-3.6, -1.4, 0.6].map((y, row) =>
    curve(
      spaced(-3 - row, 3 + row, 6).map((x, index) => [
        x,
        y + (index % 2 ? 1.3 : -1.3) * random.between(0.6, 1),
      ]),
    ),
  );
  pen.stroke(folds, 0.55, 'flower', 'shade');
};

const staghorn: Growth = (pen, random) => {
  const boughs = [-2.6, -1.95, -1.25, -0.55].map((angle) => {
    const knee = around([0, 1], angle, random.between(4, 5.5));
    return [
      curve([[0, 2], knee, around(knee, angle + 0.45, 4.4)]),
      segment(knee, around(knee, angle - 0.5, random.between(2.5, 4))),
    ];
  });
  pen.rod(boughs, 1.3, 'flower', 'light');
};

const fan: Growth = (pen, random) => {
  const rim = spaced(-2.65, -0.5, 7).map((angle) => around([0, 2], angle, random.between(9, 11.5)));
  pen.shape(trace`${curve([[0, 2], ...rim, [0, 2]])}Z`, 'flower', 'mid', 'hair');
  pen.stroke(
    rim.slice(1, -1).map(([x, y]) => segment([0, 2], [x * 0.85, y * 0.85])),
    0.5,
    'flower',
    'shade',
  );
};

const cushion: Growth = (pen, random) => {
  pen.shape(puff(random, 0, -1, 7.5, 5), 'flower', 'mid', 'hair');
  pen.patch(puff(random, -1, -2.2, 4.6, 2.8), 'flower', 'light');
  pen.stroke(pointList`-3 -2, 0 -2, 3 -2, -1.5 1, 2 1`.map(pinprick), 0.9, 'flower', 'shade');
};

const tubes: Growth = (pen, random) => {
  for (const x of [0, -3.2, 3.2]) {
    const top: Point = [x * 1.4, -random.between(4, 6) - (x === 0 ? 3 : 0)];
    pen.shape(limb(segment([x * 0.6, 2], top), 2.4, 3.6), 'flower', 'mid', 'hair');
    pen.shape(ellipse(...top, 1.8, 1), 'flower', 'shade', 'hair');
  }
};

const starfish: Growth = (pen) => pen.shape(star(0, 0, 5, 5, 0.42), 'flower', 'light', 'hair');

/** Streams to the east; it is turned to lie with the wind. */
const frond: Growth = (pen, random) => {
  for (const side of [-1, 1, 0]) {
    const sway = random.between(5, 8);
    const spine = trace`M-9 0C-3 ${side * 3 - sway} 2 ${side * 4 + sway} ${random.between(9, 14) - 3 * Math.abs(side)} ${side * 4.5 - 1}`;
    pen.shape(limb(spine, 0.5, 2.6, 3.6, 2.6, 0.2), 'flower', side === 0 ? 'light' : 'mid', 'hair');
  }
  pen.shape(ellipse(-9, 0, 1.4), 'flower', 'light', 'hair');
};

const columns: Growth = (pen, random) => {
  for (const [x, y] of pointList`0 -2.5, -4.4 0, 4.4 0.4, 0 2.6`) {
    const height = random.between(2, 6) + (y < 0 ? 4 : 0);
    const top = spaced(0, 5, 6).map((corner) =>
      around([x, y - height], (corner * Math.PI) / 3, 3, 1.7),
    );
    pen.shape(
      polygon([top[0], [x + 3, y], [x + 1.5, y + 1.5], [x - 1.5, y + 1.5], [x - 3, y], top[3]]),
      'rock',
      'shade',
      'hair',
    );
    pen.line([segment(top[2], [x - 1.5, y + 1.5]), segment(top[1], [x + 1.5, y + 1.5])]);
    pen.shape(polygon(top), 'rock', 'light', 'hair');
  }
};

const stone: Growth = (pen, random, theme) => boulder(pen, theme, random);

const skerry: Growth = (pen, random, theme) => {
  pen.stroke(ellipse(0, 0.5, 12, 4.4), 1.2, 'foam');
  boulder(pen, theme, random);
};

const berg: Growth = (pen, random) => {
  const summit: Point = [random.spread(3), -random.between(12, 18)];
  const shoulder: Point = [random.between(5, 7), -random.between(6, 11)];
  const outline = trace`M-10 1L-7 ${-random.between(5, 9)} -4 -7 ${summit} 3.6 -6.5 ${shoulder} 10 1 1 3.6Z`;
  pen.patch(outline, 'snow');
  pen.patch(trace`M${summit}L3.6 -6.5 ${shoulder} 10 1 1 3.6 2 -2 -0.5 -6Z`, 'water', 'shade');
  pen.line(outline, 'fine');
};

export interface Habit {
  draw: Growth;
  /** Its share of all that is strewn, and its size. */
  weight: number;
  size: number;
  /** True if it lies along the wind. */
  streams?: boolean;
  /** True if it stands out of the water, and so is not dimmed by it. */
  dries?: boolean;
}

export const HABITS: Record<ReefTheme['waters'], Habit[]> = {
  tropical: [
    { draw: brain, weight: 3, size: 0.85 },
    { draw: staghorn, weight: 3, size: 0.9 },
    { draw: fan, weight: 1.6, size: 0.85 },
    { draw: cushion, weight: 4, size: 0.9 },
    { draw: tubes, weight: 1, size: 0.8 },
    { draw: starfish, weight: 0.3, size: 0.8 },
  ],
  volcanic: [
    { draw: columns, weight: 5, size: 1.05, dries: true },
    { draw: stone, weight: 2, size: 0.62, dries: true },
    { draw: tubes, weight: 0.7, size: 0.75 },
    { draw: staghorn, weight: 0.5, size: 0.75 },
  ],
  kelp: [
    { draw: frond, weight: 10, size: 1.05, streams: true },
    { draw: skerry, weight: 1.3, size: 0.95, dries: true },
  ],
  ice: [{ draw: berg, weight: 1, size: 1.15, dries: true }],
};
