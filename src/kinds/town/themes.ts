import type { ThemeOf } from '../../themes/trait-facts.ts';
import { COUNTRY_TRAITS, TRAITS } from '../../themes/traits.ts';

export const TOWN_TRAITS = {
  ...COUNTRY_TRAITS,
  water: ['none', 'river', 'coast', 'lake', 'spring'],
  form: ['farming-village', 'harbour', 'river-crossing', 'hill-town', 'oasis'],
  streets: ['winding', 'radial', 'grid'],
  defences: ['open', 'palisade', 'stone'],
  roofs: ['tile', 'thatch', 'slate', 'shingle', 'turf', 'flat'],
  /** The centrepiece, which stands behind the last gate. */
  seat: [
    'castle',
    'manor',
    'cathedral',
    'palace',
    'mead-hall',
    'pagoda',
    'step-temple',
    'observatory',
    'wizard-tower',
    'great-tree',
    'colossus',
  ],
  day: ['market', 'fair'],
  size: TRAITS.size,
} as const;
export type TownTheme = ThemeOf<typeof TOWN_TRAITS>;

/** Nobody calls it an oasis where the pool is the warmest thing for miles. */
export function isSpa({ form, temperature }: TownTheme): boolean {
  return form === 'oasis' && (temperature === 'cold' || temperature === 'freezing');
}
