import { clamp, mix } from '../../geometry/point.ts';

export type Rgb = readonly [red: number, green: number, blue: number];

export function rgb(colour: string): Rgb {
  const value = parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

export function hex(channels: Rgb): string {
  const [red, green, blue] = channels.map((channel) => Math.round(clamp(channel, 0, 255)));
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}

/** How light a colour looks, from 0 to 255. */
export function greyOf(colour: string): number {
  const [red, green, blue] = rgb(colour);
  return 0.3 * red + 0.55 * green + 0.15 * blue;
}

export function blend(from: string, to: string, share: number): string {
  const [a, b] = [rgb(from), rgb(to)];
  return hex([mix(a[0], b[0], share), mix(a[1], b[1], share), mix(a[2], b[2], share)]);
}

/** In sunlight: paler and warmer. */
export function lit(colour: string, amount: number = 1): string {
  return blend(colour, '#fff8d6', 0.3 * amount);
}

/** In shade: darker and cooler, as a painter would mix it. */
export function shaded(colour: string, amount: number = 1): string {
  const [red, green, blue] = rgb(colour);
  return hex([
    red * (1 - 0.33 * amount),
    green * (1 - 0.29 * amount),
    blue * (1 - 0.21 * amount) + 8 * amount,
  ]);
}
