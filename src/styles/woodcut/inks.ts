import type { Random } from '../../random/random.ts';
import { isWarm, type SceneSetting } from '../../scene/setting.ts';
import { blend, greyOf, rgb } from '../shared/colour.ts';
import type { Palette } from '../shared/palette/palette.ts';
import type { SheetContext } from '../shared/sheet/technique.ts';

/** One pigment: thinned with paste, at full strength, and printed over the grey block. */
export type Ink = Record<'thin' | 'full' | 'deep', string>;

/** All that one print is made with. */
export interface Inks extends Record<'grey' | 'blue' | 'red' | 'yellow' | 'green', Ink> {
  paper: string;
  key: string;
  /** The bare land, the block that is graded over it, and the floor of its woods. */
  land: readonly [bare: string, graded: string, wooded: string];
  /** In winter they are ploughland, frost and stubble. */
  crops: readonly string[];
  isDormant: boolean;
  road: string;
  mountain: Ink;
  sky: string;
  mist: string;
  /** Underground: what is graded into the black of the rock. */
  glow: Ink;
}

const PIGMENTS = {
  prussian: { thin: '#a9c8d2', full: '#2a629a', deep: '#15305e' },
  indigo: { thin: '#adc3c4', full: '#3b6484', deep: '#1b2f4b' },
  dayflower: { thin: '#a8cfcb', full: '#25708f', deep: '#123c5a' },
  beni: { thin: '#eeb4a4', full: '#c93a36', deep: '#7c2a2c' },
  vermilion: { thin: '#f0ba98', full: '#d5502c', deep: '#843622' },
  gamboge: { thin: '#eedb9c', full: '#e2b548', deep: '#94693f' },
  ochre: { thin: '#e9d0a0', full: '#d3a055', deep: '#8a5c3c' },
  sap: { thin: '#c3cd96', full: '#6d9659', deep: '#2c5543' },
  pine: { thin: '#b4c9a8', full: '#558b70', deep: '#214a48' },
  olive: { thin: '#d0cd98', full: '#89934f', deep: '#434f35' },
  sumi: { thin: '#cbc7ba', full: '#8b8c8a', deep: '#4a4b52' },
  /** For far hills, since blue is kept for water. */
  mulberry: { thin: '#d3c3c2', full: '#8c7488', deep: '#4a3a50' },
} as const;
const PAPER = '#f5ecd5';

/** Chooses the pigments by the theme and, given `random`, by the seed. */
export function inksFor(palette: Palette, setting: SceneSetting, random?: Random): Inks {
  const stream = random?.fork('inks');
  const pick = <Item>(...items: Item[]): Item => stream?.pick(items) ?? items[0];
  const { biome, ground, season, underground, temperature } = setting;
  const { prussian, indigo, dayflower, beni, vermilion, gamboge, ochre, sap, pine, olive } =
    PIGMENTS;
  const isDry = ground === 'sand' || ground === 'dirt';
  const paper = PAPER;
  const blue = pick<Ink>(prussian, temperature === 'cold' ? indigo : dayflower);
  const [red, yellow] = [pick<Ink>(beni, vermilion), pick<Ink>(gamboge, ochre)];
  const green = isDry || season === 'autumn' ? pick<Ink>(olive, pine) : pick<Ink>(sap, pine);
  const { sumi: grey, mulberry } = PIGMENTS;
  const lands: Partial<Record<SceneSetting['ground'], Inks['land']>> = {
    snow: [blend(paper, '#ffffff', 0.45), blend(grey.full, blue.thin, 0.55), grey.full],
    sand: [blend(paper, yellow.thin, 0.6), blend(yellow.full, red.thin, 0.3), green.full],
    dirt: [yellow.thin, blend(yellow.full, red.thin, 0.55), green.full],
    ash: [grey.thin, blend(grey.full, red.deep, 0.25), grey.deep],
  };
  // The ground stays lighter than the water and the trees, so that they show in grey.
  const [sward, woods] = [blend(green.full, green.thin, 0.28), blend(green.full, green.thin, 0.1)];
  const seasons: Record<SceneSetting['season'], Inks['land']> = {
    spring: [blend(green.thin, green.full, 0.12), sward, woods],
    summer: [blend(green.thin, yellow.full, 0.3), sward, woods],
    autumn: [
      blend(yellow.thin, yellow.full, 0.25),
      pick(sward, blend(yellow.full, red.full, 0.25)),
      woods,
    ],
    winter: [
      blend(paper, grey.thin, 0.75),
      blend(grey.full, yellow.thin, 0.35),
      blend(grey.full, green.thin, 0.35),
    ],
  };
  const isDormant = season === 'winter' && !isWarm(setting);
  const usual =
    seasons[
      biome === 'savannah' ? 'autumn' : season === 'winter' && !isDormant ? 'summer' : season
    ];
  // A realm is mostly ground, so its publisher chooses the block, lest all green countries look alike.
  const editions: Inks['land'][] = [
    usual,
    [yellow.thin, blend(yellow.full, green.thin, 0.2), woods],
    isWarm(setting)
      ? [blend(paper, red.thin, 0.4), blend(red.thin, yellow.full, 0.3), woods]
      : [blend(paper, mulberry.thin, 0.5), blend(mulberry.thin, mulberry.full, 0.4), woods],
    [paper, sward, woods],
  ];
  const edition =
    setting.distant && !isDormant ? stream?.fork('edition').pick(editions) : undefined;
  const inks = { grey, blue, red, yellow, green };
  // A blue sky along the top of a map would be taken for a sea.
  const [sky, mist] = pick(
    [red.deep, red.thin],
    [red.full, yellow.thin],
    [blend(red.full, yellow.full, 0.5), red.thin],
  );
  const own = inks[familyOf(underground?.rock === 'lava' ? palette.lava : palette.cloth)];
  return {
    ...inks,
    paper,
    key: '#1f1c20',
    land: lands[ground] ?? edition ?? usual,
    isDormant,
    crops: isDormant
      ? [
          blend(grey.thin, yellow.deep, 0.4),
          blend(paper, grey.thin, 0.4),
          blend(grey.thin, yellow.deep, 0.18),
        ]
      : [yellow.full, blend(green.thin, green.full, 0.5), blend(yellow.thin, yellow.full, 0.4)],
    road:
      ground === 'snow' || isDry ? blend(red.full, red.deep, 0.2) : blend(paper, '#ffffff', 0.4),
    // Far off, a red range would hide the red highway.
    mountain: isDry
      ? setting.distant
        ? yellow
        : red
      : ground === 'ash' || ground === 'snow'
        ? grey
        : pick<Ink>(mulberry, mulberry, grey, green),
    sky: ground === 'snow' ? pick(grey.deep, sky) : sky,
    mist,
    glow: underground?.rock === 'ice' ? blue : own,
  };
}

export function inksOfSheet({ palette, scene }: SheetContext): Inks {
  return inksFor(palette, scene.setting, scene.random);
}

export function familyOf(colour: string): 'grey' | 'blue' | 'red' | 'yellow' | 'green' {
  const [red, green, blue] = rgb(colour);
  const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
  if (chroma < (greyOf(colour) > 150 ? 38 : 24)) return 'grey';
  const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  if (hue > -85 && hue < (chroma > 135 ? 33 : 20)) return 'red';
  if (hue > 0 && hue < 58) return 'yellow';
  return hue > 0 && hue < 168 ? 'green' : 'blue';
}
