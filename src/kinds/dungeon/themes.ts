import { themeLibrary } from '../../themes/library/compose.ts';
import { choice } from '../../themes/library/turns.ts';
import type { ThemeOf } from '../../themes/trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../../themes/traits.ts';
import { choicesAtHome, HUES, oneOf } from '../../underground/themes.ts';

export const DUNGEON_TRAITS = {
  ...COUNTRY_TRAITS,
  purpose: ['crypt', 'temple', 'prison', 'mine', 'flooded-vault'],
  plan: ['symmetric', 'rambling'],
  /** What has broken through it since it was built. */
  breach: ['none', 'chasm', 'river', 'lava'],
  hue: HUES,
  wonder: [
    'effigy',
    'skull',
    'idol',
    'orrery',
    'cage',
    'wheel',
    'kraken',
    'dragon',
    'portal',
    'colossus',
    'forge',
    'crystals',
    'obelisk',
    'giant-sword',
  ],
  size: TRAITS.size,
} as const;
export type DungeonTheme = ThemeOf<typeof DUNGEON_TRAITS>;

const DRY = oneOf('purpose', 'crypt', 'temple', 'prison', 'mine');

export const DUNGEON_LIBRARY = themeLibrary(DUNGEON_TRAITS, [
  ...DUNGEON_TRAITS.purpose.map((value) => choice('purpose', value, 1)),
  ...choicesAtHome('plan', 'purpose', {
    symmetric: [1.2, 'crypt', 'temple', 'prison', 'flooded-vault'],
    rambling: [1, 'crypt', 'prison', 'mine', 'flooded-vault'],
  }),
  choice('breach', 'none', 3),
  choice('breach', 'chasm', 1.2, DRY),
  choice('breach', 'river', 1.2, '{UNK}_Biome(BiomeVolcanic)'),
  choice('breach', 'lava', 3, `[${DRY}] {AND} [${oneOf('biome', 'volcanic', 'badlands')}]`),
  ...HUES.map((value) => choice('hue', value, 1)),
  ...choicesAtHome('wonder', 'purpose', {
    effigy: [3, 'crypt'],
    skull: [1.4, 'crypt', 'prison'],
    idol: [3, 'temple'],
    orrery: [1.5, 'temple', 'flooded-vault'],
    cage: [3.5, 'prison'],
    wheel: [2.5, 'mine'],
    kraken: [3, 'flooded-vault'],
    dragon: [0.35],
    portal: [0.55, 'temple', 'prison', 'crypt'],
    colossus: [1.2, 'temple', 'flooded-vault', 'mine'],
    forge: [1.5, 'mine'],
    crystals: [1.5, 'mine'],
    obelisk: [0.7, 'crypt', 'flooded-vault'],
    'giant-sword': [0.8, 'crypt', 'prison'],
  }),
]);
