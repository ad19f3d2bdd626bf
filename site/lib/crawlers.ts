import type { Gallery } from '../gallery.ts';
import { monthPath } from './month-page.ts';

/** They fetch one page and its picture when somebody posts a link. */
const PREVIEW_BOTS = [
  'Twitterbot',
  'facebookexternalhit',
  'Mastodon',
  'Bluesky',
  'Cardyb',
  'Discordbot',
  'Slackbot',
  'Slackbot-LinkExpanding',
  'TelegramBot',
  'WhatsApp',
  'LinkedInBot',
  'redditbot',
];
const ENDLESS = [
  '/map',
  '/making/',
  '/new-land/',
  '/new-theme/',
  '/remix?',
  '/random',
  '/archive?',
];
const FIXED_PAGES = ['/', '/archive', '/remix', '/about'];

export function robotsText({ origin }: Gallery): string {
  return [
    ...PREVIEW_BOTS.map((name) => `User-agent: ${name}`),
    'Allow: /',
    '',
    '# Every seed is a map, so there is no end to these. The daily maps are all under /day/.',
    'User-agent: *',
    ...ENDLESS.map((path) => `Disallow: ${path}`),
    '',
    `Sitemap: ${origin}/sitemap.xml`,
    '',
  ].join('\n');
}

/** One sitemap a year, since a sitemap may hold only 50,000 addresses. */
export function sitemapIndex({ origin, days }: Gallery): string {
  const names = ['pages'];
  for (let [day] = days.latest(1); day; [day] = days.before(`${names.at(-1)}-01-01`, 1)) {
    names.push(day.date.slice(0, 4));
  }
  const urls = names.map((name) => `${origin}/sitemap/${name}.xml`);
  return listing('sitemapindex', 'sitemap', urls);
}

/** `name` is `pages` or a year that has maps. */
export function sitemap(name: string, { origin, days }: Gallery): string | undefined {
  const dates = /^\d{4}$/.test(name) ? days.dates(`${name}-01-01`, `${name}-12-31`) : [];
  const paths =
    name === 'pages'
      ? FIXED_PAGES
      : [...new Set(dates.map(monthPath)), ...dates.map((date) => `/day/${date}`)];
  const urls = paths.map((path) => origin + path);
  return urls.length > 0 ? listing('urlset', 'url', urls) : undefined;
}

function listing(root: string, item: string, urls: string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...urls.map((url) => `<${item}><loc>${url.replaceAll('&', '&amp;')}</loc></${item}>`),
    `</${root}>\n`,
  ].join('\n');
}
