import type { APIRoute } from 'astro';
import { sitemap } from '../../lib/crawlers.ts';
import { textResponse } from '../../lib/responses.ts';

export const GET: APIRoute = ({ request, locals, params }) => {
  const text = sitemap(params.name ?? '', locals.gallery);
  return text
    ? textResponse(request, text, 'application/xml')
    : new Response('There is no such sitemap. /sitemap.xml lists them.', { status: 404 });
};
