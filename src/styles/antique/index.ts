import { sheetStyle } from '../shared/sheet/index.ts';
import type { Inks } from '../shared/sheet/inks.ts';
import { drawLand } from './land.ts';
import { engraving } from './medium.ts';
import { INK, onPaper, PAPER, PIGMENTS } from './pigments.ts';
import { tintsOf } from './tints.ts';

const HALO = { colour: PAPER, width: 0.3, opacity: 0.95 };
const INKS: Inks = {
  paper: PAPER,
  line: INK,
  lettering: INK,
  frame: INK,
  ribbon: { cloth: PAPER, trim: INK, title: INK, folds: PIGMENTS.carmine },
  badge: [INK, PAPER],
  compass: { pale: PAPER, dark: PIGMENTS.vermilion, minor: PIGMENTS.gamboge, line: INK },
  placeName: { colour: INK, halo: HALO },
  regionName: () => ({ colour: INK, halo: HALO }),
};

/** A copperplate engraving, tinted by hand. */
export const style = sheetStyle({
  view: { detail: 0.85, plan: false },
  inksOf: () => INKS,
  mediumOf: (palette) => ({ ...engraving(tintsOf(palette), 0.6), field: () => [] }),
  flatColours: (palette) => (surface) => onPaper(tintsOf(palette).washOf(surface)),
  land: drawLand,
});
