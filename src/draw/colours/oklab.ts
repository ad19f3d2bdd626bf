// Björn Ottosson's Oklab, in which equal distances look about equally different.

/** Lightness from 0 to 1, green to red, and blue to yellow. */
export type Lab = readonly [lightness: number, a: number, b: number];
/** Red, green and blue as amounts of light, from 0 to 1. */
export type Linear = readonly [red: number, green: number, blue: number];
type Bytes = readonly [red: number, green: number, blue: number];

const decoded = (value: number): number =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
const encoded = (light: number): number =>
  255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
const LIGHT_OF_BYTE = Float64Array.from({ length: 256 }, (_, byte) => decoded(byte / 255));

export function linearOf([red, green, blue]: Bytes): Linear {
  return [LIGHT_OF_BYTE[red], LIGHT_OF_BYTE[green], LIGHT_OF_BYTE[blue]];
}

export function bytesOf([red, green, blue]: Linear): Bytes {
  return [encoded(red), encoded(green), encoded(blue)];
}

export function luminanceOf([red, green, blue]: Linear): number {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function toLab([red, green, blue]: Linear): Lab {
  const long = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
  const medium = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
  const short = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
  return [
    0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
    1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
    0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
  ];
}

/** A colour that no screen can show comes out beyond 0 or 1. */
export function fromLab([lightness, a, b]: Lab): Linear {
  const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  return [
    4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short,
    -1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short,
    -0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short,
  ];
}

export function chromaOf([, a, b]: Lab): number {
  return Math.sqrt(a * a + b * b);
}

/** The square of a distance in which hue and chroma count for `emphasis` times their usual share. */
export function apart(one: Lab, other: Lab, emphasis: number): number {
  const [a, b] = [one[1] - other[1], one[2] - other[2]];
  return (one[0] - other[0]) ** 2 + emphasis * emphasis * (a * a + b * b);
}

/** The weighted mean. */
export function meanOf(colours: readonly Lab[], weightOf: (colour: Lab) => number = () => 1): Lab {
  let [lightness, a, b, total] = [0, 0, 0, 0];
  for (const colour of colours) {
    const weight = weightOf(colour);
    lightness += weight * colour[0];
    a += weight * colour[1];
    b += weight * colour[2];
    total += weight;
  }
  return [lightness / total, a / total, b / total];
}

/** The same hue at exactly this luminance, greyed only as far as a screen needs. */
export function withLuminance(colour: Linear, luminance: number): Linear {
  const scale = luminance / Math.max(1e-9, luminanceOf(colour));
  const excess = colour.map((channel) => channel * scale - luminance);
  const room = (over: number): number => (over > 0 ? 1 - luminance : luminance) / Math.abs(over);
  const kept = Math.min(1, ...excess.map((over) => (over === 0 ? 1 : room(over))));
  return [luminance + excess[0] * kept, luminance + excess[1] * kept, luminance + excess[2] * kept];
}
