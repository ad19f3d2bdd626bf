import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Services } from '../jobs/map-maker.ts';
import type { MapMakers } from '../jobs/workers/admission.ts';
import { RequestCache } from '../jobs/workers/request-cache.ts';
import { InputError } from '../src/errors.ts';
import { galleriesOf } from './gallery.ts';
import { healthOf } from './health.ts';
import { guardedServer, type Exchange } from './http/guarded-server.ts';
import { loadPages } from './http/pages.ts';
import type { Settings } from './settings.ts';
import { complain, describeError, tell } from './terminal.ts';

const CLOSE_GRACE_MS = 5000;
const IDLE_SWEEP_MS = 50;

export interface RunningGallery {
  /** Where it listens, which a proxy may hide behind HINTERLAND_URL. */
  address: string;
  /** Answers the requests in hand, then closes. */
  close(): Promise<void>;
}

export async function startGallery(
  settings: Settings,
  services: Services & MapMakers,
  stallMs?: number,
): Promise<RunningGallery> {
  const { archive } = services;
  const sendPage = await loadPages();
  const cache = new RequestCache(services, { ...settings, cacheFolder: archive.cacheFolder });

  const answer = async (exchange: Exchange): Promise<void> => {
    const { url, response } = exchange;
    if (!/^\/healthz\/?$/.test(url.pathname)) return sendPage(exchange, galleryFor(exchange));
    const health = healthOf(archive, settings.schedule, new Date());
    response.writeHead(health.ok ? 200 : 503, {
      'Content-Type': 'application/json',
      'Cache-Control': 'no-store',
    });
    response.end(`${JSON.stringify({ ...health, ...cache.load })}
`);
  };
  const server = guardedServer(answer, stallMs);
  const address = await listen(server, settings);
  const galleryFor = galleriesOf(settings, services, cache, address);
  server.on('error', (error) => complain(`Could not take a connection: ${describeError(error)}`));
  return { address, close: () => close(server).finally(() => cache.close()) };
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

export function announce({ address }: RunningGallery): void {
  tell(`The gallery is at ${address}`, { event: 'listening', address });
}
