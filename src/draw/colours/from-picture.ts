import sharp, { type Metadata } from 'sharp';
import { InputError } from '../../errors.ts';
import { readUpTo } from '../../output/node/read-file.ts';
import { quote } from '../../spec/choice.ts';
import { coloursIn, SAMPLES_A_SIDE } from './cluster.ts';
import { MOST, PICTURE_FORMATS } from './limits.ts';

/** As sharp names them. It would also draw an SVG, whose cost no limit here bounds. */
const FORMATS = ['png', 'jpeg', 'webp', 'gif', 'tiff', 'heif'];
/** Phones write JPEGs that draw a warning, and are whole none the less. */
const READING = { failOn: 'truncated', limitInputPixels: false } as const;

/** Up to ten colours of a photograph or painting, from its file's path or its bytes, for the option `colours`. */
export async function coloursFrom(picture: string | Uint8Array): Promise<string[]> {
  const isFile = typeof picture === 'string';
  if (isFile ? picture === '' : !(picture instanceof Uint8Array))
    throw new InputError(`A picture is a file's path or its bytes, not ${quote(picture)}.`);
  const refuse = (cause: string): never => {
    throw new InputError(`${isFile ? picture : 'The picture'}: ${cause}`);
  };

  const mostBytes = MOST.megabytes * 1e6;
  const bytes = isFile ? await readUpTo(picture, mostBytes, 'a picture in it') : picture;
  if (!bytes || bytes.length > mostBytes)
    return refuse(`this is over ${MOST.megabytes} MB, the most for a picture; use a smaller copy`);
  if (bytes.length === 0) refuse('this is empty');
  const image = sharp(bytes, READING);
  const fault = faultIn(await image.metadata().catch(() => undefined));
  if (fault) refuse(fault);

  // Points are picked and not blended, since a blend of two colours is in neither.
  const pixels = await image
    .resize(SAMPLES_A_SIDE, SAMPLES_A_SIDE, { fit: 'fill', kernel: 'nearest' })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer()
    .catch(() => refuse('this picture is damaged or cut short'));
  const colours = coloursIn(pixels);
  return colours.length > 0 ? colours : refuse('this picture is transparent, and has no colours');
}

/** From the header alone, so that a huge picture is never unpacked. */
function faultIn(header: Metadata | undefined): string | undefined {
  if (!header || !FORMATS.includes(header.format))
    return `this cannot be read as a picture; use a ${PICTURE_FORMATS}`;
  const { width, height, compression } = header;
  if (compression === 'hevc') return 'HEIC cannot be read; save the picture as a JPEG';
  if (width * height <= MOST.megapixels * 1e6) return undefined;
  return `${width} by ${height} pixels is over ${MOST.megapixels} megapixels, the most for a picture; use a smaller copy`;
}
