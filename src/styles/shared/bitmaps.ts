import { clamp } from '../../geometry/point.ts';
import type { Grid } from '../../grid/grid.ts';
import type { Bitmap } from '../../output/drawing.ts';
import { Sampling } from '../../scene/field.ts';
import type { Cover } from '../../scene/marks.ts';
import { rgb } from './colour.ts';

// Small pictures, a pixel to a sample, stretched under or over the vectors. They are far cheaper than filters.

/** About so many samples over a grid, and at least one to a cell. */
export function samplingOf(grid: Grid, samples: number): Sampling {
  return new Sampling(grid, clamp(Math.round(Math.sqrt(samples / grid.size)), 1, 5));
}

export function bitmapOf({ fine, extent }: Sampling, pixels: ArrayLike<number>): Bitmap {
  return { pixels: new Uint8ClampedArray(pixels), columns: fine.width, extent };
}

/** Each layer as a wash of colour over the last. */
export function coverBitmap<Layer>(
  { sampling, base, layers }: Cover<Layer>,
  colourOf: (layer: Layer) => string,
): Bitmap {
  const pixels = new Float32Array(sampling.fine.size * 4);
  pixels.set([...rgb(colourOf(base)), 255]);
  for (let done = 4; done < pixels.length; done *= 2) pixels.copyWithin(done, 0, done);
  for (const [layer, shareAt] of layers) {
    const [red, green, blue] = rgb(colourOf(layer));
    for (let pixel = 0, at = 0; at < pixels.length; pixel++, at += 4) {
      const share = shareAt(pixel);
      if (share <= 0) continue;
      pixels[at] += (red - pixels[at]) * share;
      pixels[at + 1] += (green - pixels[at + 1]) * share;
      pixels[at + 2] += (blue - pixels[at + 2]) * share;
    }
  }
  return bitmapOf(sampling, pixels);
}

/** See-through: `dark` where `tone` is below zero and `light` where above, opaque at -1 and 1. */
export function toneBitmap(
  sampling: Sampling,
  dark: string,
  light: string,
  tone: (pixel: number) => number,
): Bitmap {
  const pixels = new Uint8ClampedArray(sampling.fine.size * 4);
  const colours = [rgb(dark), rgb(light)];
  for (let pixel = 0; pixel < sampling.fine.size; pixel++) {
    const value = tone(pixel);
    const colour = colours[value < 0 ? 0 : 1];
    for (let channel = 0; channel < 3; channel++) pixels[pixel * 4 + channel] = colour[channel];
    pixels[pixel * 4 + 3] = Math.abs(value) * 255;
  }
  return bitmapOf(sampling, pixels);
}
