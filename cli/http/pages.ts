import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ReadableStream } from 'node:stream/web';
import { pathToFileURL } from 'node:url';
import type { StoredFile } from '../../jobs/workers/stored-file.ts';
import type { Gallery, ServedFile } from '../../site/gallery.ts';
import { mendLink } from '../../src/spec/mend-link.ts';
import { assetsIn } from './assets.ts';
import type { Exchange } from './guarded-server.ts';

/** No other header changes an answer, so no other can trouble Astro. */
const HEEDED = ['if-none-match', 'if-modified-since'];
/** Astro would answer these itself, with an empty page or an error. */
const ASTROS_OWN = /^\/(_|(404|500)(\.html|\/index\.html)?\/?$)/;

type AstroHandler = (
  request: IncomingMessage,
  response: ServerResponse,
  next: undefined,
  locals: { gallery: Gallery; hasBrokenEscape: boolean },
) => Promise<void>;

/** Loads the built site, and gives the function that answers with its assets and pages. */
export async function loadPages(): Promise<
  (exchange: Exchange, gallery: Gallery) => Promise<void>
> {
  const entry = createRequire(import.meta.url).resolve('#gallery');
  const { handler } = (await import(pathToFileURL(entry).href)) as { handler: AstroHandler };
  const sendAsset = assetsIn(join(entry, '../../client'));

  return async ({ request, response, url }, gallery) => {
    if (sendAsset(url.pathname, response)) return;
    // A permalink is mended by a redirect, along with its spelling.
    const given = url.pathname + url.search;
    const link = given.startsWith('/map/') ? given : mendLink(given);
    const path = decoded(link.split('?')[0]);
    const isRoutable = path !== undefined && !ASTROS_OWN.test(path);
    request.url = isRoutable ? link : '/nowhere';
    const heeded = Object.entries(request.headers).filter(([name]) => HEEDED.includes(name));
    request.headers = { ...Object.fromEntries(heeded), host: 'localhost' };
    await handler(request, response, undefined, { gallery, hasBrokenEscape: path === undefined });
  };
}

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** Astro writes a body as fast as it comes, so this one comes only as fast as the visitor reads. */
export function paced(
  { size, tag, chunks }: StoredFile,
  { response, signal }: Exchange,
): ServedFile {
  async function* asRead(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of chunks()) {
        if (signal.aborted) return;
        yield chunk;
        if (response.writableNeedDrain) await once(response, 'drain', { signal });
      }
    } catch {
      // The visitor left, or the file did. A short body must not pass for a whole one.
      response.destroy();
    }
  }
  return { size, tag, body: () => ReadableStream.from(asRead()) as BodyInit };
}
