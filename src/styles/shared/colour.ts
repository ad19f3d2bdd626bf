import { clamp, mix } from '../../geometry/point.ts';

export type Rgb = readonly [red: number, green: number, blue: number];

export function rgb(colour: string): Rgb {
  const value = parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

export function hex(channels: Rgb): string {
  return `#${channels
    .map((channel) =>
      Math.round(clamp(channel, 0, 255))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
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

/** Under the moon: turned blue, which leans to violet where it was warm and to teal where it was green. */
export function moonlit(colour: string): string {
  const [red, green, blue] = rgb(colour);
  const grey = (0.3 * red + 0.55 * green + 0.15 * blue) / 255;
  const glow = grey * (0.3 + 0.85 * grey);
  return hex([
    2 + 62 * glow + 0.2 * red + 0.42 * Math.max(0, red - green),
    12 + 100 * glow + 0.22 * green + 0.16 * (green - red),
    40 + 140 * glow + 0.16 * blue,
  ]);
}
