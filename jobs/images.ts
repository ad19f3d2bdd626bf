import sharp from 'sharp';
import type { Edition } from '../db/archive.ts';
import type { Archive } from '../db/archive.ts';
import type { Day } from '../db/days.ts';
import { drawPublished, type Press } from './edition.ts';

const COPY_QUALITY = 80;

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
    const copy = await sharp(await publishedImage(press, day))
      .resize({ width, withoutEnlargement: true })
      .toFormat(format, { quality: COPY_QUALITY })
      .toBuffer();
    await archive.copies.write(day.date, name, copy);
    return copy;
  };
  const underWay = copiesUnderWay.get(archive) ?? new Map<string, Promise<Buffer>>();
  const key = `${day.date}/${name}`;
  const copy = underWay.get(key) ?? make().finally(() => underWay.delete(key));
  copiesUnderWay.set(archive, underWay.set(key, copy));
  return copy;
}
