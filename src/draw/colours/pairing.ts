import type { Material } from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { apart, chromaOf, meanOf, type Lab } from './oklab.ts';

/** One of a map's chief colours, and the colour of a palette that takes its place. */
export interface Pair {
  own: Lab;
  given: Lab;
  part: Part;
}

/** `water` is kept apart from `ground` and from the `land` on it. Ground is broad, and so quiet; an `accent` may be vivid. */
type Part = 'water' | 'ground' | 'land' | 'other' | 'accent';
type Chief = readonly [material: Material, part: Part];

const ACCENTS: Chief[] = [
  ['roof', 'accent'],
  ['cloth', 'accent'],
  ['lava', 'accent'],
  ['gold', 'accent'],
];
const COUNTRY: Chief[] = [
  ['ground', 'ground'],
  ['leaf', 'land'],
  ['needle', 'land'],
  ['road', 'land'],
  ['rock', 'land'],
  ['leaf2', 'land'],
];
/** Colours of the map that are nearer than this cannot be told apart, and so go together. */
const SAME = 0.055;
/** About what the styles print on. */
export const PAPER: Lab = [0.92, 0, 0.035];
/** The most chroma that is easy on the eye over a wide area. */
const QUIET = 0.085;

/** The materials that give a map its look, with those that choose first at the head. */
function chiefsOf({ sea, underground }: SceneSetting): Chief[] {
  const water = (...materials: Material[]): Chief[] => materials.map((each) => [each, 'water']);
  if (sea)
    return [
      ...water('sea3', 'sea1', 'sea5'),
      ...COUNTRY,
      ['sand', 'land'],
      ['course', 'land'],
      ...ACCENTS,
    ];
  const inland = water('water', 'deeps', 'shallows');
  if (!underground) return [...inland, ...COUNTRY, ...ACCENTS];
  return [
    ...inland,
    ['floor', 'ground'],
    ['bedrock', 'other'],
    ['wood', 'other'],
    ['ground', 'land'],
    ...ACCENTS,
  ];
}

/**
 * Gives each chief material the colour that is most like it, among colours that are little used so far.
 * `colourOf` gives a material's own colour, and `lightnessFor` what becomes of a lightness.
 */
export function pairsFor(
  setting: SceneSetting,
  colourOf: (material: Material) => Lab,
  palette: readonly Lab[],
  lightnessFor: (lightness: number) => number,
): Pair[] {
  const centre = meanOf(palette);
  const pairs: Pair[] = [];
  for (const [material, part] of chiefsOf(setting)) {
    const own = colourOf(material);
    if (part !== 'ground' && pairs.some((pair) => apart(pair.own, own, 2) < SAME ** 2)) continue;
    // An engraver leaves the sea as bare paper.
    if (part === 'water' && apart(own, PAPER, 2) < SAME ** 2) continue;
    const water = pairs.find((pair) => pair.part === 'water')?.given;
    // Hues are compared about the palette's own middle: among browns, a grey is blue enough for water.
    const wanted: Lab = [lightnessFor(own[0]), own[1] + centre[1] / 2, own[2] + centre[2] / 2];
    const costOf = (given: Lab): number => {
      const likeWater = water ? likeness(given, water) : 0;
      const uses = pairs.filter((pair) => pair.given[0] === given[0]).length;
      const [shade, hue] = [Math.abs(given[0] - wanted[0]), hueGap(given, wanted)];
      const vivid = Math.max(0, chromaOf(given) - QUIET);
      return {
        water: 0.15 * shade + 0.5 * hue + 0.3 * given[1] + given[2] - 0.3 * likeWater,
        ground: 0.8 * shade + 0.7 * hue + vivid + 0.9 * likeWater,
        land: 0.5 * shade + hue + 0.04 * uses + 0.15 * likeWater,
        other: 0.6 * shade + hue + 0.04 * uses + 0.04 * likeWater,
        accent: 0.3 * shade + 0.7 * hue - 0.7 * chromaOf(given) + 0.02 * uses,
      }[part];
    };
    const given = palette.reduce((best, each) => (costOf(each) < costOf(best) ? each : best));
    pairs.push({ own, given: part === 'ground' ? quietened(given) : given, part });
  }
  // A style may thin its water almost to the paper, and that is water still.
  const water = pairs.find(({ part }) => part === 'water');
  if (!water || water.own[2] > -0.02) return pairs;
  return [...pairs, { ...water, own: [0.82, water.own[1] * 0.4, water.own[2] * 0.4] }];
}

/** From 1 for two shades of one hue, or two greys, to 0 for colours that are plainly different. */
function likeness(one: Lab, other: Lab): number {
  const hueOf = (colour: Lab): Lab => scaled(colour, 1 / (chromaOf(colour) + 0.03));
  return Math.max(0, 1 - hueGap(hueOf(one), hueOf(other)) / 0.9);
}

function quietened(colour: Lab): Lab {
  return scaled(colour, QUIET / Math.max(QUIET, chromaOf(colour)));
}

function scaled([lightness, a, b]: Lab, chroma: number): Lab {
  return [lightness, a * chroma, b * chroma];
}

function hueGap(one: Lab, other: Lab): number {
  return Math.hypot(one[1] - other[1], one[2] - other[2]);
}
