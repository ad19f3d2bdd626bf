import sharp from 'sharp';

export const CARD_WIDTH = 1200;

const QUALITIES = [80, 70, 60, 50, 40];
/** By width. A busy map gives up quality to fit: a WebP to bound the home page's weight, and a link card because WhatsApp shows none over 600 kB. */
const MOST_BYTES: Record<'webp' | 'jpeg', Partial<Record<number, number>>> = {
  webp: { 400: 22_000, 800: 100_000, 1200: 220_000, 1600: 280_000 },
  jpeg: { [CARD_WIDTH]: 550_000 },
};

/** A lighter copy of a picture. */
export async function lightened(
  png: Buffer,
  format: 'webp' | 'jpeg',
  width: number,
): Promise<Buffer> {
  const { data, info } = await sharp(png)
    .resize({ width, withoutEnlargement: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  let copy = png;
  for (const quality of QUALITIES) {
    copy = await sharp(data, { raw: info }).toFormat(format, { quality }).toBuffer();
    if (copy.length <= (MOST_BYTES[format][width] ?? Infinity)) break;
  }
  return copy;
}
