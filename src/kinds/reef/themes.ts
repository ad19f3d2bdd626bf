import { themeLibrary } from '../../themes/library/compose.ts';
import { choice } from '../../themes/library/turns.ts';
import { factOf, type ThemeOf } from '../../themes/trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../../themes/traits.ts';

export const REEF_TRAITS = {
  ...COUNTRY_TRAITS,
  waters: ['tropical', 'volcanic', 'kelp', 'ice'],
  /** The chart's main shape. */
  form: ['atoll', 'high-island', 'barrier', 'keys', 'sound', 'caldera', 'rings', 'archipelago'],
  /** Where the wind blows from. */
  wind: ['north', 'north-east', 'east', 'south-east', 'south', 'south-west', 'west', 'north-west'],
  weather: ['calm', 'breeze', 'gale'],
  monster: ['none', 'kraken', 'serpent', 'leviathan', 'isle-turtle'],
  size: TRAITS.size,
} as const;
export type ReefTheme = ThemeOf<typeof REEF_TRAITS>;

const any = <Trait extends keyof ReefTheme>(trait: Trait, ...values: ReefTheme[Trait][]): string =>
  `[${values.map((value) => factOf(trait, value)).join(' {OR} ')}]`;

const WARM = '_Temperature(Warm)';
const NOT_VOLCANIC = `{UNK}${factOf('biome', 'volcanic')}`;
const ICY = `[${any('temperature', 'freezing')} {OR} ${any('temperature', 'cold')} {AND} [${any('ground', 'snow')} {OR} ${any('biome', 'tundra')} {OR} ${any('biome', 'taiga')} {AND} ${any('season', 'winter', 'spring')}]]`;
const FIERY = `${any('cliffs', 'basalt')} {OR} ${any('biome', 'volcanic', 'badlands', 'rainforest')}`;

export const REEF_LIBRARY = themeLibrary(REEF_TRAITS, [
  choice('waters', 'tropical', 1, `${WARM} {AND} ${NOT_VOLCANIC}`),
  choice('waters', 'volcanic', 1.2, FIERY),
  choice('waters', 'kelp', 1, `${any('temperature', 'cold', 'temperate')} {AND} ${NOT_VOLCANIC}`),
  choice('waters', 'ice', 5, ICY),

  // Only coral builds a true atoll, though a drowned crater or a ring of pack ice may pass for one.
  choice('form', 'atoll', 1.7, any('waters', 'tropical', 'volcanic', 'ice')),
  choice('form', 'rings', 1.7, any('waters', 'tropical', 'kelp')),
  choice('form', 'caldera', 1.1),
  choice('form', 'high-island', 1),
  choice('form', 'barrier', 1),
  choice('form', 'keys', 1),
  choice('form', 'sound', 1),
  choice('form', 'archipelago', 1),

  ...REEF_TRAITS.wind.map((wind) => choice('wind', wind, 1)),

  choice('weather', 'calm', 1),
  choice('weather', 'breeze', 2),
  choice('weather', 'gale', 1.3, `{UNK}${factOf('season', 'summer')}`),

  choice('monster', 'none', 4),
  choice('monster', 'kraken', 1),
  choice('monster', 'serpent', 1),
  choice('monster', 'leviathan', 1.3, any('waters', 'kelp', 'ice', 'volcanic')),
  choice('monster', 'isle-turtle', 0.8, any('waters', 'tropical', 'volcanic')),
]);
