import { smoothstep } from '../../geometry/point.ts';
import type { Feature } from '../../scene/marks.ts';
import { materialOf, type Material, type Surface } from '../../scene/materials.ts';
import { blend, greyOf } from '../shared/colour.ts';
import type { Inherited } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { colourFrom, substituted } from '../shared/washes.ts';
import { INK, PIGMENTS, washFor, type Wash } from './pigments.ts';

/** A surface's colour in nature, and the wash that a colourist would give it. */
export interface Tints {
  colourOf(surface: Surface, inherited?: Inherited): string;
  washOf(surface: Surface, inherited?: Inherited): Wash;
}

const { vermilion, carmine, gamboge, ochre, azurite, bistre, green } = PIGMENTS;
const GILDING = blend(gamboge, vermilion, 0.25);
const BARE: Wash = { pigment: bistre, density: 0 };

/** What custom colours in one way, whatever it looks like. */
const CONVENTIONS: Partial<Record<Material, Wash>> = {
  waymark: { pigment: blend(vermilion, INK, 0.6), density: 1 },
  course: { pigment: blend(vermilion, INK, 0.42), density: 1 },
  rhumb: { pigment: blend(vermilion, bistre, 0.5), density: 0.8 },
  highway: { pigment: blend(vermilion, INK, 0.12), density: 1 },
  road: { pigment: blend(blend(ochre, vermilion, 0.6), INK, 0.1), density: 0.74 },
  frontier: { pigment: bistre, density: 0.6 },
  paving: { pigment: blend(ochre, gamboge, 0.5), density: 0.3 },
  floor: BARE,
  foam: BARE,
  courseEdge: BARE,
  anchorageEdge: BARE,
};

const BLACK: readonly Material[] = ['void', 'window', 'pit', 'outline', 'crevice'];
const AIRY: readonly Material[] = ['smoke', 'snow', 'snowshade', 'ground'];
const WAYS: readonly Material[] = ['waymark', 'course', 'highway', 'rhumb'];
const GLOWING: readonly Material[] = ['fire', 'melt', 'lava', 'gold', 'magic', 'flower', 'cloth'];

export function isBlack(material: Material): boolean {
  return BLACK.includes(material);
}

/** Drawn in colour however thin it is. */
export function isBright(material: Material): boolean {
  return WAYS.includes(material) || GLOWING.includes(material);
}

/** What the reader looks for first, and the colourist spends most on. */
export function isSought(feature?: Feature): boolean {
  return feature === 'landmark' || feature === 'gate';
}

export function isFoliage(material: Material): boolean {
  return /^(leaf|needle|moss)/.test(material);
}

export function tintsOf(palette: Palette): Tints {
  const washes = new Map<string, Wash>();
  const colourOf: Tints['colourOf'] = (surface, { materials } = {}) =>
    colourFrom(substituted(surface, materials), (material) => palette[material]);
  return {
    colourOf,
    washOf(surface, inherited = {}) {
      const material = materialOf(surface);
      const custom = CONVENTIONS[material];
      if (custom && inherited.feature !== 'farmland') return custom;
      // An architect's plan has its cut walls in red lake, darker than any floor or water.
      if (surface === 'coping') return { pigment: blend(carmine, INK, 0.36), density: 0.95 };
      const colour = colourOf(surface, inherited);
      let wash = washes.get(colour);
      if (!wash) washes.set(colour, (wash = washFor(colour)));
      const { pigment, density } = wash;
      if (material === 'roof' || material.startsWith('roofing')) {
        // Roofs are red, or blue for slate, so that a town shows from across a room.
        const isSlate = colour.slice(5) > colour.slice(1, 3);
        return {
          pigment: blend(pigment, isSlate ? azurite : vermilion, 0.5),
          // Common houses take half the colour, and leave the rest to the landmarks.
          density: inherited.feature === 'building' ? 0.34 + 0.2 * density : 0.8 + 0.2 * density,
        };
      }
      // Planks are a way, and as pale as a floor. An inlay must not rival what stands on it.
      if (inherited.feature === 'floor' || (inherited.feature === 'route' && material === 'wood'))
        return { pigment, density: 0.3 * density };
      // A shoal must weigh less than any land.
      if (inherited.feature === 'reef') return { pigment, density: Math.min(0.16, density) };
      if (isFoliage(material) && colour.slice(5) < colour.slice(3, 5))
        return { pigment: blend(pigment, green, 0.42), density: 0.42 + 0.42 * density };
      // Hills are brown on a map, unless there is snow on them.
      if (inherited.feature === 'relief' && density > 0.1 && !isBright(material))
        return { pigment: blend(pigment, ochre, 0.45), density: 0.14 + 0.4 * density };
      // Grey stone is gilded, or it would be one more crag.
      if (isSought(inherited.feature) && !AIRY.includes(material))
        return {
          pigment: blend(pigment, GILDING, 0.6 * smoothstep(0.45, 0.15, density)),
          density: 0.3 + 1.1 * density,
        };
      // Black rock, which the box of pigments would make pale.
      if (greyOf(colour) < 105 && inherited.feature === 'cliff')
        return { pigment: blend(pigment, INK, 0.35), density: 0.62 };
      // A strong red field would rival the roofs.
      if (inherited.feature === 'farmland')
        return { pigment, density: Math.min(0.34, 0.7 * density) };
      const isLand = ['plant', 'relief', 'cliff'].includes(inherited.feature ?? '');
      return { pigment, density: density * (isLand ? 0.7 : 1.05) };
    },
  };
}
