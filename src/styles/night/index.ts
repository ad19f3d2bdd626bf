import italic from '../../generated/fonts/cormorant-garamond-700-italic.ts';
import roman from '../../generated/fonts/marcellus-400-normal.ts';
import capitals from '../../generated/fonts/marcellus-sc-400-normal.ts';
import { lamplightIn } from '../shared/lamplight.ts';
import { Font } from '../shared/lettering/font.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import { regionInks, placeInks, type Inks } from '../shared/sheet/inks.ts';
import { goldDust, nightAir } from './air.ts';
import { FRAMES } from './frames.ts';
import { nocturne } from './medium.ts';
import { BLACK, GOLD, moonlight, SILVER } from './moonlight.ts';
import { drawBadge, drawCompass, drawSkyline } from './ornaments.ts';
import { lampsOnWater, moonOnWater } from './reflections.ts';

const PAPER = '#090e26';
/** Deeper than a lamp by day, which would mix with indigo into grey. */
const AMBER = '#ffbe4a';
const GLOOM = {
  dark: { floor: 0, rock: 0.2, outside: 0 },
  tint: 0.54,
  reach: 0.56,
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
  regionName: () => regionInks(SILVER, PAPER),
};

/** A nocturne in gold and silver line on the dark. */
export const style = sheetStyle({
  view: { detail: 0.8, plan: false },
  typefaces: { roman: new Font(roman), italic: new Font(italic), capitals: new Font(capitals) },
  frames: FRAMES,
  compass: drawCompass,
  badge: drawBadge,
  skyline: drawSkyline,
  inksOf: () => INKS,
  mediumOf: nocturne,
  flatColours: moonlight,
  light(scene, land, day, lettered) {
    const palette = { ...day, lamplight: AMBER };
    const { lights, enclosure } = land;
    // The light lies under all that stands, so that peaks rise out of the mist and towers are dark against their own glow.
    const glow = enclosure
      ? Object.values(lamplightIn(scene.grid, land, palette, GLOOM))
      : [nightAir(scene, land, palette), moonOnWater(scene, lettered), lampsOnWater(lights, scene)];
    return { under: [glow, goldDust(lights, scene, enclosure?.rock)], over: [] };
  },
});
