import type { Rgb } from '../styles/shared/colour.ts';
import type { Sampling } from '../scene/field.ts';
import { embeddedImage } from '../output/png.ts';

/** A small picture, a pixel to a sample, stretched under the vectors. Far cheaper than SVG filters. */
export class Raster {
  readonly #sampling: Sampling;
  readonly #pixels: Float32Array;

  constructor(sampling: Sampling, colour: Rgb) {
    this.#sampling = sampling;
    this.#pixels = new Float32Array(sampling.fine.size * 3);
    this.#pixels.set(colour);
    for (let done = 3; done < this.#pixels.length; done *= 2)
      this.#pixels.copyWithin(done, 0, done);
  }

  /** Lays a wash of colour, as strong at each pixel as `strength` says, from 0 to 1. */
  wash([red, green, blue]: Rgb, strength: (pixel: number) => number): void {
    const pixels = this.#pixels;
    for (let pixel = 0, at = 0; at < pixels.length; pixel++, at += 3) {
      const share = strength(pixel);
      if (share <= 0) continue;
      pixels[at] += (red - pixels[at]) * share;
      pixels[at + 1] += (green - pixels[at + 1]) * share;
      pixels[at + 2] += (blue - pixels[at + 2]) * share;
    }
  }

  svg(): string {
    return embeddedImage(this.#pixels, this.#sampling.fine.width, 3, this.#sampling.extent);
  }
}

/** A see-through raster: `dark` where `tone` is below zero and `light` where above, opaque at -1 and 1. */
export function veil(
  { fine, extent }: Sampling,
  dark: Rgb,
  light: Rgb,
  tone: (pixel: number) => number,
): string {
  const pixels = new Float32Array(fine.size * 4);
  for (let pixel = 0; pixel < fine.size; pixel++) {
    const value = tone(pixel);
    const colour = value < 0 ? dark : light;
    for (let channel = 0; channel < 3; channel++) pixels[pixel * 4 + channel] = colour[channel];
    pixels[pixel * 4 + 3] = Math.abs(value) * 255;
  }
  return embeddedImage(pixels, fine.width, 4, extent);
}
