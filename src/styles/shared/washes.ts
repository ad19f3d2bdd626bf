import { filled, gradient, stroked, type Paint } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import type { Area } from '../../scene/marks.ts';
import {
  lighter,
  mixed,
  type Material,
  type Substitutes,
  type Surface,
  type Tone,
} from '../../scene/materials.ts';
import { drawBedrock } from './bedrock.ts';
import { coverBitmap } from './bitmaps.ts';
import { blend, lit, shaded } from './colour.ts';
import { drawSounding } from './lettering/text.ts';
import type { Inherited, Medium } from './medium.ts';
import type { Palette } from './palette/palette.ts';

/** How a surface looks in some light. */
export type Colouring = (surface: Surface, tone?: Tone, inherited?: Inherited) => string;

export interface Lighting {
  colourOf: Colouring;
  shadow: readonly [colour: string, opacity: number];
  /** For a sounding over deep water, and over shoals. */
  soundings: readonly [deep: string, shoal: string];
}

/** Landforms have no edge at their foot: their colour runs out into the ground's. */
const FADING: readonly Surface[] = ['slope', 'turf', 'lee'];
const LIGHTNESS = { light: 1, mid: 0, shade: -1 };

export function withTone(surface: Surface, tone: Tone = 'mid'): Surface {
  return tone === 'mid' ? surface : lighter(surface, LIGHTNESS[tone]);
}

export function substituted(surface: Surface, materials: Substitutes | undefined): Surface {
  if (!materials) return surface;
  if (typeof surface === 'string') return materials[surface] ?? surface;
  const of = substituted(surface.of, materials);
  return 'with' in surface
    ? mixed(of, substituted(surface.with, materials), surface.share)
    : { ...surface, of };
}

/** Mixes a surface from the colours of its materials. */
export function colourFrom(surface: Surface, colourOf: (material: Material) => string): string {
  if (typeof surface === 'string') return colourOf(surface);
  const colour = colourFrom(surface.of, colourOf);
  if ('with' in surface) return blend(colour, colourFrom(surface.with, colourOf), surface.share);
  return surface.lightness > 0
    ? lit(colour, surface.lightness)
    : shaded(colour, -surface.lightness);
}

export function daylight(palette: Palette): Lighting {
  return {
    colourOf: (surface, tone, { materials } = {}) =>
      colourFrom(withTone(substituted(surface, materials), tone), (material) => palette[material]),
    shadow: ['#252a4a', 0.22],
    soundings: [blend(palette.sea1, '#ffffff', 0.5), shaded(palette.sea5)],
  };
}

/** Flat colour under a dark line, over soft washes for the ground. */
export function washes({ colourOf, shadow, soundings }: Lighting, extent: Extent): Medium {
  const fillOf = ({ surface, tone, foot }: Area, inherited: Inherited): Paint => {
    const colour = colourOf(surface, tone, inherited);
    if (foot) {
      const bottom = colourOf(foot, 'mid', inherited);
      return gradient('downward', [0.25, colour], [0.8, bottom], [1, bottom, 0]);
    }
    if (!FADING.includes(surface) || inherited.lamplit) return colour;
    const turf = (own: Tone): string => colourOf('turf', own, inherited);
    const low = blend(colour, turf(tone === 'shade' && surface !== 'lee' ? tone : 'mid'), 0.5);
    return gradient('downward', [0.35, colour], [0.8, low], [1, turf('mid'), 0]);
  };

  return {
    area(mark, inherited) {
      const { role, path, strength, outline: width, evenOdd } = mark;
      if (role === 'shadow') return filled(path, ...shadow);
      const fill = fillOf(mark, inherited);
      if (role === 'beam' && typeof fill === 'string')
        return filled(path, gradient('downward', [0, fill, 0], [0.6, fill, 0.42], [1, fill, 0.05]));
      const stroke = width ? colourOf('outline', 'mid', inherited) : undefined;
      return { path, fill, stroke, width, opacity: strength, evenOdd };
    },
    line: ({ path, surface, tone, width, strength, dashes }, inherited) =>
      stroked(path, colourOf(surface, tone, inherited), width, strength, dashes),
    field(mark, inherited) {
      const colour = (surface: Surface): string => colourOf(surface, 'mid', inherited);
      if (mark.role === 'rock') return drawBedrock(extent, mark, colour);
      return mark.role === 'cover' ? coverBitmap(mark.cover(), colour) : [];
    },
    label: (mark) => drawSounding(mark, soundings[mark.on === 'deeps' ? 0 : 1]),
    group: ({ only }, draw) => (only === 'afterglow' ? [] : draw()),
  };
}
