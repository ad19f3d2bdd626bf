import { clamp } from '../../geometry/point.ts';
import { materialOf, numbered, type Material, type Surface } from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { blend, greyOf, hex, rgb } from '../shared/colour.ts';
import type { Inherited } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { colourFrom, substituted, type Colouring } from '../shared/washes.ts';
import { skyOf } from './skies.ts';

// A nocturne has three scales of colour, each from dark to light: the sky's for the land, a green
// blue for water, and gold for whatever a lamp lights. By day a colour only says how far up it is.

export const [BLACK, SILVER, GOLD] = ['#050818', '#c9dcf4', '#f0cb74'];
const MOON = '#e4eefc';
const WATER = ['#04102a', '#082448', '#10486e', '#2a7c9c', '#84c4d4', '#e4f6fa'];
const GILT = ['#0e0a1c', '#241c30', '#5c4434', '#a8803e', '#e2bc66', '#ffeeb4'];

/** These keep their own colour. */
const GLOWING: readonly Material[] = [
  'fire',
  'magic',
  'lava',
  'melt',
  'crust',
  'gleam',
  'lamplight',
];
const METALS: Partial<Palette> = {
  window: '#ffe08a',
  gold: GOLD,
  course: GOLD,
  courseEdge: BLACK,
  anchorage: GOLD,
  anchorageEdge: BLACK,
  highway: GOLD,
  rhumb: GOLD,
  waymark: '#c99a48',
  frontier: '#e87a8c',
  void: BLACK,
  pit: '#010208',
};
const WATERS: readonly Material[] = ['shallows', 'water', 'deeps', ...numbered('sea', 5)];
/** What grows or lies round a landmark is no part of it. */
const UNGILDED: readonly Material[] = [
  'leaf',
  'leaf2',
  'leaf3',
  'needle',
  'needle2',
  'needle3',
  'ground',
  'meadow',
  'turf',
  'patch',
  'earth',
  'rock',
  'snow',
  'smoke',
];
const TONES = { light: 0.13, mid: 0, shade: -0.13 };

function along(scale: readonly string[], level: number): string {
  const place = clamp(level, 0, 0.999) * (scale.length - 1);
  return blend(scale[Math.floor(place)], scale[Math.floor(place) + 1], place % 1);
}

/** A colour of the scale, which leans to violet where the day's was warm and to teal where it was green. */
function leaning(scale: readonly string[], day: string, level: number): string {
  const [red, green, blue] = rgb(along(scale, level));
  const [dayRed, dayGreen] = rgb(day);
  const lean = (dayRed - dayGreen) * clamp(level, 0.1, 0.5);
  return hex([
    red + (lean > 0 ? 0.55 : 0.35) * lean,
    green - (lean > 0 ? 0.05 : 0.75) * lean,
    blue,
  ]);
}

/** What is built or alive is drawn in gold, and the land in silver. */
function isGilded({ feature, lamplit }: Inherited, { buildings }: SceneSetting): boolean {
  // A town's houses stay in the moonlight, or its landmarks would be lost among them.
  if (buildings && feature === 'building') return false;
  return lamplit ?? (feature === 'landmark' || feature === 'gate' || feature === 'furniture');
}

function lineOf(inherited: Inherited, setting: SceneSetting): string {
  const { feature } = inherited;
  // A landmark is the brightest thing on the sheet, and its drawing is dark on it.
  if (feature === 'landmark' || feature === 'furniture') return GILT[1];
  if (isGilded(inherited, setting) || feature === 'route' || feature === 'ground') return GOLD;
  if (inherited.lamplit) return '#c0a468';
  if (feature === 'plant') return '#6f8cc4';
  if (feature === 'relic') return '#56689c';
  if (feature === 'building' || feature === 'cliff' || feature === 'wall') return '#93a9d6';
  return setting.underground && !feature ? GOLD : SILVER;
}

