import { themeLibrary } from '../library/compose.ts';
import { choice } from '../library/turns.ts';
import type { ThemeOf } from '../trait-facts.ts';
import { CLIMATE_TRAITS, TRAITS } from '../traits.ts';

export const DUNGEON_TRAITS = {
  ...CLIMATE_TRAITS,
  purpose: ['crypt', 'temple', 'prison', 'mine', 'flooded-vault'],
  size: TRAITS.size,
} as const;
export type DungeonTheme = ThemeOf<typeof DUNGEON_TRAITS>;

export const DUNGEON_LIBRARY = themeLibrary(DUNGEON_TRAITS, [
  ...DUNGEON_TRAITS.purpose.map((value) => choice('purpose', value, 1)),
]);
