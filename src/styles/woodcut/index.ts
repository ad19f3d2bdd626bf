import type { SceneSetting } from '../../scene/setting.ts';
import { vignette } from '../shared/bitmaps.ts';
import { blend, lit, shaded } from '../shared/colour.ts';
import { lamplightIn } from '../shared/lamplight.ts';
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

const PAPER = '#f4ead0';
const GLOOM = {
  dark: { floor: 0.03, rock: 0.02, outside: 0 },
  tint: 0.24,
  blue: 0,
  colour: '#1a1430',
};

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
  light(scene, land, palette) {
    const { sea, ground, underground } = scene.setting;
    const isCool = underground ? underground.rock === 'ice' : sea || ground === 'snow';
    const [dark, light] = isCool ? ['#33508c', '#ffffff'] : ['#33240f', '#fff3b8'];
    const { under, over } = lamplightIn(scene.grid, land, palette, GLOOM);
    return { under, over: [over, vignette(scene, dark, light, { rim: 0.13, depth: 0.16 })] };
  },
});
