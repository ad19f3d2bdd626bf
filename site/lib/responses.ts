import { crc32 } from 'node:zlib';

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
  body: string | Buffer,
  given: HeadersInit,
): Response {
  const bytes = typeof body === 'string' ? Buffer.from(body) : body;
  const headers = new Headers(given);
  // A checksum, because a hash of a print-size image would hold up other requests.
  const tag = `"${bytes.length.toString(36)}-${crc32(bytes).toString(36)}"`;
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
  headers.set('Content-Length', String(bytes.length));
  return new Response(bytes as Uint8Array<ArrayBuffer>, { headers });
}

/** With a name, which must be plain ASCII, the browser saves the file instead of showing it. */
export function fileResponse(
  request: Request,
  bytes: Buffer,
  mediaType: string,
  name?: string,
): Response {
  return conditionalResponse(request, bytes, {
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
