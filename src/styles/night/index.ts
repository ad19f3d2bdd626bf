import type { Extent } from '../../scene/context.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { vignette } from '../shared/bitmaps.ts';
import { shaded } from '../shared/colour.ts';
import { lamplightIn } from '../shared/lamplight.ts';
import type { Medium } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import {
  isOpenWater,
  mistyInks,
  placeInks,
  ribbonInks,
  waterInks,
  type Inks,
} from '../shared/sheet/inks.ts';
import { daylight, washes } from '../shared/washes.ts';
import { glows, lampHalos, moonPath, streetLight } from './lights.ts';
import { moonlight, moonlit, NIGHT_LINE } from './moonlight.ts';

const [PAPER, LETTERING] = ['#111a33', '#f3e6c0'];
const GLOOM = {
  dark: { floor: 0.5, rock: 0.54, outside: 0.48 },
  tint: 0.38,
  blue: 0.42,
  colour: '#030926',
  waterShines: true,
};

function inksOf(palette: Palette, { underground }: SceneSetting): Inks {
  return {
    ribbon: ribbonInks(palette),
    paper: PAPER,
    line: NIGHT_LINE,
    lettering: LETTERING,
    frame: LETTERING,
    badge: [palette.gold, NIGHT_LINE],
    compass: { pale: '#e9dcb4', dark: '#27345c', minor: palette.gold, line: '#f6eed6' },
    placeName: placeInks(LETTERING, PAPER, underground && palette),
    regionName: (label) =>
      isOpenWater(label)
        ? waterInks(label, '#dbe7fb', moonlit(shaded(palette.deeps, 0.6)))
        : mistyInks(LETTERING, PAPER),
  };
}

function mediumOf(palette: Palette, setting: SceneSetting, extent: Extent): Medium {
  // Underground, all is painted as by day, and the darkness laid over it.
  if (setting.underground) return washes(daylight(palette), extent);
  const medium = washes(moonlight(palette, setting), extent);
  return {
    ...medium,
    field(mark, inherited) {
      if (mark.role === 'lamplight') return streetLight(mark, palette);
      if (mark.role === 'offshore')
        return setting.distant ? [] : moonPath(mark, extent, !!setting.sea);
      return medium.field(mark, inherited);
    },
    group: (_mark, draw) => draw(),
  };
}

/** The painted style under the moon, with lamps lit. */
export const style = sheetStyle({
  view: { detail: 1, plan: false },
  inksOf,
  mediumOf,
  flatColours: (palette, setting) => moonlight(palette, setting).colourOf,
  light(scene, land, palette) {
    if (land.enclosure) {
      const { under, over } = lamplightIn(scene.grid, land, palette, GLOOM);
      return { under, over: [over, lampHalos(land.lights, palette)] };
    }
    const { under, over } = glows(land.lights, palette);
    return {
      under,
      over: [vignette(scene, '#02040f', '#8fb0e8', { rim: 0.3, depth: 0.38 }), over],
    };
  },
});
