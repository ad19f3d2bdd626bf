import italic from '../../generated/fonts/cormorant-garamond-700-italic.ts';
import roman from '../../generated/fonts/marcellus-400-normal.ts';
import capitals from '../../generated/fonts/marcellus-sc-400-normal.ts';
import { lamplightIn } from '../shared/lamplight.ts';
import { Font } from '../shared/lettering/font.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import { mistyInks, placeInks, type Inks } from '../shared/sheet/inks.ts';
import { goldDust, nightAir } from './air.ts';
import { FRAMES } from './frames.ts';
import { nocturne } from './medium.ts';
import { BLACK, GOLD, moonlight, SILVER } from './moonlight.ts';
import { drawBadge, drawCompass, drawSkyline } from './ornaments.ts';
import { lampsOnWater } from './reflections.ts';

const PAPER = '#090e26';
const GLOOM = {
  dark: { floor: 0.12, rock: 0.3, outside: 0 },
  tint: 0.42,
  blue: 0,
  colour: BLACK,
  waterShines: true,
};
const INKS: Inks = {
  paper: PAPER,
  line: BLACK,
  lettering: '#e8d9ac',
  frame: GOLD,
  badge: [GOLD, BLACK],
  compass: { pale: GOLD, dark: BLACK, minor: SILVER, line: GOLD },
  placeName: placeInks('#fbecc0', PAPER),
  regionName: () => mistyInks(SILVER, PAPER),
};

/** A nocturne in gold and silver line on indigo. */
export const style = sheetStyle({
  view: { detail: 1, plan: false },
  typefaces: { roman: new Font(roman), italic: new Font(italic), capitals: new Font(capitals) },
  frames: FRAMES,
  compass: drawCompass,
  badge: drawBadge,
  skyline: drawSkyline,
  inksOf: () => INKS,
  mediumOf: nocturne,
  flatColours: moonlight,
  light(scene, land, palette) {
    const { lights, enclosure } = land;
    return {
      under: [
        goldDust(lights, scene, enclosure?.rock),
        enclosure ? [] : lampsOnWater(lights, scene),
      ],
      over: enclosure
        ? lamplightIn(scene.grid, land, palette, GLOOM).over
        : nightAir(scene, land, palette),
    };
  },
});
