import type { ReefLife, SeaDepth } from '../../../scene/materials.ts';
import type { SceneSetting } from '../../../scene/setting.ts';
import { blend } from '../colour.ts';
import type { CountryColours } from './country.ts';
import { numberedColours, type Palette } from './palette.ts';

/** The colours of one kind of waters, by daylight. */
interface Sea {
  /** From the shoalest water to the deepest. */
  depths: readonly [string, string, string, string, string];
  reefs: Pick<Palette, 'reef' | 'reefGrowth' | 'reefCrest' | 'reefEdge'>;
  /** For single corals, weeds and stones. */
  life: readonly string[];
  /** The course and its edge, and what shines in the water after dark. */
  accents: Pick<Palette, 'course' | 'courseEdge' | 'gleam'>;
  land: Partial<Palette>;
}

const SEAS: Record<NonNullable<SceneSetting['sea']>['waters'], Sea> = {
  tropical: {
    depths: ['#8fe4d4', '#40c2c4', '#229cba', '#1c79ac', '#174c8a'],
    reefs: { reef: '#4fb8b4', reefGrowth: '#9cb0a4', reefCrest: '#d48c96', reefEdge: '#17646f' },
    life: ['#a877c0', '#e26f8e', '#f0836e', '#f2ac62', '#d9c964'],
    accents: { course: '#c8281e', courseEdge: '#fff8e2', gleam: '#5ff2dc' },
    land: { sand: '#f9ecc0', border: '#14566a' },
  },
  volcanic: {
    depths: ['#74c0b0', '#3c9ca0', '#277888', '#22506e', '#1f2848'],
    reefs: { reef: '#2a3e4c', reefGrowth: '#263240', reefCrest: '#20242e', reefEdge: '#1c3244' },
    life: ['#5c5460', '#6f666e', '#7d6660', '#e2683a', '#dfb848'],
    accents: { course: '#ffc94a', courseEdge: '#2a1c22', gleam: '#ff9a4a' },
    land: { sand: '#a3968c', rock: '#6a6068', slope: '#71636a', border: '#61231f' },
  },
  kelp: {
    depths: ['#6cbcbc', '#4098a8', '#2f7694', '#285e80', '#1b3a58'],
    reefs: { reef: '#1f6470', reefGrowth: '#18545e', reefCrest: '#124448', reefEdge: '#17505c' },
    life: ['#256a5e', '#2f745a', '#447a54', '#587a4c', '#2c6252'],
    accents: { course: '#b3201a', courseEdge: '#fff8e2', gleam: '#8ff0b4' },
    land: { sand: '#d8cdac', border: '#35503c' },
  },
  ice: {
    depths: ['#7cc0dc', '#4898c4', '#3274aa', '#25568e', '#172f5c'],
    reefs: { reef: '#98cce2', reefGrowth: '#b4dcec', reefCrest: '#d0e8f2', reefEdge: '#4f8cb4' },
    life: ['#e8f5fa', '#d8edf6', '#c8e4f2', '#e0f0f8', '#bcdeee'],
    accents: { course: '#d42a22', courseEdge: '#ffffff', gleam: '#7df5c0' },
    land: { border: '#27466f' },
  },
};

/** What the season and the weather stir into the water. */
const SEASON_TINTS: Record<SceneSetting['season'], [string, number]> = {
  spring: ['#4fc79a', 0.09],
  summer: ['#2fb6ee', 0.06],
  autumn: ['#6f8a6a', 0.09],
  winter: ['#5a68a8', 0.11],
};
const GALE_TINT = ['#48606e', 0.14] as const;

/** How much of the biome's own water is stirred in too. */
const LOCAL_COLOUR = 0.24;

type SeaMaterial = SeaDepth | ReefLife | keyof Sea['reefs'] | keyof Sea['accents'];

/** In a setting with a sea, its colours also replace those of the country's water and shores. */
export function seaColours(
  setting: SceneSetting,
  { shallows, water, deeps, sand }: CountryColours,
): Pick<Palette, SeaMaterial> & Partial<Palette> {
  const local = [shallows, shallows, water, deeps, deeps];
  const sea = SEAS[setting.sea?.waters ?? 'tropical'];
  const depths = sea.depths.map((colour, index) => {
    const stirred = blend(colour, local[index], index === 4 ? LOCAL_COLOUR / 2 : LOCAL_COLOUR);
    const seasoned = blend(stirred, ...SEASON_TINTS[setting.season]);
    return setting.sea?.stormy ? blend(seasoned, ...GALE_TINT) : seasoned;
  });
  const shores = { ...sea.land, ...(setting.ground === 'snow' && { sand }) };
  return {
    ...numberedColours('sea', 5, depths),
    ...numberedColours('reefLife', 5, sea.life),
    ...sea.reefs,
    ...sea.accents,
    ...(setting.sea && { ...shores, shallows: depths[0], water: depths[1], deeps: depths[4] }),
  };
}
