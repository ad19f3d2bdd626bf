import { themeLibrary } from '../library/compose.ts';
import { choice } from '../library/turns.ts';
import type { ThemeOf } from '../trait-facts.ts';
import { CLIMATE_TRAITS, TRAITS } from '../traits.ts';

export const REEF_TRAITS = {
  ...CLIMATE_TRAITS,
  waters: ['tropical', 'volcanic', 'kelp', 'ice'],
  size: TRAITS.size,
} as const;
export type ReefTheme = ThemeOf<typeof REEF_TRAITS>;

export const REEF_LIBRARY = themeLibrary(REEF_TRAITS, [
  ...REEF_TRAITS.waters.map((value) => choice('waters', value, 1)),
]);
