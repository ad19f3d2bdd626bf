import type { ThemeOf } from '../../../../themes/trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../../../../themes/traits.ts';
import { HUES } from '../../../../underground/themes.ts';

export const CAVE_TRAITS = {
  ...COUNTRY_TRAITS,
  cavern: ['limestone', 'ice', 'lava', 'crystal', 'fungal'],
  /** What breaks its floor. In a lava cave, all that would be water is lava. */
  depths: ['pools', 'stream', 'lake', 'chasm'],
  hue: HUES,
  wonder: [
    'geode',
    'shrine',
    'toadstool',
    'organ',
    'ship',
    'skull',
    'dragon',
    'portal',
    'colossus',
    'forge',
    'crystals',
    'geyser',
    'giant-sword',
    'giant-bones',
    'fallen-star',
  ],
  size: TRAITS.size,
} as const;
export type CaveTheme = ThemeOf<typeof CAVE_TRAITS>;
