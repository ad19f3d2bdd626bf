import { clamp, mix, smoothstep } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { rgb } from '../../styles/shared/colour.ts';
import {
  apart,
  bytesOf,
  chromaOf,
  fromLab,
  linearOf,
  luminanceOf,
  meanOf,
  toLab,
  withLuminance,
  type Lab,
} from './oklab.ts';
import { pairsFor, PAPER, type Pair } from './pairing.ts';
import type { ColourMap } from './recolour.ts';

/** However narrow the palette, black and white stay at least this far apart, so that lettering reads. */
const [LIGHTEST_BLACK, DARKEST_WHITE] = [0.2, 0.96];
const [LIGHTEST_INK, DARKEST_PAPER] = [0.36, 0.93];
/** The share of a colour's difference from its chief colour that it keeps. */
const VARIETY = 0.4;

const labOf = (colour: string): Lab => toLab(linearOf(rgb(colour)));

/**
 * Dresses a map in a palette. A colour's luminance goes through one rising curve, so that whatever was
 * lighter stays lighter. Its hue comes from the pairs whose own colours are nearest. Nothing here
 * depends on what was drawn, so every picture of one map in one style agrees.
 */
export function schemeOf(
  colours: readonly string[],
  setting: SceneSetting,
  colourOf: (material: Material) => string,
): ColourMap {
  const palette = colours.map(labOf).sort((one, other) => one[0] - other[0]);
  const [darkest, lightest] = [palette[0], palette[palette.length - 1]];
  const ownOf = (material: Material): Lab => labOf(colourOf(material));
  const pairs = pairsFor(setting, ownOf, palette, toneCurve(palette));
  if (pairs.every(({ own }) => chromaOf(own) < 0.005)) return duotone(palette);
  const curve = toneCurve(
    palette,
    pairs.find(({ part }) => part === 'ground'),
  );
  const ink: Pair = { own: [0.12, 0, 0], given: darkest, part: 'other' };
  const paper: Pair = { own: PAPER, given: lightest, part: 'other' };
  pairs.push(ink, paper, { ...paper, own: [1, 0, 0] });
  // A grey palette leaves no colour at all.
  const variety = VARIETY * smoothstep(0, 0.12, Math.max(...palette.map(chromaOf)));

  /** As a painter mixes: toward the darkest colour for a shade, and the lightest for a tint. */
  const mixed = ({ given, part }: Pair, lightness: number, axis: 1 | 2): number => {
    const end = lightness < given[0] ? darkest : lightest;
    const share = Math.min(1, Math.abs(lightness - given[0]) / (Math.abs(end[0] - given[0]) + 0.1));
    const at = (colour: Lab): number => colour[axis] * chromaLeft(colour[0], lightness);
    // A yellow is warmed as it darkens, or it would turn to olive.
    const warmth =
      axis === 1 ? 2 * Math.max(0, given[0] - lightness) * clamp(given[2], 0, 0.06) : 0;
    return mix(at(given) + warmth, at(end), (part === 'water' ? 0.3 : 0.8) * share * share);
  };

  return (colour) => {
    const linear = linearOf(colour);
    const own = toLab(linear);
    const lightness = curve(Math.cbrt(luminanceOf(linear)));
    let [a, b, total] = [0, 0, 0];
    for (const pair of pairs) {
      const weight = 1 / (apart(own, pair.own, 3.5) + 0.004) ** 3;
      a += weight * (mixed(pair, lightness, 1) + variety * (own[1] - pair.own[1]));
      b += weight * (mixed(pair, lightness, 2) + variety * (own[2] - pair.own[2]));
      total += weight;
    }
    // What was quiet stays fairly quiet, and paper most of all, or a vivid palette would glare.
    const most = (0.075 + 0.6 * chromaOf(own)) * mix(1, 0.4, smoothstep(0.75, 0.97, lightness));
    const scale = 1 / total / (1 + (Math.hypot(a, b) / total / most) ** 4) ** 0.25;
    return bytesOf(withLuminance(fromLab([lightness, a * scale, b * scale]), lightness ** 3));
  };
}

/** For a map with no hues to pair: the palette's richest dark colour as ink, on its lightest as paper. */
function duotone(palette: readonly Lab[]): ColourMap {
  const merit = (colour: Lab): number => chromaOf(colour) - Math.max(0, colour[0] - LIGHTEST_INK);
  const ink = palette.reduce((best, each) => (merit(each) > merit(best) ? each : best));
  const paper = palette[palette.length - 1];
  const [black, white] = [Math.min(ink[0], LIGHTEST_INK), Math.max(paper[0], DARKEST_PAPER)];
  const tint = Math.min(chromaLeft(paper[0], white), 0.045 / (chromaOf(paper) + 1e-6));
  return (colour) => {
    const share = Math.cbrt(luminanceOf(linearOf(colour)));
    const lightness = mix(black, white, share);
    const along = (axis: 1 | 2): number =>
      mix(ink[axis] * chromaLeft(ink[0], lightness), paper[axis] * tint, share ** 4);
    return bytesOf(withLuminance(fromLab([lightness, along(1), along(2)]), lightness ** 3));
  };
}

/** Leans toward the palette's own range, and takes the ground most of the way to its new colour's lightness. */
function toneCurve(palette: readonly Lab[], ground?: Pair): (lightness: number) => number {
  const black = clamp(palette[0][0] - 0.1, 0.02, LIGHTEST_BLACK);
  const white = clamp(palette[palette.length - 1][0] + 0.04, DARKEST_WHITE, 1);
  const from = clamp(ground?.own[0] ?? 0.6, 0.3, 0.9);
  const to = clamp(mix(from, ground?.given[0] ?? from, 0.6), from - 0.06, from + 0.1);
  const share = clamp((to - black) / (white - black), 0.05, 0.95);
  // Two lines meet at the ground. Neither is so flat that its shades run together.
  const knee = clamp(share, 0.7 * from, 1 - 0.7 * (1 - from));
  // The lower one sags, the more for a dark palette, so that woods and water stay deep.
  const sag = clamp(0.3 + 1.5 * (0.6 - meanOf(palette)[0]), 0.15, 0.55);
  return (lightness) => {
    const [below, above] = [lightness / from, (lightness - from) / (1 - from)];
    return mix(black, white, above < 0 ? knee * mix(below, below ** 2, sag) : mix(knee, 1, above));
  };
}

/** A colour is fullest at a middling lightness, and fades toward black or white. */
function chromaLeft(from: number, to: number): number {
  const fullness = (lightness: number): number => (lightness + 0.02) * (1.08 - lightness);
  return Math.min(1.6, (fullness(to) / fullness(from)) ** 0.7);
}
