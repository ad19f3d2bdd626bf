import sharp from 'sharp';
import type { Edition } from '../db/archive.ts';
import type { Archive } from '../db/archive.ts';
import type { Day } from '../db/days.ts';
import { drawPublished, type Press } from './edition.ts';

const QUALITIES = [80, 70, 60, 50, 40];
/** By width. A busy map's WebP gives up quality to fit, so that the home page's weight is bounded. */
const MOST_WEBP_BYTES: Partial<Record<number, number>> = {
  400: 22_000,
  800: 100_000,
  1200: 220_000,
  1600: 280_000,
};

/** The PNG that was published for a day. If it has been lost, it is drawn again and kept. */
export async function publishedImage({ archive, studio }: Press, day: Day): Promise<Buffer> {
  const stored = await archive.readImage(day.date);
  if (stored) return stored;
  const png = await drawPublished(studio, day);
  archive.restoreImage(day.date, png);
  return png;
}

/** A day's map and image, as they were published. */
export async function publishedEdition(press: Press, date: string): Promise<Edition> {
  const day = press.archive.days.get(date);
  const map = press.archive.days.mapOf(date);
  if (!day || !map) throw new Error(`The archive has no map for ${date}.`);
  return { map, style: day.style, png: await publishedImage(press, day) };
}

const copiesUnderWay = new WeakMap<Archive, Map<string, Promise<Buffer>>>();

/** A lighter copy of the published image, made once, when first asked for. */
export function publishedCopy(
  press: Press,
  day: Day,
  format: 'webp' | 'jpeg',
  width: number,
): Promise<Buffer> {
  const { archive } = press;
  const name = `${width}.${format}`;
  const make = async (): Promise<Buffer> => {
    const stored = await archive.copies.read(day.date, name);
    if (stored) return stored;
    const copy = await lightened(await publishedImage(press, day), format, width);
    await archive.copies.write(day.date, name, copy);
    return copy;
  };
  const underWay = copiesUnderWay.get(archive) ?? new Map<string, Promise<Buffer>>();
  const key = `${day.date}/${name}`;
  const copy = underWay.get(key) ?? make().finally(() => underWay.delete(key));
  copiesUnderWay.set(archive, underWay.set(key, copy));
  return copy;
}

async function lightened(png: Buffer, format: 'webp' | 'jpeg', width: number): Promise<Buffer> {
  const { data, info } = await sharp(png)
    .resize({ width, withoutEnlargement: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const mostBytes = (format === 'webp' && MOST_WEBP_BYTES[width]) || Infinity;
  let copy = png;
  for (const quality of QUALITIES) {
    copy = await sharp(data, { raw: info }).toFormat(format, { quality }).toBuffer();
    if (copy.length <= mostBytes) break;
  }
  return copy;
}
