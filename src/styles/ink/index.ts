import { blend, greyOf, hex } from '../shared/colour.ts';
import { drawIn } from '../shared/medium.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import type { Inks } from '../shared/sheet/inks.ts';
import { daylight } from '../shared/washes.ts';
import { FRAMES } from './frames.ts';
import { HAND_LETTERING } from './lettering.ts';
import { penAndInk } from './medium.ts';
import { BLACK, WHITE } from './paints.ts';
import { drawBadge, drawCompass, drawSkyline } from './signs.ts';
import { withLinedShores } from './water.ts';
import { massed } from './woods.ts';

const HALO = { colour: WHITE, width: 0.42, opacity: 1 };

const INKS: Inks = {
  paper: WHITE,
  line: BLACK,
  lettering: BLACK,
  frame: BLACK,
  badge: [BLACK, WHITE],
  gateLetter: BLACK,
  compass: { pale: WHITE, dark: BLACK, minor: WHITE, line: BLACK },
  placeName: { colour: BLACK, halo: HALO },
  regionName: () => ({ colour: BLACK, halo: { ...HALO, width: 0.56 } }),
};

/** Tiles have no room for hatching, so a colour becomes a wash of grey. */
function inGrey(colour: string): string {
  const grey = greyOf(colour);
  return blend(hex([grey, grey, grey]), WHITE, grey / 255);
}

/** Black lines on white, for printing. */
export const style = sheetStyle({
  view: { detail: 0.55, plan: true },
  inksOf: () => INKS,
  mediumOf: (_palette, setting, extent) => penAndInk(setting, extent),
  flatColours: (palette) => (surface) => inGrey(daylight(palette).colourOf(surface)),
  land(scene, { ground, standing }) {
    const { sea, distant = false } = scene.setting;
    const marks = [
      sea ? withLinedShores(ground, scene) : ground,
      massed(standing, distant, scene.random.fork('woods')),
    ];
    return drawIn(penAndInk(scene.setting, scene), marks);
  },
  typefaces: HAND_LETTERING,
  frames: FRAMES,
  compass: drawCompass,
  badge: drawBadge,
  skyline: drawSkyline,
});
