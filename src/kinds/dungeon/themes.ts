import type { ThemeOf } from '../../themes/trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../../themes/traits.ts';
import { BUILT_PIECES } from '../../underground/map.ts';
import { HUES } from '../../underground/themes.ts';
import { DUNGEON_TRAITS as FIRST } from './legacy/v1/themes.ts';

export const DUNGEON_TRAITS = {
  ...COUNTRY_TRAITS,
  purpose: [
    ...FIRST.purpose,
    'monastery',
    'bathhouse',
    'library',
    'fortress',
    'observatory',
    'palace',
  ],
  plan: FIRST.plan,
  /** What time has done to it. */
  fate: ['sealed', 'collapse', 'flood', 'diggers', 'squatters', 'overgrowth'],
  /** What has broken through it from side to side. */
  breach: FIRST.breach,
  hue: HUES,
  wonder: [...BUILT_PIECES, ...FIRST.wonder],
  size: TRAITS.size,
} as const;
export type DungeonTheme = ThemeOf<typeof DUNGEON_TRAITS>;
