import { themeLibrary } from '../library/compose.ts';
import { choice } from '../library/turns.ts';
import type { ThemeOf } from '../trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../traits.ts';

export const REALM_TRAITS = {
  ...COUNTRY_TRAITS,
  outline: ['island', 'archipelago', 'coast', 'inland-sea', 'valley'],
  size: TRAITS.size,
} as const;
export type RealmTheme = ThemeOf<typeof REALM_TRAITS>;

export const REALM_LIBRARY = themeLibrary(REALM_TRAITS, [
  ...REALM_TRAITS.outline.map((value) => choice('outline', value, 1)),
]);
