import {
  materialOf,
  numbered,
  type Material,
  type Surface,
  type Tone,
} from '../../scene/materials.ts';
import { blend, greyOf, shaded } from '../shared/colour.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { colourFrom } from '../shared/washes.ts';
import { familyOf, type Inks } from './inks.ts';

export type Printer = (surface: Surface, tone?: Tone) => string;

/** Gives each surface the ink of its hue, at the strength nearest its value. A print has shade but no highlights. */
export function printerOf(inks: Inks, palette: Palette): Printer {
  const { paper, key, land, road, blue, red, yellow, grey } = inks;
  const fixed: Partial<Record<Material, string>> = {
    ...{ outline: key, void: key, crevice: key, pit: key, mortar: key, deepRock: key },
    ...{ ground: land[0], meadow: land[0], upland: land[0], turf: land[0] },
    ...{
      road,
      highway: red.full,
      // Streets must differ from snow and sand, which are bare paper.
      paving:
        greyOf(land[0]) > 212 ? blend(blend(red.full, yellow.deep, 0.4), red.thin, 0.4) : paper,
      floor: paper,
      foam: paper,
      coping: inks.glow === blue ? grey.full : blend(inks.glow.full, inks.glow.deep, 0.3),
    },
    ...{
      shallows: blue.full,
      water: blue.full,
      lava: red.full,
      melt: yellow.full,
      fire: blend(red.full, yellow.full, 0.35),
    },
    ...{ waymark: key, course: blend(red.full, red.deep, 0.4), courseEdge: paper },
    ...{
      window: grey.deep,
      stone: blend(paper, grey.thin, 0.3),
      face: blend(grey.full, inks.glow.deep, 0.3),
      wood: blend(yellow.full, yellow.deep, 0.4),
      frontier: key,
    },
  };
  for (const leaf of ['leaf', 'leaf2', 'leaf3'] as const) {
    const family = familyOf(palette[leaf]);
    const value = greyOf(palette[leaf]);
    // A dull yellow leaf would come out brown. Blue is kept for water, and pure red for the way.
    const ink =
      inks[
        family === 'grey' || family === 'blue' || (family === 'yellow' && value < 150)
          ? 'green'
          : family
      ];
    fixed[leaf] =
      family === 'red' && value > 170
        ? ink.thin
        : ink === inks.green && leaf === 'leaf2'
          ? ink.deep
          : blend(ink.full, yellow.full, ink === red ? 0.45 : 0);
  }
  // A field must not be taken for a pond, nor for bare paper.
  const crops = greyOf(palette.field1) > 240 ? [paper, blend(paper, grey.thin, 0.5)] : inks.crops;
  numbered('field', 5).forEach((field, index) => (fixed[field] = crops[index % crops.length]));
  if (inks.isDormant) fixed.lawn = blend(land[0], land[2], 0.6);
  // Ice and coral are paler than the water, and weed and rock darker.
  const family = familyOf(palette.reefCrest);
  const pale = greyOf(palette.reefCrest) > 200 ? paper : family === 'red' && red.thin;
  const [water, crest] = pale
    ? [blue.thin, pale]
    : [blue.full, familyOf(palette.reefLife1) === 'green' ? inks.green.deep : key];
  (['reef', 'reefGrowth', 'reefCrest'] as const).forEach((part, rank) => {
    fixed[part] = blend(water, crest, 0.56 + 0.2 * rank);
  });
  // Grey roofs among the rest keep a town quieter than its landmarks.
  if (greyOf(palette.roofing1) < 200) {
    const own = inks[familyOf(palette.roofing1)];
    // Slate is greyed, lest a ward be taken for a dock.
    const usual = own === blue ? { full: blend(blue.full, grey.full, 0.6), deep: grey.deep } : own;
    const roofs = [
      usual.full,
      blend(grey.full, blue.full, 0.25),
      usual.full,
      usual.deep,
      blend(usual.full, usual.deep, 0.5),
    ];
    numbered('roofing', 5).forEach((roofing, index) => (fixed[roofing] = roofs[index]));
  }
  const nearest = new Map<string, string>();
  return (surface, tone) => {
    const own = fixed[materialOf(surface)];
    const isShaded = tone === 'shade' || (isToned(surface) && surface.lightness < -0.4);
    if (own)
      return isShaded && own !== key ? blend(own, blend(grey.deep, blue.deep, 0.4), 0.36) : own;
    const local = colourFrom(surface, (material) => palette[material]);
    const colour = tone === 'shade' ? shaded(local, 0.8) : local;
    let ink = nearest.get(colour + local);
    if (ink) return ink;
    const { thin, full, deep } = inks[familyOf(local)];
    const gap = (other: string): number => Math.abs(greyOf(other) - greyOf(colour));
    // Shade on a pale wall is the grey block, whatever the wall's own tinge.
    const steps = greyOf(local) > 212 && isShaded ? [grey.thin] : [paper, thin, full, deep, key];
    ink = steps.reduce((best, other) => (gap(other) < gap(best) ? other : best));
    nearest.set(colour + local, ink);
    return ink;
  };
}

export function isToned(surface: Surface): surface is Extract<Surface, { lightness: number }> {
  return typeof surface === 'object' && 'lightness' in surface;
}

/** How much of a surface is of the materials that have a weight, by those weights. */
export function weightOf(surface: Surface, weights: Partial<Record<Material, number>>): number {
  if (typeof surface === 'string') return weights[surface] ?? 0;
  const own = weightOf(surface.of, weights);
  return 'with' in surface ? own + (weightOf(surface.with, weights) - own) * surface.share : own;
}
