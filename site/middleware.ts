import { defineMiddleware } from 'astro:middleware';

const PAGE_POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; object-src 'none'";

export const onRequest = defineMiddleware(async ({ request }, next) => {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return new Response(null, { status: 405, headers: { Allow: 'GET, HEAD' } });
  }
  const response = await next();
  const { headers } = response;
  headers.set('X-Content-Type-Options', 'nosniff');
  if (headers.get('Content-Type')?.startsWith('text/html')) {
    headers.set('Content-Type', 'text/html; charset=utf-8');
    headers.set('Content-Security-Policy', PAGE_POLICY);
    headers.set('Cache-Control', 'no-cache');
  }
  return response;
});
