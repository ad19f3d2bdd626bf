import type { Extent } from '../../scene/context.ts';
import type { Surface, Tone } from '../../scene/materials.ts';
import { blend, shaded } from '../shared/colour.ts';
import { contourOf } from '../shared/emphasis.ts';
import type { Medium } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { colourFrom, daylight, substituted, washes, type Lighting } from '../shared/washes.ts';

export const SHADOW = ['#141f4a', 0.33] as const;
/** What is left of an outline's width on things that grow or have weathered. */
const SOFTENING = 0.66;
const TONES: Record<Tone, (colour: string) => string> = {
  light: (colour) => blend(colour, '#fff2cc', 0.31),
  mid: (colour) => colour,
  shade: (colour) => shaded(colour, 1.4),
};

/** A low sun: warm on the faces that it reaches, and deep blue on those that it does not. */
export function sunshine(palette: Palette): Lighting {
  const mixes: Record<Tone, Map<Surface, string>> = {
    light: new Map(),
    mid: new Map(),
    shade: new Map(),
  };
  return {
    ...daylight(palette),
    shadow: SHADOW,
    soundings: [blend(palette.sea1, '#ffffff', 0.6), blend(palette.sea1, '#ffffff', 0.85)],
    colourOf(given, tone = 'mid', { materials } = {}) {
      const surface = substituted(given, materials);
      const colour =
        mixes[tone].get(surface) ??
        TONES[tone](colourFrom(surface, (material) => palette[material]));
      mixes[tone].set(surface, colour);
      return colour;
    },
  };
}

/** Only what is built has a firm line, so that it stands out from the country round it. */
export function gouache(palette: Palette, extent: Extent): Medium {
  const flat = washes(sunshine(palette), extent);

  return {
    ...flat,
    group: (mark, draw) => [
      contourOf(mark, palette.outline, mark.chief ? 1.5 : 1),
      flat.group(mark, draw),
    ],
    area(mark, inherited) {
      const isWild = inherited.feature === 'plant' || inherited.feature === 'relief';
      const outline = mark.outline && mark.outline * (isWild ? SOFTENING : 1);
      return flat.area(isWild ? { ...mark, outline } : mark, inherited);
    },
    line(mark, inherited) {
      if (inherited.feature !== 'relief') return flat.line(mark, inherited);
      // A peak is modelled by its tones, and needs no hatching.
      if (mark.strength < 0.2) return [];
      const width = mark.width * (mark.role === 'outline' ? SOFTENING : 1);
      return flat.line({ ...mark, width }, inherited);
    },
  };
}
