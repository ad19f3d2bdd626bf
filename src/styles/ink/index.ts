import { blend, greyOf, hex } from '../shared/colour.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import type { Inks } from '../shared/sheet/inks.ts';
import { daylight } from '../shared/washes.ts';
import { penAndInk } from './medium.ts';
import { BLACK, HATCH, WHITE } from './paints.ts';

const HALO = { colour: WHITE, width: 0.42, opacity: 1 };

const INKS: Inks = {
  paper: WHITE,
  line: BLACK,
  lettering: BLACK,
  frame: BLACK,
  ribbon: { cloth: WHITE, trim: BLACK, title: BLACK, folds: HATCH },
  badge: [BLACK, WHITE],
  compass: { pale: WHITE, dark: BLACK, minor: WHITE, line: BLACK },
  placeName: { colour: BLACK, halo: HALO },
  regionName: () => ({ colour: BLACK, halo: { ...HALO, width: 0.16 }, mist: [WHITE, 1] }),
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
  light: () => ({ under: [], over: [] }),
});
