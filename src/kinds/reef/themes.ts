import type { ThemeOf } from '../../themes/trait-facts.ts';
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
