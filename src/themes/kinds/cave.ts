import { themeLibrary } from '../library/compose.ts';
import { choice } from '../library/turns.ts';
import type { ThemeOf } from '../trait-facts.ts';
import { CLIMATE_TRAITS, TRAITS } from '../traits.ts';

export const CAVE_TRAITS = {
  ...CLIMATE_TRAITS,
  cavern: ['limestone', 'ice', 'lava', 'crystal', 'fungal'],
  size: TRAITS.size,
} as const;
export type CaveTheme = ThemeOf<typeof CAVE_TRAITS>;

export const CAVE_LIBRARY = themeLibrary(CAVE_TRAITS, [
  ...CAVE_TRAITS.cavern.map((value) => choice('cavern', value, 1)),
]);
