import type { APIRoute } from 'astro';
import { robotsText } from '../lib/crawlers.ts';
import { textResponse } from '../lib/responses.ts';

export const GET: APIRoute = ({ request, locals }) =>
  textResponse(request, robotsText(locals.gallery), 'text/plain');
