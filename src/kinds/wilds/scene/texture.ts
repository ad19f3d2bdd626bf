import type { Point } from '../../../geometry/point.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { inUnits } from '../../../scene/field.ts';
import { streak, texture, type Marks } from '../../../scene/marks.ts';
import { darker, lighter } from '../../../scene/materials.ts';
import { curve, polyline, segment, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import type { Theme } from '../../../themes/traits.ts';
import type { WildsContext } from './context.ts';

type GroundMark = (at: Point, random: Random) => Path;

const tuft: GroundMark = ([x, y], random) =>
  [-1, 0, 1].map((blade) =>
    segment(
      [x + blade * 1.3, y],
      [x + blade * 2.6 + random.spread(0.6), y - random.between(2.2, 4.4) + Math.abs(blade)],
    ),
  );

const grains: GroundMark = ([x, y], random) =>
  [0, 1, 2].map(() => {
    const [left, top] = [x + random.spread(5), y + random.spread(3)];
    return segment([left, top], [left + 0.7, top]);
  });

const ripples: GroundMark = ([x, y], random) =>
  [0, 1].map((row) => {
    const [left, top, run] = [x + row * 4, y + row * 3.2, random.between(3, 6)];
    return curve([
      [left - run * 1.5, top + 0.6],
      [left - run / 2, top - 2],
      [left + run / 2, top + 1.2],
      [left + run * 1.5, top - 1],
    ]);
  });

const drift: GroundMark = ([x, y], random) => {
  const run = random.between(4, 9);
  return trace`M${x - run} ${y}q${run} -3 ${2 * run} 0.5`;
};

const crack: GroundMark = ([x, y], random) => [
  polyline([
    [x - 6, y + random.spread(2)],
    [x - 2, y + random.spread(2)],
    [x, y],
    [x + 6, y + random.spread(3)],
  ]),
  segment([x, y], [x + random.spread(3), y + 3.5]),
];

const marsh: GroundMark = (at, random) => [
  tuft(at, random),
  segment([at[0] - 5, at[1] + 1], [at[0] + 5, at[1] + 1]),
  segment([at[0] - 2, at[1] + 3], [at[0] + 3, at[1] + 3]),
];

const MARKS: Record<Theme['ground'], readonly GroundMark[]> = {
  grass: [tuft, tuft, tuft, grains],
  moss: [tuft, grains],
  heath: [tuft, tuft, grains],
  dirt: [grains, grains, tuft, crack],
  mud: [marsh, tuft],
  sand: [ripples, grains],
  ash: [crack, grains, grains],
  snow: [drift, drift, grains],
};
const BLOOMING: readonly Theme['ground'][] = ['grass', 'moss', 'heath'];
const MARK_CHANCE = 0.075;

/** Small pen marks that say what the ground is, in drifts, with flowers in their season. */
export function drawTexture({ map, grid, random }: WildsContext): Marks {
  const { ground, season } = map.theme;
  const stream = random.fork('texture');
  const drifts = noiseField(grid, stream, 11);
  const blooms = BLOOMING.includes(ground) && season !== 'winter';
  const [marks, pale, flowers]: Path[][] = [[], [], []];
  for (let cell = 0; cell < grid.size; cell++) {
    if (map.water[cell]) continue;
    const [x, y] = inUnits(grid.centre(cell));
    const at: Point = [x + stream.spread(5), y + stream.spread(5)];
    if (stream.chance(MARK_CHANCE * (1 + 1.6 * drifts[cell])))
      (stream.chance(0.72) ? marks : pale).push(stream.pick(MARKS[ground])(at, stream));
    else if (blooms && stream.chance(-0.4 * drifts[cell] - 0.16)) flowers.push(grains(at, stream));
  }
  return [
    texture(marks, darker('patch', 1.25), 0.75, 0.7),
    streak(pale, lighter('meadow', 2), 0.8, 0.75),
    streak(flowers, 'flower', 1.7, 0.9),
  ];
}
