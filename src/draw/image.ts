import { COMPOSERS, TECHNIQUES } from '../generated/eager.ts';
import type { GameMap } from '../map/types.ts';
import { encoded, IMAGE_FORMATS, type ImageFormat } from '../output/node/encode.ts';
import { imageOf } from '../output/node/pixels.ts';
import type { Composer } from '../scene/composer.ts';
import { choose } from '../spec/choice.ts';
import { STYLE_FACTS } from '../styles/facts.ts';
import type { Style } from '../styles/style.ts';
import { resolveDrawOptions, type DrawOptions } from './options.ts';
import { sheetOf, svgOf, viewFor, type Sheet } from './picture.ts';
import { xmpOf } from './xmp.ts';

export interface ImageOptions extends DrawOptions {
  /** `png` by default. */
  format?: ImageFormat | 'jpg';
}

export function formatOf({ format }: ImageOptions): ImageFormat {
  return choose('format', format === 'jpg' ? 'jpeg' : (format ?? 'png'), IMAGE_FORMATS);
}

export function composerOf({ spec }: GameMap): Composer {
  return COMPOSERS[spec.kind];
}

export function styleOf(options: DrawOptions): Style {
  return TECHNIQUES[resolveDrawOptions(options).style];
}

export function drawSheet(whole: GameMap, options: DrawOptions): Sheet {
  const map = viewFor(whole, options);
  return sheetOf(map, composerOf(map), styleOf(options), options);
}

/** The finished sheet as one SVG document that needs no font, file or network. */
export function drawSvg(map: GameMap, options: DrawOptions = {}): string {
  return svgOf(drawSheet(map, options), options);
}

/** The finished sheet as an image file, with the map's spec in its XMP metadata. */
export async function renderImage(whole: GameMap, options: ImageOptions = {}): Promise<Buffer> {
  const format = formatOf(options);
  const { style, bare } = resolveDrawOptions(options);
  const { leastWidth, grey } = STYLE_FACTS[style];
  const { map, picture, size } = drawSheet(whole, options);
  const isShrunk = !bare && size[0] < leastWidth;
  const image = imageOf(
    picture,
    isShrunk ? [leastWidth, Math.round((leastWidth * picture.height) / picture.width)] : size,
  );
  if (grey && format === 'png') image.extractChannel(0);
  if (isShrunk) image.resize(...size, { fit: 'fill' });
  return encoded(image.withXmp(xmpOf(map, style)), format, size[0]);
}
