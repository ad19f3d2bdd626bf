import { createCanvas, Path2D } from '@napi-rs/canvas';
import sharp, { type Sharp } from 'sharp';
import type { Picture } from '../drawing.ts';
import { paintPicture, type Context2D } from '../painter.ts';

/** A picture's RGBA pixels, painted by Skia, with their colours multiplied by their opacity. */
function rawPixelsOf(picture: Picture, size: readonly [number, number]): Buffer {
  const canvas = createCanvas(...size);
  const context = canvas.getContext('2d') as unknown as Context2D;
  paintPicture(context, picture, size, Path2D as unknown as typeof globalThis.Path2D);
  const pixels = canvas.data();
  // Frees the canvas now, and not when the collector comes to it.
  canvas.width = canvas.height = 1;
  return pixels;
}

/** A picture that covers its whole sheet, ready to be encoded. */
export function imageOf(
  picture: Picture,
  size: readonly [number, number] = [picture.width, picture.height],
): Sharp {
  const [width, height] = size;
  return sharp(rawPixelsOf(picture, size), { raw: { width, height, channels: 4 } }).removeAlpha();
}

/** The RGBA pixels of a picture with clear parts. */
export function pixelsOf(
  picture: Picture,
  size: readonly [number, number] = [picture.width, picture.height],
): Buffer {
  const pixels = rawPixelsOf(picture, size);
  for (let at = 0; at < pixels.length; at += 4) {
    const opacity = pixels[at + 3] / 255;
    if (opacity === 0 || opacity === 1) continue;
    for (let channel = at; channel < at + 3; channel++)
      pixels[channel] = Math.min(255, pixels[channel] / opacity);
  }
  return pixels;
}
