import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import type { Press } from '../jobs/edition.ts';
import { Counter } from '../jobs/workshop/counter.ts';
import type { Gallery } from '../site/gallery.ts';
import { InputError } from '../src/errors.ts';
import { clientOf } from './client-address.ts';
import { galleryOf } from './gallery.ts';
import { healthOf } from './health.ts';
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
  const startedAt = Date.now();
  const { archive } = press;
  const counter = new Counter(press.studio, settings.workers, settings.cacheBytes);
  server.on('request', (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (hasBrokenEscape(request)) return refuseBrokenEscape(response);
    if (/^\/healthz\/?(\?|$)/.test(request.url ?? '')) {
      const health = healthOf(archive, settings.schedule, new Date());
      response.writeHead(health.ok ? 200 : 503, {
        'Content-Type': 'application/json',
        'Cache-Control': 'no-store',
      });
      return void response.end(`${JSON.stringify({ ...health, ...counter.load })}\n`);
    }
    const studio = counter.studioFor(clientOf(request, settings.proxies));
    const gallery = galleryOf(settings, { ...press, studio }, { address, startedAt });
    assets(request, response, () => void handler(request, response, undefined, { gallery }));
  });
  return { address, close: () => close(server) };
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
