import type { Country } from '../../../themes/traits.ts';
import { blend } from '../../../styles/shared/colour.ts';
import type { Palette } from '../../../styles/shared/palette/country.ts';

interface Hollow {
  floor: string;
  /** What lies on the floor in drifts: mist, or a glow from below. */
  haze: string;
  /** The colour of shade. */
  gloom: string;
}

/** A pit keeps what the land above has lost: old ice, heat, or damp and greenness. */
export function hollowOf({ ground }: Country, palette: Palette): Hollow {
  if (ground === 'snow') return { floor: '#93c4e6', haze: '#e2f6fb', gloom: '#173f8a' };
  if (ground === 'ash') return { floor: '#8c3524', haze: '#f58a3a', gloom: '#2c0f22' };
  if (ground === 'sand' || ground === 'dirt')
    return { floor: blend(palette.rock, '#d9753a', 0.55), haze: '#f6cf94', gloom: '#4a1c40' };
  return { floor: blend(palette.patch, '#3f9a6c', 0.6), haze: '#cfe9d8', gloom: '#14304e' };
}
