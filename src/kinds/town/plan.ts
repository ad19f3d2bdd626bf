import { themeLibrary } from '../../themes/library/compose.ts';
import { choice, conditionsOn } from '../../themes/library/turns.ts';
import type { TitledPlan } from '../kind.ts';
import { TOWN_TRAITS, type TownTheme } from './themes.ts';
import { townName } from './words/title.ts';

const { is, isNot } = conditionsOn<TownTheme>();

function offer<Name extends keyof TownTheme>(
  trait: Name,
  value: TownTheme[Name],
  weight: number,
  ...rules: string[]
): string {
  return choice(trait, value, weight, rules.join(' {AND} '));
}

const WARM = is('temperature', 'hot', 'scalding');
const COOL = isNot('temperature', 'hot', 'scalding');
const NORTHERN = is('temperature', 'cold', 'freezing');
const VILLAGE = is('form', 'farming-village');
const TOWN = isNot('form', 'farming-village');

// Any water may lie in any biome, because a realm's settlements pin both.
const LIBRARY = themeLibrary(TOWN_TRAITS, [
  offer('water', 'none', 0.8),
  offer('water', 'river', 1.4),
  offer('water', 'coast', 1.1),
  offer('water', 'lake', 0.6),
  offer('water', 'spring', 1.1),

  offer('form', 'farming-village', 1, isNot('biome', 'polar')),
  offer('form', 'hill-town', 1),
  offer('form', 'harbour', 5, is('water', 'coast', 'lake')),
  offer('form', 'river-crossing', 7, is('water', 'river')),
  // In the cold and on ash, the spring is a hot one.
  offer(
    'form',
    'oasis',
    20,
    is('water', 'spring'),
    is('biome', 'desert', 'badlands', 'savannah', 'volcanic', 'polar', 'tundra'),
  ),

  offer('streets', 'winding', 1),
  offer('streets', 'radial', 1.2, is('form', 'hill-town', 'oasis', 'farming-village')),
  offer('streets', 'grid', 0.6, is('form', 'harbour', 'river-crossing')),

  offer('defences', 'open', 1, isNot('form', 'hill-town')),
  offer('defences', 'stone', 1.5, TOWN),
  offer(
    'defences',
    'palisade',
    0.4,
    isNot('form', 'hill-town'),
    is('biome', 'forest', 'taiga', 'swamp', 'rainforest', 'savannah', 'grassland'),
  ),

  offer(
    'roofs',
    'tile',
    1.5,
    isNot('biome', 'desert', 'polar', 'tundra', 'taiga', 'swamp', 'highland', 'savannah'),
    `[${TOWN} {OR} ${is('biome', 'volcanic', 'badlands')}]`,
  ),
  offer(
    'roofs',
    'thatch',
    1.5,
    is('biome', 'grassland', 'forest', 'rainforest', 'savannah', 'swamp', 'highland'),
    `[${VILLAGE} {OR} ${is('biome', 'rainforest', 'savannah', 'swamp')}]`,
  ),
  offer('roofs', 'slate', 0.8, COOL, isNot('biome', 'badlands')),
  offer('roofs', 'shingle', 0.8, is('biome', 'taiga', 'forest', 'swamp', 'polar', 'tundra')),
  offer('roofs', 'turf', 1.2, NORTHERN, is('biome', 'tundra', 'taiga', 'highland')),
  offer('roofs', 'flat', 2, WARM, is('biome', 'desert', 'badlands', 'savannah', 'volcanic')),

  offer('seat', 'castle', 2, TOWN),
  offer('seat', 'manor', 3, VILLAGE, isNot('roofs', 'flat', 'turf')),
  offer('seat', 'cathedral', 1.6, TOWN, is('roofs', 'tile', 'slate')),
  offer('seat', 'palace', 2.4, TOWN, WARM, is('roofs', 'flat', 'tile')),
  offer('seat', 'mead-hall', 2.5, COOL, is('roofs', 'turf', 'shingle')),
  offer('seat', 'pagoda', 1.4, WARM, is('biome', 'rainforest', 'swamp', 'volcanic')),
  offer(
    'seat',
    'step-temple',
    1.2,
    WARM,
    is('biome', 'rainforest', 'savannah', 'swamp', 'desert', 'badlands'),
  ),
  offer('seat', 'observatory', 0.4),
  offer('seat', 'wizard-tower', 0.4),
  offer('seat', 'great-tree', 0.7, is('biome', 'forest', 'rainforest', 'grassland', 'swamp')),
  offer('seat', 'colossus', 0.3),

  offer('day', 'market', 3),
  offer('day', 'fair', 1),
]);

export const TOWN_V1: TitledPlan<TownTheme> = {
  kind: 'town',
  version: 1,
  library: LIBRARY,
  title: townName,
};
