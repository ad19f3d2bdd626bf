import type { APIRoute } from 'astro';
import { answerFeed, FEEDS } from '../lib/feeds.ts';

export const GET: APIRoute = ({ request, locals }) =>
  answerFeed(FEEDS.json, request, locals.gallery);
