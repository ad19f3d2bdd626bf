import { clamp, smoothstep } from '../../geometry/point.ts';
import { blend, greyOf, rgb } from '../shared/colour.ts';

export const PAPER = '#f7eed8';
export const INK = '#1e140f';
/** A lightly bitten line holds less ink, and prints brown. */
export const SEPIA = '#594432';

/** The colourist's box. */
export const PIGMENTS = {
  vermilion: '#cf4429',
  ochre: '#c27a3e',
  gamboge: '#e2ae32',
  sap: '#8ea33e',
  green: '#4c9258',
  verdigris: '#399987',
  azurite: '#437fab',
  violet: '#876890',
  carmine: '#c4545f',
  bistre: '#86725a',
};

/** Where each pigment lies on the circle of hues, in degrees. */
const WHEEL = [
  [0, PIGMENTS.vermilion],
  [12, PIGMENTS.vermilion],
  [28, PIGMENTS.ochre],
  [47, PIGMENTS.gamboge],
  [72, PIGMENTS.sap],
  [125, PIGMENTS.green],
  [172, PIGMENTS.verdigris],
  [212, PIGMENTS.azurite],
  [272, PIGMENTS.violet],
  [332, PIGMENTS.carmine],
  [360, PIGMENTS.vermilion],
] as const;

/** A pigment, and from 0 to 1 how thickly it is laid. */
export interface Wash {
  pigment: string;
  density: number;
}

/** The nearest that the box comes to a colour. Greys are left almost bare. */
export function washFor(colour: string): Wash {
  const [red, green, blue] = rgb(colour);
  const most = Math.max(red, green, blue);
  const chroma = (most - Math.min(red, green, blue)) / 255;
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  const hue = ((angle * 180) / Math.PI + 360) % 360;
  const next = WHEEL.findIndex(([degrees]) => degrees > hue);
  const [[from, before], [to, after]] = [WHEEL[next - 1], WHEEL[next]];
  const pure = blend(before, after, smoothstep(from, to, hue));
  return {
    pigment: blend(PIGMENTS.bistre, pure, smoothstep(0.04, 0.26, chroma)),
    density: clamp(1.25 * chroma + 0.6 * (1 - greyOf(colour) / 255) - 0.2, 0, 1),
  };
}

/** How a wash looks on the paper. */
export function onPaper({ pigment, density }: Wash, strength: number = 1): string {
  return blend(PAPER, pigment, Math.min(1, density * strength));
}
