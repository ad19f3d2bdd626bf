import sharp, { type Sharp } from 'sharp';
import type { GameMap } from '../map/types.ts';
import { choose } from '../spec/choice.ts';
import { resolveDrawOptions, type DrawOptions } from './options.ts';
import { pixelsOf } from './pixels/index.ts';
import { layoutOf, SHEET_WIDTH } from '../styles/shared/sheet/layout.ts';
import { drawSvg, viewFor } from './svg.ts';
import { xmpOf } from './xmp.ts';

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
/** A smaller sheet is drawn this wide and shrunk, or hatching would turn to moiré and small letters to mud. */
const LEAST_DRAWN_WIDTH = { painted: 800, night: 800, ink: 1400 };
export type ImageFormat = keyof typeof ENCODERS;
const FORMATS = Object.keys(ENCODERS) as ImageFormat[];

export interface ImageOptions extends DrawOptions {
  /** `png` by default. */
  format?: ImageFormat | 'jpg';
}

export function encoded(image: Sharp, format: ImageFormat, width = 0): Promise<Buffer> {
  return ENCODERS[format](image, width <= WIDEST_REFINED).toBuffer();
}

export function formatOf({ format }: ImageOptions): ImageFormat {
  return choose('format', format === 'jpg' ? 'jpeg' : (format ?? 'png'), FORMATS);
}

/** Any SVG of ours, through librsvg. That of the largest maps passes the parser's guard against hostile ones. */
export function rasterised(svg: string): Sharp {
  return sharp(Buffer.from(svg), { unlimited: true }).removeAlpha();
}

/** The finished sheet as an image file, with the map's spec in its XMP metadata. */
export async function renderImage(whole: GameMap, options: ImageOptions = {}): Promise<Buffer> {
  const format = formatOf(options);
  const drawing = resolveDrawOptions(options);
  const { style, width } = drawing;
  const map = viewFor(whole, options);
  if (drawing.bare) {
    const land = (await pixelsOf(drawSvg(map, options))).removeAlpha();
    return encoded(land.withXmp(xmpOf(map, style)), format, Infinity);
  }
  const drawnWidth = Math.max(width, LEAST_DRAWN_WIDTH[style]);
  const svg = drawSvg(map, { ...drawing, width: drawnWidth });
  const image = (await pixelsOf(svg)).removeAlpha();
  if (style === 'ink' && format === 'png') image.extractChannel(0);
  if (drawnWidth > width)
    image.resize(width, Math.round((width * layoutOf(map).height) / SHEET_WIDTH), { fit: 'fill' });
  return encoded(image.withXmp(xmpOf(map, style)), format, width);
}
