import { spaced, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Material } from '../../scene/materials.ts';
import { around, blob, ellipse, type Path } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { puff } from '../kit/outlines.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { muscle } from './body.ts';

/** A four-footed beast's measures, in drawing units. */
interface Grazer {
  hide: Material;
  /** Half its length, the depth of its chest, and the lengths of its legs and neck. */
  half: number;
  chest: number;
  legs: number;
  neck: number;
  hump?: number;
  /** They stand on its brow, and it looks east. */
  horns?: Path;
  coat?: 'wool' | 'patches';
}

const ANTLERS = trace`M0 0Q-2.6 -2 -2 -5M-1.6 -2L-4 -3M0.4 0Q2 -2 1.4 -4.8M1.4 -2.4L3 -3.4`;
const HORNS = trace`M-0.4 0Q-2.2 -0.4 -1.8 -2M0.6 0Q2.2 -0.6 1.8 -2`;
const GRAZERS = {
  sheep: { hide: 'canvas', half: 4.2, chest: 5, legs: 2.2, neck: 2.4, coat: 'wool' },
  cow: { hide: 'canvas', half: 5.4, chest: 5.2, legs: 3, neck: 3, horns: HORNS, coat: 'patches' },
  horse: { hide: 'wood', half: 4.8, chest: 4, legs: 4.6, neck: 5 },
  deer: { hide: 'rust', half: 4.2, chest: 3.5, legs: 4.4, neck: 4.2, horns: ANTLERS },
  reindeer: { hide: 'seal', half: 4.6, chest: 4.2, legs: 3.8, neck: 3.8, horns: ANTLERS },
  ox: { hide: 'trunk', half: 5.4, chest: 5.8, legs: 2.4, neck: 2.6, hump: 2, horns: HORNS },
  goat: { hide: 'bone', half: 3.6, chest: 3.4, legs: 3, neck: 3, horns: trace`M0 0Q-1 -4 -4 -2.6` },
  oryx: {
    hide: 'thatch',
    half: 4.2,
    chest: 3.8,
    legs: 4.2,
    neck: 3.8,
    horns: trace`M0 0L-3 -5.4M0.6 0L-1.6 -5.8`,
  },
  camel: { hide: 'thatch', half: 4.8, chest: 4, legs: 5.6, neck: 6, hump: 5 },
  giraffe: { hide: 'gold', half: 3.8, chest: 4, legs: 6.6, neck: 10, hump: 1, coat: 'patches' },
} satisfies Record<string, Grazer>;

const RANGES: Partial<Record<Country['biome'], readonly (keyof typeof GRAZERS)[]>> = {
  grassland: ['sheep', 'cow', 'horse'],
  highland: ['sheep', 'goat', 'ox'],
  savannah: ['giraffe', 'oryx', 'ox'],
  desert: ['camel', 'camel', 'oryx'],
  badlands: ['horse', 'goat', 'ox'],
};

export function grazerOf({ biome, temperature }: Country, random: Random): Grazer {
  const isCold = temperature === 'freezing' || temperature === 'cold';
  const range = RANGES[biome] ?? (isCold ? (['reindeer', 'ox'] as const) : (['deer'] as const));
  return GRAZERS[random.pick(range)];
}

/** Grazing, walking, looking back or lying down. It faces east. */
export function grazer(
  art: SymbolPen,
  { hide, half, chest, legs, neck, hump = 0, horns, coat }: Grazer,
): void {
  const { random } = art;
  const pose = random.pick(['graze', 'graze', 'walk', 'watch', 'lie']);
  const belly = pose === 'lie' ? 0 : -legs;
  const back = belly - chest;
  const withers: Point = [half * 0.7, back + chest * 0.4];
  const stoop = pose === 'graze' && neck < 8 ? 0.7 : random.between(-1.3, -0.8);
  const poll = around(withers, stoop, neck + 0.8);
  const head = art
    .at(...poll)
    .mirrored(pose === 'watch')
    .tilted(stoop > 0 ? 0.7 : 0);
  const stride = pose === 'walk' ? 1.5 : 0.5;
  const shanks = [-0.72, 0.6].flatMap((along) =>
    [-1, 1].map(
      (step) =>
        trace`M${along * half + step * 0.4} ${belly - 1}L${along * half + step * stride * 0.6 + along * 0.6} ${belly / 2} ${along * half + step * stride} 0`,
    ),
  );
  art.shadow(ellipse(1.2, 0, half * 1.2, 1.3));
  if (pose !== 'lie') art.stroke(shanks, 0.8, 'void');
  art.line(trace`M${-half} ${back + 1}q-1.2 0.6 -1 ${chest * 0.7}`);
  const trunk =
    coat === 'wool'
      ? puff(random, 0, back + chest / 2, half * 1.1, chest * 0.58)
      : blob(
          pointList`${-half * 1.1} ${back}, ${-half * 0.4} ${back + 0.4}, 0.4 ${back - hump}, ${half} ${back - 0.2}, ${half * 1.1} ${belly}, 0 ${belly + 0.4}, ${-half * 1.1} ${belly - 0.2}`,
        );
  const throat = muscle(withers, poll, chest * 0.62, chest * 0.48, 1.5);
  art.line([trunk, throat], 'fine');
  art.patch(throat, hide);
  art.patch(trunk, hide);
  art.patch(ellipse(0.4, belly - 0.9, half * 0.75, 0.8), hide, 'shade');
  if (coat === 'patches')
    art.patch(
      spaced(-0.55, 0.5, 3).map((along) =>
        ellipse(along * half, back + chest * random.between(0.3, 0.6), chest * 0.2),
      ),
      'trunk',
    );
  if (horns && random.chance(0.75)) head.at(0, -0.6).line(horns);
  head.shape(
    trace`M-0.8 -0.4L-1.8 -1.8 0 -1Q1.4 -1 3 0.8L2.4 1.6Q0 1.4 -0.8 -0.4Z`,
    coat === 'wool' ? 'void' : hide,
  );
}
