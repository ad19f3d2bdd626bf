import type { ThemeOf } from '../../themes/trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../../themes/traits.ts';

export const REALM_TRAITS = {
  ...COUNTRY_TRAITS,
  outline: ['island', 'archipelago', 'coast', 'inland-sea', 'valley'],
  /** How many ranges there are, and how high. */
  relief: ['gentle', 'rugged', 'alpine'],
  /** What parts the provinces, and so what the gates are. */
  frontier: ['ranges', 'rivers', 'straits'],
  /** One great tract that is unlike the rest. */
  wilderness: ['forest', 'fens', 'sands', 'lakes', 'volcano'],
  /** What stands at the goal. */
  seat: ['capital', 'castle', 'temple', 'wizard-tower', 'great-tree', 'dragon', 'floating-isle'],
  size: TRAITS.size,
} as const;
export type RealmTheme = ThemeOf<typeof REALM_TRAITS>;
