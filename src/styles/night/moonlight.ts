import {
  darker,
  materialOf,
  numbered,
  type Material,
  type Surface,
} from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { blend, greyOf, hex, lit, rgb, shaded } from '../shared/colour.ts';
import type { Inherited } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import {
  colourFrom,
  daylight,
  substituted,
  withTone,
  type Colouring,
  type Lighting,
} from '../shared/washes.ts';

export const NIGHT_LINE = '#080d1e';

/** Under the moon: turned blue, which leans to violet where it was warm and to teal where it was green. */
export function moonlit(colour: string): string {
  const [red, green, blue] = rgb(colour);
  const grey = greyOf(colour) / 255;
  const glow = grey * (0.3 + 0.85 * grey);
  return hex([
    2 + 62 * glow + 0.2 * red + 0.42 * Math.max(0, red - green),
    12 + 100 * glow + 0.22 * green + 0.16 * (green - red),
    40 + 140 * glow + 0.16 * blue,
  ]);
}

/** These keep their own colour. */
const GLOWING: readonly Material[] = ['fire', 'magic', 'lava', 'melt', 'crust', 'cinder', 'gleam'];
const NIGHT_COLOURS: Partial<Palette> = {
  outline: NIGHT_LINE,
  window: '#ffd469',
  course: '#ffd469',
  courseEdge: NIGHT_LINE,
  anchorage: '#f3e6c0',
  anchorageEdge: NIGHT_LINE,
  highway: '#d9c590',
  waymark: '#e0b060',
};
const SNOWCAP = '#b9cdea';
const WATERS: readonly Material[] = ['shallows', 'water', 'deeps', ...numbered('sea', 5)];

function hasAny(surface: Surface, colours: Partial<Palette>): boolean {
  if (typeof surface === 'string') return surface in colours;
  return hasAny(surface.of, colours) || ('with' in surface && hasAny(surface.with, colours));
}

/** Water sinks below the moonlit land, but in a town, whose ground is already in deep shadow. */
function nightWater(colour: string, material: Material, setting: SceneSetting): string {
  if (setting.buildings) return material === 'deeps' ? shaded(colour) : colour;
  return blend(colour, setting.distant || setting.sea ? '#08183a' : '#0b2f5e', 0.42);
}

export function moonlight(palette: Palette, setting: SceneSetting): Lighting {
  const { ground, distant, sea } = setting;
  const snowy = ground === 'snow';
  const shining = { ...NIGHT_COLOURS };
  for (const material of GLOWING) shining[material] = palette[material];
  const byDay = daylight(palette).colourOf;

  /** So that a coast, a river and a road still show against the land. */
  const setApart = (day: string, material: Material, { feature }: Inherited): string => {
    const colour = moonlit(day);
    if (feature === 'water' && material === 'foam') return sea ? '#b5ecec' : '#b9d0f2';
    if (feature === 'river') return blend(colour, snowy ? '#040c2c' : '#c4dcff', 0.44);
    if (feature === 'water' && WATERS.includes(material))
      return nightWater(colour, material, setting);
    if (feature === 'route' && material === 'road')
      return blend(colour, snowy ? day : '#e6d6ae', 0.36);
    if (feature === 'ground' && distant) return moonlit(snowy ? shaded(day, 0.45) : lit(day, 0.25));
    return colour;
  };

  const colourOf: Colouring = (given, tone, inherited = {}) => {
    const own = substituted(given, inherited.materials);
    // Walls must be dimmer than the windows in them.
    const isHouse = given === 'wall' && own !== given;
    const surface = withTone(isHouse ? darker(own, 0.9) : own, tone);
    if (hasAny(surface, shining))
      return colourFrom(surface, (material) => shining[material] ?? moonlit(palette[material]));
    if (distant && given === 'snow' && tone === 'light' && !inherited.lamplit) return SNOWCAP;
    const day = byDay(surface);
    const seen = setApart(day, materialOf(surface), inherited);
    const colour = tone === 'light' ? blend(seen, '#cfe4ff', 0.2) : seen;
    if (inherited.shines && given !== 'outline') return blend(colour, byDay(inherited.shines), 0.7);
    return inherited.lamplit
      ? blend(colour, blend(day, '#e0913c', 0.25), tone === 'shade' ? 0.22 : 0.5)
      : colour;
  };
  return { colourOf, shadow: ['#030616', 0.32], soundings: ['#8fa9d2', '#b9d4e6'] };
}
