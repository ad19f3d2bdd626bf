import { themeLibrary } from '../../themes/library/compose.ts';
import { choice, conditionsOn } from '../../themes/library/turns.ts';
import type { TitledPlan } from '../kind.ts';
import { REEF_TRAITS, type ReefTheme } from './themes.ts';
import { titleOf } from './words/title.ts';

const { is, isNot } = conditionsOn<ReefTheme>();

const WARM = '_Temperature(Warm)';
const NOT_VOLCANIC = isNot('biome', 'volcanic');
const ICY = `[${is('temperature', 'freezing')} {OR} ${is('temperature', 'cold')} {AND} [${is('ground', 'snow')} {OR} ${is('biome', 'tundra')} {OR} ${is('biome', 'taiga')} {AND} ${is('season', 'winter', 'spring')}]]`;
const FIERY = `${is('cliffs', 'basalt')} {OR} ${is('biome', 'volcanic', 'badlands', 'rainforest')}`;

const LIBRARY = themeLibrary(REEF_TRAITS, [
  choice('waters', 'tropical', 1, `${WARM} {AND} ${NOT_VOLCANIC}`),
  choice('waters', 'volcanic', 1.2, FIERY),
  choice('waters', 'kelp', 1, `${is('temperature', 'cold', 'temperate')} {AND} ${NOT_VOLCANIC}`),
  choice('waters', 'ice', 5, ICY),

  // Only coral builds a true atoll, though a drowned crater or a ring of pack ice may pass for one.
  choice('form', 'atoll', 1.7, is('waters', 'tropical', 'volcanic', 'ice')),
  choice('form', 'rings', 1.7, is('waters', 'tropical', 'kelp')),
  choice('form', 'caldera', 1.1),
  choice('form', 'high-island', 1),
  choice('form', 'barrier', 1),
  choice('form', 'keys', 1),
  choice('form', 'sound', 1),
  choice('form', 'archipelago', 1),

  ...REEF_TRAITS.wind.map((wind) => choice('wind', wind, 1)),

  choice('weather', 'calm', 1),
  choice('weather', 'breeze', 2),
  choice('weather', 'gale', 1.3, isNot('season', 'summer')),

  choice('monster', 'none', 4),
  choice('monster', 'kraken', 1),
  choice('monster', 'serpent', 1),
  choice('monster', 'leviathan', 1.3, is('waters', 'kelp', 'ice', 'volcanic')),
  choice('monster', 'isle-turtle', 0.8, is('waters', 'tropical', 'volcanic')),
]);

export const REEF_V1: TitledPlan<ReefTheme> = {
  kind: 'reef',
  version: 1,
  library: LIBRARY,
  title: titleOf,
};
