import roman from '../../generated/fonts/alegreya-500-normal.ts';
import italic from '../../generated/fonts/alegreya-700-italic.ts';
import capitals from '../../generated/fonts/alegreya-sc-700-normal.ts';
import { hex, rgb } from '../shared/colour.ts';
import { Font } from '../shared/lettering/font.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import type { Inks } from '../shared/sheet/inks.ts';
import { daylight, washes, type Colouring } from '../shared/washes.ts';
import { drawFace, drawLine } from './faces.ts';
import { FRAMES } from './frames.ts';
import { paintLand } from './land.ts';
import { CREAM, GOLD, inLight, UMBER } from './pigments.ts';
import { drawBadge, drawCompass, drawSkyline } from './signs.ts';

/** Tiles have one even light, and a brush of this many drawing units. */
const TILES = { light: 0.8, sample: 1.4 };

const INKS: Inks = {
  paper: UMBER,
  line: UMBER,
  lettering: UMBER,
  frame: UMBER,
  badge: ['#9e2a1a', CREAM],
  gateLetter: UMBER,
  compass: { pale: CREAM, dark: UMBER, minor: CREAM, line: CREAM },
  placeName: { colour: '#fff6dc', halo: { colour: UMBER, width: 0.25, opacity: 0.9 } },
  regionName: ({ role }) =>
    role === 'country'
      ? { colour: '#ffe6a0', halo: { colour: UMBER, width: 0.25, opacity: 0.9 } }
      : { colour: '#eaf4f4', halo: { colour: '#121c48', width: 0.19, opacity: 0.8 } },
};

function sunlit(palette: Palette): Colouring {
  const { colourOf } = daylight(palette);
  return (...surface) => hex(inLight(GOLD, rgb(colourOf(...surface)), TILES.light));
}

/** Oil on canvas, late in the day. */
export const style = sheetStyle({
  view: { detail: 1, plan: false },
  typefaces: { roman: new Font(roman), italic: new Font(italic), capitals: new Font(capitals) },
  frames: FRAMES,
  inksOf: () => INKS,
  mediumOf(palette, _setting, extent) {
    const lighting = daylight(palette);
    const handling = {
      ...TILES,
      colourOf: lighting.colourOf,
      hour: GOLD,
      random: extent.random.fork('tiles'),
    };
    return {
      ...washes({ ...lighting, colourOf: sunlit(palette) }, extent),
      area: (mark, inherited) => drawFace(mark, inherited, handling),
      line: (mark, inherited) => drawLine(mark, inherited, handling),
    };
  },
  flatColours: sunlit,
  land: paintLand,
  compass: drawCompass,
  badge: drawBadge,
  skyline: drawSkyline,
});
