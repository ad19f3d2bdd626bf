import type { StyleName } from '../spec/types.ts';

import { blend, lit, moonlit, shaded } from '../styles/shared/colour.ts';
import type { Palette } from '../styles/shared/palette/country.ts';
import type { Material, Paints, Tone } from '../scene/pen.ts';

/** One way of drawing a map, in one theme's colours. */
export interface Style extends Paints {
  /** False where only black and white may be used. */
  coloured: boolean;
  /** True where lights cast a glow. */
  dark: boolean;
  paper: string;
  lettering: string;
  /** Colours by daylight; pass each through `seen`. */
  palette: Palette;
  /** A daylight colour as this style shows it. */
  seen(colour: string): string;
  /** The paints for places, which after dark stand in their own lamplight. */
  lamplit: Paints;
  /** Definitions that the fills refer to. */
  defs: string;
}

type Daylit = Omit<Style, 'lamplit'>;

function toned(colour: string, tone: Tone): string {
  return tone === 'light' ? lit(colour) : tone === 'shade' ? shaded(colour) : colour;
}

/** Landforms have no edge at their foot: their colour runs out into the ground's. */
const FADING: readonly Material[] = ['slope', 'turf', 'lee'];
const TONES: readonly Tone[] = ['light', 'mid', 'shade'];

function withFadingFeet(colourOf: Paints['fill']): Pick<Style, 'fill' | 'stroke' | 'defs'> {
  const gradient = (material: Material, tone: Tone): string =>
    `<linearGradient id="${material}-${tone}" x2="0" y2="1"><stop offset=".35" stop-color="${colourOf(material, tone)}"/>` +
    `<stop offset=".8" stop-color="${blend(colourOf(material, tone), colourOf('turf', tone === 'shade' && material !== 'lee' ? tone : 'mid'), 0.5)}"/>` +
    `<stop offset="1" stop-color="${colourOf('turf', 'mid')}" stop-opacity="0"/></linearGradient>`;
  return {
    fill: (material, tone) =>
      FADING.includes(material) ? `url(#${material}-${tone})` : colourOf(material, tone),
    stroke: colourOf,
    defs: FADING.flatMap((material) => TONES.map((tone) => gradient(material, tone))).join(''),
  };
}

function painted(palette: Palette): Daylit {
  const fill = (material: Material, tone: Tone): string => toned(palette[material], tone);
  const ink = '#33261f';
  return {
    coloured: true,
    dark: false,
    ink,
    lettering: ink,
    paper: '#f4ead0',
    palette,
    shadow: 'fill="#252a4a" fill-opacity=".22"',
    seen: (colour) => colour,
    ...withFadingFeet(fill),
  };
}

function night(palette: Palette): Style {
  const shining: Partial<Record<Material, string>> = {
    window: '#ffd469',
    fire: palette.fire,
    magic: palette.magic,
  };
  const fill = (material: Material, tone: Tone): string => {
    const own = shining[material];
    if (own) return toned(own, tone);
    const colour = moonlit(toned(palette[material], tone));
    return tone === 'light' ? blend(colour, '#cfe4ff', 0.2) : colour;
  };
  const warm = (material: Material, tone: Tone): string =>
    shining[material]
      ? fill(material, tone)
      : blend(
          fill(material, tone),
          blend(toned(palette[material], tone), '#e0913c', 0.25),
          tone === 'shade' ? 0.22 : 0.5,
        );
  const dark = { ink: '#080d1e', shadow: 'fill="#030616" fill-opacity=".32"' };
  return {
    coloured: true,
    dark: true,
    ...dark,
    lamplit: { ...dark, fill: warm, stroke: warm },
    lettering: '#f3e6c0',
    paper: '#111a33',
    palette,
    seen: moonlit,
    ...withFadingFeet(fill),
  };
}

// A repeating gradient, because a <pattern> is redrawn for each shape that uses it.
const HATCH =
  '<linearGradient id="hatch" gradientUnits="userSpaceOnUse" x2="1.7" y2="1.1" spreadMethod="repeat">' +
  '<stop offset=".2" stop-color="#fff"/><stop offset=".42"/><stop offset=".58"/><stop offset=".8" stop-color="#fff"/></linearGradient>';
const SOLID_IN_INK: readonly Material[] = ['void', 'window'];

function ink(palette: Palette): Daylit {
  return {
    coloured: false,
    dark: false,
    ink: '#000',
    lettering: '#000',
    paper: '#fff',
    palette,
    defs: HATCH,
    shadow: 'fill="none"',
    seen: () => '#fff',
    fill: (material, tone) =>
      SOLID_IN_INK.includes(material) ? '#000' : tone === 'shade' ? 'url(#hatch)' : '#fff',
    stroke: () => '#000',
  };
}

const STYLE_MAKERS: Record<StyleName, (palette: Palette) => Daylit | Style> = {
  painted,
  ink,
  night,
};

export function styleOf(name: StyleName, palette: Palette): Style {
  const style = STYLE_MAKERS[name](palette);
  return { lamplit: style, ...style };
}
