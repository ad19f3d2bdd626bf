import { filled } from '../../output/drawing.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { blend, lit, shaded } from '../shared/colour.ts';
import { glowOf } from '../shared/emphasis.ts';
import { lamplightIn } from '../shared/lamplight.ts';
import { FELL } from '../shared/lettering/fell.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import { isOpenWater, regionInks, placeInks, waterInks, type Inks } from '../shared/sheet/inks.ts';
import { silhouettesOf } from '../shared/silhouettes.ts';
import { FRAMES } from './frames.ts';
import { gouache, SHADOW, sunshine } from './gouache.ts';
import { drawCompass, drawSeal, drawSkyline } from './ornaments.ts';
import { castShadows, sunGlaze } from './sunlight.ts';
import { withShoresApart } from './values.ts';

const PAPER = '#f4ead0';
const GLOOM = {
  dark: { floor: 0.3, rock: 0.6, outside: 0 },
  tint: 0.3,
  blue: 0.55,
  reach: 1,
  colour: '#0a0814',
};

function inksOf(palette: Palette, { underground }: SceneSetting): Inks {
  const line = palette.outline;
  const mist = blend(PAPER, lit(palette.meadow, 2), 0.25);
  return {
    paper: PAPER,
    line,
    lettering: line,
    frame: line,
    badge: [palette.border, PAPER],
    compass: { pale: PAPER, dark: palette.border, minor: palette.gold, line: '#f6eed6' },
    placeName: placeInks(line, PAPER, underground && palette),
    floorName: placeInks(line, PAPER),
    regionName(label) {
      if (isOpenWater(label)) return waterInks(label, '#fdf8e6', shaded(palette.deeps, 0.6));
      const isWet = label.role !== 'country' && label.liquid !== 'lava';
      return regionInks(blend(isWet ? palette.deeps : palette.border, '#0e0a12', 0.55), mist);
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
  mediumOf: (palette, setting, extent) => gouache(withShoresApart(palette, setting), extent),
  flatColours: (palette) => sunshine(palette).colourOf,
  light(scene, land, palette) {
    if (land.enclosure) return lamplightIn(scene.grid, land, palette, GLOOM);
    const standing = silhouettesOf(land.standing);
    return {
      under: [
        glowOf(scene, blend(palette.upland, '#fff2b8', 0.75), 0.5),
        filled(castShadows(standing, scene), SHADOW[0], 0.26),
      ],
      over: sunGlaze(standing, scene),
    };
  },
});
