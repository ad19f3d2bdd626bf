import type { SceneSetting } from '../../scene/setting.ts';
import { shaded } from '../shared/colour.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import { isOpenWater, type Inks } from '../shared/sheet/inks.ts';
import { daylight, washes } from '../shared/washes.ts';
import { STONES, stonesOf } from './colours.ts';
import { drawFloor } from './floor.ts';
import { FRAMES } from './frames.ts';
import { drawBadge, drawCompass, drawSkyline } from './ornaments.ts';
import { TYPEFACES } from './typefaces.ts';

const { basalt, marble, porphyry, lapis, gold } = STONES;
/** For the names of regions, since red is kept for the route. */
const UMBER = '#43240e';

function inksOf(palette: Palette, { underground }: SceneSetting): Inks {
  const inked = (colour: string, halo: string, width = 0.26): Inks['placeName'] => ({
    colour,
    halo: { colour: halo, width, opacity: 0.95 },
  });
  return {
    paper: '#efe4ca',
    line: basalt,
    lettering: basalt,
    frame: basalt,
    badge: [basalt, marble],
    gateLetter: marble,
    compass: { pale: marble, dark: porphyry, minor: gold, line: marble },
    placeName: underground ? inked(marble, basalt) : inked(basalt, marble),
    floorName: inked(basalt, marble),
    regionName(label) {
      if (isOpenWater(label)) return inked(marble, shaded(palette.deeps, 1.2), 0.16);
      const isWarm = label.role === 'country' || label.liquid === 'lava';
      return inked(isWarm ? UMBER : shaded(lapis), marble, 0.18);
    },
  };
}

/** A Roman floor, in courses of stone and glass that follow the forms. */
export const style = sheetStyle({
  view: { detail: 0.6, plan: true },
  typefaces: TYPEFACES,
  frames: FRAMES,
  inksOf,
  // A tile's sprite is too small for stones, so it has only their colours.
  mediumOf: (palette, _setting, extent) => washes(daylight(stonesOf(palette)), extent),
  flatColours: (palette) => daylight(stonesOf(palette)).colourOf,
  land: drawFloor,
  compass: drawCompass,
  badge: drawBadge,
  skyline: drawSkyline,
});
