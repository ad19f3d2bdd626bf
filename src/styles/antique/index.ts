import { sheetStyle } from '../shared/sheet/index.ts';
import type { Inks } from '../shared/sheet/inks.ts';
import { drawLand } from './land.ts';
import { engraving } from './medium.ts';
import { INK, onPaper, PAPER, PIGMENTS } from './pigments.ts';
import { badge, FRAMES, skyline } from './sheet/index.ts';
import { windRose } from './sheet/instruments.ts';
import { tintsOf } from './tints.ts';
import { TYPEFACES } from './typefaces.ts';

const NAME = { colour: INK, halo: { colour: PAPER, width: 0.3, opacity: 0.95 } };
/** On rock, the hatching is burnished away round the letters. */
const BURNISHED = { colour: INK, halo: { colour: PAPER, width: 0.56, opacity: 1 } };
const INKS: Inks = {
  paper: PAPER,
  line: INK,
  lettering: INK,
  frame: INK,
  badge: [PAPER, INK],
  gateLetter: PAPER,
  compass: { pale: PAPER, dark: INK, minor: PIGMENTS.gamboge, line: INK },
  placeName: NAME,
  regionName: () => ({ colour: INK, halo: { colour: PAPER, width: 0.26, opacity: 0.92 } }),
};
/** Drawing units to a pixel of a tile. */
const TILE_PIXEL = 0.5;

/** A copperplate engraving, tinted by hand. */
export const style = sheetStyle({
  view: { detail: 0.85, plan: false },
  typefaces: TYPEFACES,
  frames: FRAMES,
  inksOf: (_palette, { underground }) =>
    underground ? { ...INKS, gateLetter: INK, placeName: BURNISHED, floorName: NAME } : INKS,
  mediumOf: (palette) => ({ ...engraving(tintsOf(palette), TILE_PIXEL), field: () => [] }),
  flatColours(palette) {
    const tints = tintsOf(palette);
    return (surface) => onPaper(tints.washOf(surface));
  },
  land: drawLand,
  compass: windRose,
  badge,
  skyline,
});
