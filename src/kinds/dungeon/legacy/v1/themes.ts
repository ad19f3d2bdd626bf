import type { ThemeOf } from '../../../../themes/trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../../../../themes/traits.ts';
import { HUES } from '../../../../underground/themes.ts';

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
