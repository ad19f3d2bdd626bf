import bold from '../../generated/fonts/shippori-mincho-b1-800-normal.ts';
import medium from '../../generated/fonts/shippori-mincho-b1-600-normal.ts';
import { Font } from '../shared/lettering/font.ts';
import { sheetStyle } from '../shared/sheet/index.ts';
import { printOf } from './blocks.ts';
import { FRAMES } from './frames.ts';
import { inksFor } from './inks.ts';
import { printerOf } from './printer.ts';
import { drawLand } from './land.ts';
import { woodblocks } from './medium.ts';
import { drawBadge, drawCompass, drawSkyline } from './signs.ts';

const [BOLD, MEDIUM] = [new Font(bold), new Font(medium)];

/** A colour woodblock print. */
export const style = sheetStyle({
  view: { detail: 0.3, plan: false },
  typefaces: { roman: MEDIUM, italic: BOLD, capitals: BOLD, figures: BOLD, scale: 0.86 },
  frames: FRAMES,
  inksOf(palette, setting) {
    const { paper, key, red, blue } = inksFor(palette, setting);
    const halo = { colour: paper, width: setting.underground ? 0.42 : 0.3, opacity: 1 };
    return {
      paper,
      line: key,
      lettering: key,
      frame: key,
      badge: [red.full, paper],
      gateLetter: setting.underground ? key : paper,
      compass: { pale: paper, dark: blue.deep, minor: red.full, line: key },
      placeName: { colour: key, halo },
      regionName: ({ role }) => ({
        colour: role === 'country' ? key : blue.deep,
        halo: { ...halo, width: 0.24 },
      }),
    };
  },
  mediumOf: (palette, setting, extent) =>
    woodblocks(printOf(extent, inksFor(palette, setting)), palette, setting),
  flatColours: (palette, setting) => printerOf(inksFor(palette, setting), palette),
  land: drawLand,
  compass: drawCompass,
  badge: drawBadge,
  skyline: drawSkyline,
});
