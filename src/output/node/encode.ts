import type { Sharp } from 'sharp';

/** Sharper colour in a WebP, and a JPEG's best codes, each hold the whole picture again. Large ones do without. */
const WIDEST_REFINED = 3200;
const ENCODERS = {
  // The usual level, 6, takes nearly twice as long to save 2% at most.
  png: (image: Sharp) => image.png({ compressionLevel: 3 }),
  webp: (image: Sharp, smartSubsample: boolean) =>
    image.webp({ quality: 86, effort: 3, smartSubsample }),
  jpeg: (image: Sharp, optimiseCoding: boolean) =>
    image.jpeg({ quality: 88, chromaSubsampling: '4:4:4', optimiseCoding }),
};
export type ImageFormat = keyof typeof ENCODERS;
export const IMAGE_FORMATS = Object.keys(ENCODERS) as ImageFormat[];

export function encoded(image: Sharp, format: ImageFormat, width = 0): Promise<Buffer> {
  return ENCODERS[format](image, width <= WIDEST_REFINED).toBuffer();
}
