import { defineMiddleware } from 'astro:middleware';
import { CACHE, conditionalResponse } from './lib/responses.ts';
import { FILE_SECURITY, PAGE_SECURITY } from './lib/security.ts';

export const onRequest = defineMiddleware(async ({ request }, next) => {
  const response = await next();
  const { headers, status } = response;
  const isPage = headers.get('Content-Type')?.startsWith('text/html');

  for (const [name, value] of Object.entries(isPage ? PAGE_SECURITY : FILE_SECURITY)) {
    headers.set(name, value);
  }
  if (status >= 400) headers.set('Cache-Control', CACHE.never);
  if (!headers.has('Cache-Control')) headers.set('Cache-Control', CACHE.news);
  if (!isPage) return response;

  headers.set('Content-Type', 'text/html; charset=utf-8');
  if (status === 200) return conditionalResponse(request, await response.text(), headers);
  // Made anew, since Astro leaves "OK" as the text of every status.
  return new Response(response.body, { status, headers });
});
