import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { dueAt, wallClock } from '../jobs/calendar.ts';
import type { Press } from '../jobs/edition.ts';
import { publishedCopy, publishedImage } from '../jobs/images.ts';
import { nameOf } from '../jobs/networks/index.ts';
import type { Gallery } from '../site/gallery.ts';
import { InputError } from '../src/errors.ts';
import { FILE_FORMATS } from '../src/export/files.ts';
import type { Settings } from './settings.ts';

const CLOSE_GRACE_MS = 5000;
const IDLE_SWEEP_MS = 50;
const YEAR_SECONDS = 31_536_000;

type AstroHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  next: undefined,
  locals: { gallery: Gallery },
) => Promise<void>;

export interface RunningGallery {
  /** Where it listens, which a proxy may hide behind HINTERLAND_URL. */
  address: string;
  /** Answers the requests in hand, then closes. */
  close(): Promise<void>;
}

export async function startGallery(settings: Settings, press: Press): Promise<RunningGallery> {
  const entry = createRequire(import.meta.url).resolve('#gallery');
  const { handler } = (await import(pathToFileURL(entry).href)) as { handler: AstroHandler };
  // The build puts a hash in every asset's name, so each can be cached for good.
  const assets = sirv(join(entry, '../../client'), { maxAge: YEAR_SECONDS, immutable: true });

  const server = createServer();
  const address = await listen(server, settings);
  const gallery = galleryOf(settings, press, address);
  server.on('request', (request, response) => {
    if (hasBrokenEscape(request)) return refuseBrokenEscape(response);
    assets(request, response, () => void handler(request, response, undefined, { gallery }));
  });
  return { address, close: () => close(server) };
}

function galleryOf(settings: Settings, press: Press, address: string): Gallery {
  return {
    title: settings.title,
    origin: settings.url ?? address,
    days: press.archive.days,
    today: () => wallClock(new Date(), settings.schedule.timeZone).date,
    dueAt: (date) => dueAt(date, settings.schedule),
    startedAt: Date.now(),
    idFor: (name) => `urn:uuid:${press.archive.installation.idFor(name)}`,
    postsOf: (date) =>
      press.archive.outbox
        .postedOn(date)
        .flatMap(({ network, url }) => (url ? { name: nameOf(network), url } : [])),
    imageBytes: (date) => press.archive.imageBytes(date),
    describe: (spec) => press.studio.describe(spec),
    render: (spec, ending, options) => press.studio.render(spec, ending, options),
    publishedImage: (day) => publishedImage(press, day),
    publishedCopy: (day, format, width) => publishedCopy(press, day, format, width),
    formats: FILE_FORMATS,
  };
}

/** Astro would answer such an address with an empty page. */
function hasBrokenEscape({ url = '' }: IncomingMessage): boolean {
  try {
    decodeURI(url.split('?')[0]);
    return false;
  } catch {
    return true;
  }
}

function refuseBrokenEscape(response: ServerResponse): void {
  response.writeHead(400, { 'Content-Type': 'text/plain; charset=utf-8' });
  response.end('This address has a broken %-escape. Was the link cut short?\n');
}

async function listen(server: Server, { host, port }: Settings): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new InputError(`Port ${port} is in use. Set PORT to another.`);
    throw new InputError(`Cannot listen on ${host}, port ${port} (${code}). Check HOST and PORT.`);
  }
  const shown = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(shown) ? `[${shown}]` : shown}:${(server.address() as AddressInfo).port}`;
}

async function close(server: Server): Promise<void> {
  // A connection that is kept alive after its answer would otherwise hold us up.
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}
