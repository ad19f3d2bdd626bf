import { themeLibrary } from '../../themes/library/compose.ts';
import { choice, conditionsOn } from '../../themes/library/turns.ts';
import type { VersionPlan } from '../kind.ts';
import { REALM_TRAITS, type RealmTheme } from './themes.ts';

const { is, isNot } = conditionsOn<RealmTheme>();
const all = (...rules: string[]): string => rules.join(' {AND} ');

const THAWED = isNot('temperature', 'freezing');
const WATERED = isNot('biome', 'desert', 'badlands', 'volcanic', 'polar');

const LIBRARY = themeLibrary(REALM_TRAITS, [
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

export const REALM_V1: VersionPlan = { kind: 'realm', version: 1, library: LIBRARY };
