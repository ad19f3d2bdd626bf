import { filled } from '../../output/drawing.ts';
import type { Surface, Tone } from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { blend, lit, shaded } from '../shared/colour.ts';
import { lamplightIn } from '../shared/lamplight.ts';
import { FELL } from '../shared/lettering/fell.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import { isOpenWater, mistyInks, placeInks, waterInks, type Inks } from '../shared/sheet/inks.ts';
import { silhouettesOf } from '../shared/silhouettes.ts';
import { colourFrom, daylight, substituted, washes, type Lighting } from '../shared/washes.ts';
import { FRAMES } from './frames.ts';
import { drawCompass, drawSeal, drawSkyline } from './ornaments.ts';
import { castShadows, sunGlaze } from './sunlight.ts';

const PAPER = '#f4ead0';
const SHADOW = ['#141f4a', 0.33] as const;
const GLOOM = {
  dark: { floor: 0.4, rock: 0.6, outside: 0 },
  tint: 0.23,
  blue: 0.5,
  colour: '#0a0814',
};
const TONES: Record<Tone, (colour: string) => string> = {
  light: (colour) => blend(colour, '#fff2cc', 0.31),
  mid: (colour) => colour,
  shade: (colour) => shaded(colour, 1.4),
};

/** A low sun: warm on the faces that it reaches, and deep blue on those that it does not. */
function sunshine(palette: Palette): Lighting {
  const mixes: Record<Tone, Map<Surface, string>> = {
    light: new Map(),
    mid: new Map(),
    shade: new Map(),
  };
  return {
    ...daylight(palette),
    shadow: SHADOW,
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

function inksOf(palette: Palette, { underground }: SceneSetting): Inks {
  const line = palette.outline;
  const mist = blend(PAPER, lit(palette.meadow, 2), 0.5);
  return {
    paper: PAPER,
    line,
    lettering: line,
    frame: line,
    badge: [palette.border, PAPER],
    compass: { pale: PAPER, dark: palette.border, minor: palette.gold, line: '#f6eed6' },
    placeName: placeInks(line, PAPER, underground && palette),
    regionName(label) {
      if (isOpenWater(label)) return waterInks(label, '#fdf8e6', shaded(palette.deeps, 0.6));
      const isWet = label.role !== 'country' && label.liquid !== 'lava';
      return mistyInks(shaded(isWet ? palette.deeps : palette.border, 1.1), mist);
    },
  };
}

/** Gouache under a brown line, by one low sun or by lamplight. */
export const style = sheetStyle({
  view: { detail: 1, plan: false },
  typefaces: FELL,
  frames: FRAMES,
  compass: drawCompass,
  badge: drawSeal,
  skyline: drawSkyline,
  inksOf,
  mediumOf: (palette, _setting, extent) => washes(sunshine(palette), extent),
  flatColours: (palette) => sunshine(palette).colourOf,
  light(scene, land, palette) {
    if (land.enclosure) return lamplightIn(scene.grid, land, palette, GLOOM);
    const standing = silhouettesOf(land.standing);
    return {
      under: filled(castShadows(standing, scene), SHADOW[0], 0.26),
      over: sunGlaze(standing, scene),
    };
  },
});
