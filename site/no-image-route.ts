import type { APIRoute } from 'astro';

export const GET: APIRoute = () =>
  new Response('There is no page at this address.', { status: 404 });
