import type { APIRoute } from 'astro';
import { sitemapIndex } from '../lib/crawlers.ts';
import { textResponse } from '../lib/responses.ts';

export const GET: APIRoute = ({ request, locals }) =>
  textResponse(request, sitemapIndex(locals.gallery), 'application/xml');
