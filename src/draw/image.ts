import { COMPOSERS, TECHNIQUES } from '../generated/eager.ts';
import type { GameMap } from '../map/types.ts';
import { encoded, IMAGE_FORMATS, type ImageFormat } from '../output/node/encode.ts';
import { imageOf } from '../output/node/pixels.ts';
import type { Composer } from '../scene/composer.ts';
import { choose } from '../spec/choice.ts';
import { STYLE_FACTS } from '../styles/facts.ts';
import type { Style } from '../styles/style.ts';
import { isGrey, resolveDrawOptions, type DrawOptions } from './options.ts';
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
  const look = resolveDrawOptions(options);
  const { map, picture, size } = drawSheet(whole, options);
  // A bare picture may be a narrow strip, so its longer side is what counts.
  const scale = STYLE_FACTS[look.style].leastWidth / (look.bare ? Math.max(...size) : size[0]);
  const across = Math.round(size[0] * scale);
  const image = imageOf(
    picture,
    scale > 1 ? [across, Math.round((across * picture.height) / picture.width)] : size,
  );
  if (isGrey(look) && format === 'png') image.extractChannel(0);
  if (scale > 1) image.resize(...size, { fit: 'fill' });
  return encoded(image.withXmp(xmpOf(map, look)), format, size[0]);
}
