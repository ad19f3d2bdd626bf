import type { ThemeOf } from '../../themes/trait-facts.ts';
import { NATURAL_PIECES } from '../../underground/map.ts';
import { CAVE_TRAITS as FIRST } from './legacy/v1/themes.ts';

export const CAVE_TRAITS = {
  ...FIRST,
  cavern: [...FIRST.cavern, 'sea', 'roots'],
  depths: [...FIRST.depths, 'dry'],
  wonder: [...NATURAL_PIECES, ...FIRST.wonder],
} as const;
export type CaveTheme = ThemeOf<typeof CAVE_TRAITS>;
