import type { Source } from '../planner/syntax.ts';
import type { Kind } from '../spec/types.ts';
import { CAVE_LIBRARY, CAVE_TRAITS } from '../kinds/cave/themes.ts';
import { DUNGEON_LIBRARY, DUNGEON_TRAITS } from '../kinds/dungeon/themes.ts';
import { REALM_LIBRARY, REALM_TRAITS } from '../kinds/realm/themes.ts';
import { REEF_LIBRARY, REEF_TRAITS } from '../kinds/reef/themes.ts';
import { TOWN_LIBRARY, TOWN_TRAITS } from '../kinds/town/themes.ts';
import { WILDS_LIBRARY } from '../kinds/wilds/themes.ts';
import type { TraitTable } from './trait-facts.ts';
import { TRAITS } from './traits.ts';

/** Each kind's traits, and the library that plans them. */
export const THEME_BOOKS: Record<Kind, { traits: TraitTable; library: Source }> = {
  wilds: { traits: TRAITS, library: WILDS_LIBRARY },
  realm: { traits: REALM_TRAITS, library: REALM_LIBRARY },
  cave: { traits: CAVE_TRAITS, library: CAVE_LIBRARY },
  dungeon: { traits: DUNGEON_TRAITS, library: DUNGEON_LIBRARY },
  reef: { traits: REEF_TRAITS, library: REEF_LIBRARY },
  town: { traits: TOWN_TRAITS, library: TOWN_LIBRARY },
};

/** The traits of every kind together. */
export const TRAIT_NAMES = [
  ...new Set(Object.values(THEME_BOOKS).flatMap(({ traits }) => Object.keys(traits))),
];
