import type { Edition } from '../db/archive.ts';
import type { Day } from '../db/days.ts';
import { drawPublished } from './edition.ts';
import { lightened } from './lighten.ts';
import type { Services } from './map-maker.ts';

/** The PNG that was published for a day. If it has been lost, it is drawn again and kept. */
export async function publishedImage({ archive, maker }: Services, day: Day): Promise<Buffer> {
  const stored = await archive.readImage(day.date);
  if (stored) return stored;
  const png = await drawPublished(maker, day);
  archive.restoreImage(day.date, png);
  return png;
}

/** A day's map and image, as they were published. */
export async function publishedEdition(services: Services, date: string): Promise<Edition> {
  const day = services.archive.days.get(date);
  const map = services.archive.days.mapOf(date);
  if (!day || !map) throw new Error(`The archive has no map for ${date}.`);
  return { map, style: day.style, png: await publishedImage(services, day) };
}

/** A lighter copy of the published image, made when first asked for, and when `admit` lets it. */
export async function publishedCopy(
  services: Services,
  day: Day,
  format: 'webp' | 'jpeg',
  width: number,
  admit = (work: () => Promise<Buffer>): Promise<Buffer> => work(),
): Promise<Buffer> {
  const { copies } = services.archive;
  const name = `${width}.${format}`;
  const stored = await copies.read(day.date, name);
  if (stored) return stored;
  const copy = await admit(async () =>
    lightened(await publishedImage(services, day), format, width),
  );
  await copies.write(day.date, name, copy);
  return copy;
}
