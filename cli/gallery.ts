import { randomUUID } from 'node:crypto';
import { dueAt, wallClock } from '../jobs/calendar.ts';
import type { Press } from '../jobs/edition.ts';
import { whyChosen } from '../jobs/editor/choose.ts';
import { publishedCopy, publishedImage } from '../jobs/images.ts';
import { nameOf } from '../jobs/networks/index.ts';
import { dailySeed } from '../jobs/seeds.ts';
import type { Gallery } from '../site/gallery.ts';
import { FILE_FORMATS } from '../src/export/files.ts';
import type { Settings } from './settings.ts';

/** What the pages of one request can reach. */
export function galleryOf(
  settings: Settings,
  press: Press,
  { address, startedAt }: { address: string; startedAt: number },
): Gallery {
  const { archive, studio } = press;
  return {
    ...studio,
    title: settings.title,
    origin: settings.url ?? address,
    days: archive.days,
    today: () => wallClock(new Date(), settings.schedule.timeZone).date,
    dueAt: (date) => dueAt(date, settings.schedule),
    startedAt,
    freshSeed: () => dailySeed(randomUUID(), ''),
    idFor: (name) => `urn:uuid:${archive.installation.idFor(name)}`,
    postsOf: (date) =>
      archive.outbox
        .postedOn(date)
        .flatMap(({ network, url }) => (url ? { name: nameOf(network), url } : [])),
    imageBytes: (date) => archive.imageBytes(date),
    whyChosen: (date) => whyChosen(archive, date),
    publishedImage: (day) => publishedImage(press, day),
    publishedCopy: (day, format, width) => publishedCopy(press, day, format, width),
    formats: FILE_FORMATS,
  };
}
