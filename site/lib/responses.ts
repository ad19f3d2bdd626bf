import { crc32 } from 'node:zlib';
import type { ServedFile } from '../gallery.ts';

export const CACHE = {
  /** What changes when a day is published. */
  news: 'public, max-age=60',
  /** A permalink's pages. They name the release's styles and scripts, so they must not outlast it long. */
  permalink: 'public, max-age=600',
  /** Drawing may improve, so a file is kept for a day and not for good. */
  file: 'public, max-age=86400',
  never: 'no-store',
} as const;

/** The body with an ETag, or a 304 if the request shows that its sender has it already. */
export function conditionalResponse(
  request: Request,
  body: string | ServedFile,
  given: HeadersInit,
): Response {
  const file = typeof body === 'string' ? fileOf(body) : body;
  const headers = new Headers(given);
  const tag = `"${file.tag}"`;
  headers.set('ETag', tag);

  const tags = request.headers.get('If-None-Match');
  const since = Date.parse(request.headers.get('If-Modified-Since') ?? '');
  // A proxy that compresses the body marks the tag as weak.
  const isFresh = tags
    ? tags.split(',').some((each) => ['*', tag].includes(each.trim().replace(/^W\//, '')))
    : since >= Date.parse(headers.get('Last-Modified') ?? '');
  if (isFresh) {
    headers.delete('Content-Length');
    return new Response(null, { status: 304, headers });
  }
  headers.set('Content-Length', String(file.size));
  return new Response(request.method === 'HEAD' ? null : file.body(), { headers });
}

function fileOf(text: string): ServedFile {
  const size = Buffer.byteLength(text);
  return { size, tag: `${size.toString(36)}-${crc32(text).toString(36)}`, body: () => text };
}

/** With a name, which must be plain ASCII, the browser saves the file instead of showing it. */
export function fileResponse(
  request: Request,
  file: ServedFile,
  mediaType: string,
  name?: string,
): Response {
  return conditionalResponse(request, file, {
    'Content-Type': mediaType,
    'Cache-Control': CACHE.file,
    'Access-Control-Allow-Origin': '*',
    ...(name && { 'Content-Disposition': `attachment; filename="${name}"` }),
  });
}

export function textResponse(request: Request, text: string, mediaType: string): Response {
  return conditionalResponse(request, text, {
    'Content-Type': `${mediaType}; charset=utf-8`,
    'Cache-Control': CACHE.news,
  });
}

export function redirect(path: string, status: 301 | 302): Response {
  const cache = status === 301 ? CACHE.file : CACHE.never;
  return new Response(null, { status, headers: { Location: path, 'Cache-Control': cache } });
}
