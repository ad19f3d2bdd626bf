import { themeLibrary } from '../../themes/library/compose.ts';
import { choice } from '../../themes/library/turns.ts';
import { factOf, type ThemeOf } from '../../themes/trait-facts.ts';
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

type Values<Trait extends keyof RealmTheme> = RealmTheme[Trait][];

const is = <Trait extends keyof RealmTheme>(trait: Trait, ...values: Values<Trait>): string =>
  `[${values.map((value) => factOf(trait, value)).join(' {OR} ')}]`;
const isNot = <Trait extends keyof RealmTheme>(trait: Trait, ...values: Values<Trait>): string =>
  values.map((value) => `{UNK}${factOf(trait, value)}`).join(' {AND} ');
const all = (...rules: string[]): string => rules.join(' {AND} ');

const THAWED = isNot('temperature', 'freezing');
const WATERED = isNot('biome', 'desert', 'badlands', 'volcanic', 'polar');

export const REALM_LIBRARY = themeLibrary(REALM_TRAITS, [
  choice('outline', 'island', 1),
  choice('outline', 'archipelago', 0.9),
  choice('outline', 'coast', 1.1),
  choice('outline', 'inland-sea', 0.9),
  choice('outline', 'valley', 0.7),

  choice('relief', 'gentle', 1, isNot('biome', 'highland', 'volcanic')),
  choice('relief', 'rugged', 1.2),
  choice('relief', 'alpine', 0.9, isNot('biome', 'swamp', 'savannah')),

  choice('frontier', 'ranges', 1, isNot('outline', 'archipelago')),
  choice('frontier', 'rivers', 1.3, isNot('outline', 'archipelago')),
  choice('frontier', 'straits', 0.45, is('outline', 'archipelago', 'island', 'coast')),

  choice('wilderness', 'forest', 1, all(WATERED, isNot('trees', 'none'))),
  choice('wilderness', 'fens', 1, all(WATERED, isNot('ground', 'snow'))),
  choice(
    'wilderness',
    'sands',
    2.2,
    all(is('temperature', 'hot', 'scalding'), isNot('biome', 'rainforest', 'swamp', 'volcanic')),
  ),
  choice('wilderness', 'lakes', 0.9, isNot('biome', 'desert', 'volcanic')),
  choice('wilderness', 'volcano', 0.45, isNot('biome', 'swamp')),

  choice('seat', 'capital', 3),
  choice('seat', 'castle', 1.4),
  choice('seat', 'temple', 1.2),
  choice('seat', 'wizard-tower', 0.9),
  choice('seat', 'great-tree', 1, all(THAWED, is('trees', 'broadleaf', 'birch', 'jungle'))),
  choice('seat', 'dragon', 0.4),
  choice('seat', 'floating-isle', 0.25),
]);
