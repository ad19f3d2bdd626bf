import type { SceneSetting } from '../../scene/setting.ts';
import { blend, lit, shaded } from '../shared/colour.ts';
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
import { drawFloor } from './floor.ts';

const PAPER = '#f4ead0';

function inksOf(palette: Palette, { underground }: SceneSetting): Inks {
  const line = palette.outline;
  const mist = blend(PAPER, lit(palette.meadow, 2), 0.5);
  return {
    ribbon: ribbonInks(palette),
    paper: PAPER,
    line,
    lettering: line,
    frame: line,
    badge: [palette.border, PAPER],
    compass: { pale: PAPER, dark: palette.border, minor: palette.gold, line: '#f6eed6' },
    placeName: placeInks(line, PAPER, underground && palette),
    regionName(label) {
      if (isOpenWater(label)) return waterInks(label, '#fdf8e6', shaded(palette.deeps, 0.6));
      const isWet = label.role !== 'country' && label.liquid !== 'lava';
      return mistyInks(shaded(isWet ? palette.deeps : palette.border, 1.1), mist);
    },
  };
}

/** Watercolour under a brown line, by day. */
export const style = sheetStyle({
  view: { detail: 1, plan: false },
  inksOf,
  mediumOf: (palette, _setting, extent) => washes(daylight(palette), extent),
  flatColours: (palette) => daylight(palette).colourOf,
  land: drawFloor,
});
