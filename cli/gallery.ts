import { randomUUID } from 'node:crypto';
import type { Day } from '../db/days.ts';
import { dueAt, wallClock } from '../jobs/calendar.ts';
import { whyChosen } from '../jobs/editor/choose.ts';
import { publishedCopy, publishedImage } from '../jobs/images.ts';
import { nameOf } from '../jobs/networks/index.ts';
import { dailySeed } from '../jobs/seeds.ts';
import type { Services } from '../jobs/map-maker.ts';
import type { RequestCache } from '../jobs/workers/request-cache.ts';
import { FairQueue } from '../jobs/workers/fair-queue.ts';
import { fileOnDisk, type StoredFile } from '../jobs/workers/stored-file.ts';
import type { Gallery, ServedFile } from '../site/gallery.ts';
import { FILE_FORMATS } from '../src/export/files.ts';
import { clientOf } from './http/client-address.ts';
import type { Exchange } from './http/guarded-server.ts';
import { paced } from './http/pages.ts';
import type { Settings } from './settings.ts';

/** Copies need no worker. One page of the archive may ask for dozens. */
const COPYING = { running: 2, waiting: 1000, waitingPerClient: 200 };

/** Gives the function that makes what the pages of one request can reach. */
export function galleriesOf(
  settings: Settings,
  services: Services,
  cache: RequestCache,
  address: string,
): (exchange: Exchange) => Gallery {
  const { archive } = services;
  const copying = new FairQueue(COPYING);
  const shared = {
    title: settings.title,
    origin: settings.url ?? address,
    days: archive.days,
    timeZone: settings.schedule.timeZone,
    today: () => wallClock(new Date(), settings.schedule.timeZone).date,
    dueAt: (date) => dueAt(date, settings.schedule),
    startedAt: Date.now(),
    freshSeed: () => dailySeed(randomUUID(), ''),
    idFor: (name) => `urn:uuid:${archive.installation.idFor(name)}`,
    postsOf: (date) =>
      archive.outbox
        .postedOn(date)
        .flatMap(({ network, url }) => (url ? { name: nameOf(network), url } : [])),
    imageBytes: (date) => archive.imageBytes(date),
    whyChosen: (date) => whyChosen(archive, date),
    formats: FILE_FORMATS,
  } satisfies Partial<Gallery>;

  return (exchange) => {
    const visitor = {
      client: clientOf(exchange.request, settings.proxies),
      signal: exchange.signal,
    };
    const maker = cache.makerFor(visitor);
    const served =
      <Args extends unknown[]>(make: (...args: Args) => Promise<StoredFile>) =>
      async (...args: Args): Promise<ServedFile> =>
        paced(await make(...args), exchange);
    return {
      ...shared,
      ...maker,
      render: served(maker.render),
      renderCard: served(maker.renderCard),
      renderStage: served(maker.renderStage),
      publishedImage: served((day: Day) =>
        archive.hasImage(day.date)
          ? fileOnDisk(archive.imageFile(day.date))
          : cache.fileFor([day.date, day.madeAt], visitor, (sharers) =>
              copying.run(sharers, () => publishedImage(services, day)),
            ),
      ),
      publishedCopy: served((day, format, width) =>
        cache.fileFor([day.date, archive.imageBytes(day.date), format, width], visitor, (sharers) =>
          publishedCopy(services, day, format, width, (work) => copying.run(sharers, work)),
        ),
      ),
    };
  };
}