export function moonlight(palette: Palette, setting: SceneSetting): Colouring {
  // With no sky, each cave takes something of its own hue.
  const own = setting.underground ? 0.2 : 0;
  const scale = [
    BLACK,
    ...skyOf(setting).land.map((step, rank) => blend(step, palette.cloth, (own * (rank + 1)) / 3)),
    MOON,
  ];
  const moonlit = (day: string, level: number): string => leaning(scale, day, level);
  const shining = { ...METALS };
  for (const material of GLOWING) shining[material] = palette[material];
  // A bright vein would pass for a wall.
  shining.vein = blend(palette.vein, BLACK, 0.55);
  const byDay = (surface: Surface): string => colourFrom(surface, (material) => palette[material]);
  // Land and water must differ in depth: a sea is darker than its shores, and a distant river is brighter, but for on snow.
  const isFar = setting.distant || setting.sea;
  // The eye adapts, so that sand and ash come to much the same depth. Snow stays the palest.
  const usual = greyOf(setting.underground ? palette.floor : palette.ground) / 255;
  const snow = setting.ground === 'snow' ? 0.07 : 0;
  const ground = setting.underground
    ? 0.42
    : (setting.sea ? 0.4 : isFar ? 0.34 : 0.32) + 0.2 * usual + snow;
  const usualWater = greyOf(palette.water) / 255;
  const water = setting.underground ? 0.2 : 0.12;
  const river = snow ? 0.2 : 0.66;

  const mix: Colouring = (surface, tone = 'mid', inherited = {}) => {
    const { feature, shines } = inherited;
    const material = materialOf(surface);
    if (surface === 'outline') return lineOf(inherited, setting);
    if (material in shining) {
      const own = colourFrom(surface, (each) => shining[each] ?? BLACK);
      return tone === 'mid' ? own : blend(own, tone === 'light' ? '#ffffff' : BLACK, 0.45);
    }
    const day = byDay(surface);
    const grey = greyOf(day) / 255;
    if (material === 'foam' || material === 'outline')
      return blend(SILVER, along(WATER, grey), 0.3);
    if (shines) return blend(along(WATER, 0.3), byDay(shines), 0.6);
    if (feature === 'river' && snow) return along(WATER, river);
    if (material === 'ice' || material === 'frost')
      return along(WATER, 0.25 + 0.55 * grey + TONES[tone]);
    if (feature === 'reef' && material.startsWith('reef')) return along(WATER, 0.36 + 0.3 * grey);
    if (WATERS.includes(material))
      return along(WATER, (feature === 'river' ? river : water) + 0.55 * (grey - usualWater));
    if (isGilded(inherited, setting) && !UNGILDED.includes(material))
      return along(
        GILT,
        (feature === 'creature' ? 0.08 : feature === 'landmark' ? 0.58 : 0.3) +
          0.42 * grey ** 1.5 +
          1.7 * TONES[tone],
      );
    // Streets are silver, or a town's landmarks would be gold on gold.
    if (feature === 'route' && setting.buildings) return moonlit(day, 0.4 + 0.36 * grey);
    if (feature === 'route' && material !== 'meadow') return along(GILT, 0.16 + 0.5 * grey);
    // A great tree or a crag that is itself the landmark stands in the moon.
    if (feature === 'landmark') return moonlit(day, 0.56 + 0.45 * grey + 1.3 * TONES[tone]);
    if (feature === 'plant')
      return moonlit(day, (setting.sea ? 0.2 : 0.02) + 0.4 * grey + 0.9 * TONES[tone]);
    if (feature === 'relief')
      return moonlit(
        day,
        Math.min(Math.max(0.62, ground + 0.18), ground + 0.6 * (grey - usual) + 1.3 * TONES[tone]),
      );
    if (feature === 'creature') return moonlit(day, 0.2 + 0.5 * grey + TONES[tone]);
    if (feature === 'building') return moonlit(day, 0.2 + 0.42 * grey + 1.7 * TONES[tone]);
    return moonlit(day, Math.max(0.12 * grey, ground + 0.62 * (grey - usual)) + TONES[tone]);
  };

  const mixes = new Map<Surface, Map<string, string>>();
  return (given, tone, inherited = {}) => {
    const surface = given === 'outline' ? given : substituted(given, inherited.materials);
    if (inherited.shines) return mix(surface, tone, inherited);
    const known = mixes.get(surface) ?? new Map<string, string>();
    const key = `${tone}${inherited.feature}${inherited.lamplit}`;
    const colour = known.get(key) ?? mix(surface, tone, inherited);
    mixes.set(surface, known.set(key, colour));
    return colour;
  };
}
