import { createHash } from 'node:crypto';

/** The body, or a 304 if the request shows that its sender has it already. */
export function conditionalResponse(
  request: Request,
  body: string,
  mediaType: string,
  modifiedAt: number,
): Response {
  const headers = {
    ETag: `"${createHash('sha256').update(body).digest('base64url')}"`,
    'Last-Modified': new Date(modifiedAt).toUTCString(),
    'Cache-Control': 'no-cache',
    'Access-Control-Allow-Origin': '*',
  };
  const tags = request.headers.get('If-None-Match');
  const since = Date.parse(request.headers.get('If-Modified-Since') ?? '');
  // A proxy that compresses the body marks the tag as weak.
  const isFresh = tags
    ? tags.split(',').some((tag) => ['*', headers.ETag].includes(tag.trim().replace(/^W\//, '')))
    : since >= Date.parse(headers['Last-Modified']);
  if (isFresh) return new Response(null, { status: 304, headers });
  return new Response(body, { headers: { ...headers, 'Content-Type': mediaType } });
}
