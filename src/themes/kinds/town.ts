import { themeLibrary } from '../library/compose.ts';
import { choice } from '../library/turns.ts';
import type { ThemeOf } from '../trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../traits.ts';

export const TOWN_TRAITS = {
  ...COUNTRY_TRAITS,
  water: ['none', 'river', 'coast', 'lake', 'spring'],
  form: ['farming-village', 'harbour', 'river-crossing', 'hill-town', 'oasis'],
  size: TRAITS.size,
} as const;
export type TownTheme = ThemeOf<typeof TOWN_TRAITS>;

export const TOWN_LIBRARY = themeLibrary(TOWN_TRAITS, [
  ...TOWN_TRAITS.water.map((value) => choice('water', value, 1)),
  ...TOWN_TRAITS.form.map((value) => choice('form', value, 1)),
]);
