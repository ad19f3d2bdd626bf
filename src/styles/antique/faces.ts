import { between, clamp, type Point } from '../../geometry/point.ts';
import { gradient, type Drawing } from '../../output/drawing.ts';
import type { Area, Feature } from '../../scene/marks.ts';
import { materialOf, type Surface } from '../../scene/materials.ts';
import { placing } from '../../scene/path.ts';
import { blend, greyOf } from '../shared/colour.ts';
import type { Inherited } from '../shared/medium.ts';
import { Burin } from './burin.ts';
import { hatched, type Hatch } from './hatching.ts';
import { INK, onPaper, SEPIA } from './pigments.ts';
import { flattened, sizeOf } from './spans.ts';
import { isFoliage, isSought, type Tints } from './tints.ts';

/** Landforms that have no edge at their foot. */
const FADING: readonly Surface[] = ['slope', 'turf', 'lee'];
const FLAT: readonly Feature[] = [
  'ground',
  'water',
  'reef',
  'texture',
  'route',
  'farmland',
  'floor',
];
const ROUNDED: readonly Feature[] = [
  'landmark',
  'gate',
  'creature',
  'furniture',
  'relic',
  'plant',
  'relief',
];
const COUNTRY: readonly (Feature | undefined)[] = ['relief', 'cliff', 'plant', 'reef', 'texture'];
const TONES = { light: 1, mid: 0, shade: -1 };
/** From the side in shade toward the light. */
const SUNWARD = Math.PI - 0.3;
const CROWN: Hatch = { angle: SUNWARD, shade: 0.7, reach: 0.68 };
/** In pixels: the smallest face on which each refinement would be seen. */
const LEAST = { hatched: 7, swelling: 14, slipping: 22 };

/** True of what lies on the ground, whose variations of colour are not hatched. */
export function isFlat(feature?: Feature): boolean {
  return feature !== undefined && FLAT.includes(feature);
}

/** The country is bitten lightly, so that black is left for what a traveller looks for. */
export function inkOf(feature?: Feature): string {
  return COUNTRY.includes(feature) ? SEPIA : INK;
}

/** How much lighter than its material a surface is. */
function lightnessOf(surface: Surface): number {
  if (typeof surface === 'string') return surface === 'lee' || surface.endsWith('shade') ? -1 : 0;
  if ('lightness' in surface) return surface.lightness + lightnessOf(surface.of);
  return lightnessOf(surface.share > 0.5 ? surface.with : surface.of);
}

/** Lines run down a roof or a hillside, and up a wall. `depth` is the darkness of the stuff itself. */
function hatchOf(
  mark: Area,
  lightness: number,
  depth: number,
  feature?: Feature,
): Hatch | undefined {
  const { role, slope, outline, strength } = mark;
  if (feature === 'floor' || (isFlat(feature) && role !== 'solid')) return undefined;
  const shade = clamp(0.62 * clamp(-lightness, 0, 1.15) + depth, 0, 1) * strength;
  if (slope) {
    const [top, foot] = [slope.top, slope.foot].map((ends): Point => between(...ends, 0.5));
    return { angle: Math.atan2(foot[1] - top[1], foot[0] - top[0]), shade: Math.max(0.08, shade) };
  }
  if (feature === 'cliff' && role === 'solid' && lightness <= 0)
    return { angle: 1.45, shade: shade > 0.3 ? 0.8 : 0.25, reach: shade > 0.3 ? 1.3 : 0.7 };
  if (shade > 0.18)
    return feature === 'relief'
      ? { angle: 0.85, shade, reach: 1.1 }
      : { angle: Math.PI / 2 - 0.02, shade };
  const isRounded = outline && lightness <= 0 && feature && ROUNDED.includes(feature);
  return isRounded ? { angle: SUNWARD, shade: 0.35, reach: 0.34 } : undefined;
}

/** A clump of leaves within a crown, as the scallops of its lower edge. */
function scallops({ path }: Area, pixel: number): Drawing {
  const burin = new Burin();
  for (const ring of flattened(path, 5 * pixel)) {
    const middle = ring.reduce((sum, [x, y]) => sum + y + 0.4 * x, 0) / ring.length;
    burin.cut(ring, (x, y) => Math.min(0.85 * pixel, 0.5 * (y + 0.4 * x - middle - pixel)));
  }
  return burin.printed(SEPIA);
}

/** One face of a thing: its tint, laid a little off the line, its shade and its outline. */
export function drawFace(mark: Area, inherited: Inherited, tints: Tints, pixel: number): Drawing {
  const { path, surface, tone = 'mid', outline, evenOdd, role, strength } = mark;
  const { feature } = inherited;
  const [material, ink] = [materialOf(surface), inkOf(feature)];
  const isCrown = role === 'solid' && isFoliage(material) && !material.startsWith('needle');
  if (isCrown && !outline && tone !== 'shade')
    return tone === 'mid' && sizeOf(path) > LEAST.hatched * pixel ? scallops(mark, pixel) : [];

  const lightness = lightnessOf(surface) + TONES[tone];
  const wash = tints.washOf(surface, inherited);
  const colour = onPaper(wash, lightness > 0.5 ? (isSought(feature) ? 0.8 : 0.6) : 1);
  const depth =
    feature === 'plant' || feature === 'building'
      ? 0
      : Math.max(0, 1 - greyOf(tints.colourOf(surface, inherited)) / 95);
  const hatch = isCrown ? CROWN : hatchOf(mark, lightness, depth, feature);
  const size = sizeOf(path) / pixel;
  const hatching = hatch && size > LEAST.hatched ? hatched(mark, hatch, pixel, ink) : [];
  const fades = mark.foot !== undefined || FADING.includes(surface);
  const fill = fades ? gradient('downward', [0.7, colour], [1, colour, 0]) : colour;
  if (!outline) {
    // Shade that is too small to hatch is printed as a tone.
    if (hatch && size <= LEAST.hatched)
      return { path, fill: blend(colour, ink, 0.4 * hatch.shade), opacity: strength };
    return [{ path, fill, opacity: strength, evenOdd }, hatching];
  }

  const outlined = {
    path,
    fill,
    evenOdd,
    stroke: ink,
    width: Math.min(0.72 * outline, 0.9 * pixel),
  };
  if (fades || size < (feature === 'plant' ? LEAST.hatched : LEAST.swelling))
    return [outlined, hatching];
  // The shape in ink, shifted from the light and then covered, makes its outline swell on that side.
  const swell = Math.min(0.9 * outline, 1.1 * pixel);
  const shadowLine = { path, fill: ink, evenOdd, matrix: placing([swell, 0.8 * swell]) };
  if (feature === 'plant' || wash.density < 0.4 || size < LEAST.slipping)
    return [shadowLine, outlined, hatching];
  const slipped = {
    path,
    fill,
    evenOdd,
    opacity: 0.9,
    matrix: placing([-1.2 * pixel, 0.9 * pixel]),
  };
  return [
    shadowLine,
    { path, fill: onPaper(wash, 0.15), evenOdd },
    slipped,
    hatching,
    { ...outlined, fill: undefined },
  ];
}
