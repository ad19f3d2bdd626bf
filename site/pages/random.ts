import type { APIRoute } from 'astro';
import { redirect } from '../lib/responses.ts';

export const GET: APIRoute = ({ locals }) => {
  const day = locals.gallery.days.random();
  return redirect(day ? `/day/${day.date}` : '/map?surprise=1', 302);
};
