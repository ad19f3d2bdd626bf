import { generateAtomFeed, generateJsonFeed, generateRssFeed } from 'feedsmith';
import type { Gallery } from '../gallery.ts';
import { DAYS_IN_FEED, entryOf, printable, type Entry } from './feed-entries.ts';
import { CARD } from './pictures.ts';
import { conditionalResponse } from './responses.ts';

const DESCRIPTION = 'A new fantasy map every day.';
const LANGUAGE = 'en';

interface Channel {
  id: string;
  title: string;
  home: string;
  self: string;
  updated: Date;
  entries: Entry[];
}

interface Feed {
  name: string;
  path: string;
  type: string;
  write(channel: Channel): string;
}

export const FEEDS = {
  rss: { name: 'RSS', path: '/feed.xml', type: 'application/rss+xml', write: rss },
  atom: { name: 'Atom', path: '/atom.xml', type: 'application/atom+xml', write: atom },
  json: { name: 'JSON Feed', path: '/feed.json', type: 'application/feed+json', write: json },
} satisfies Record<string, Feed>;

export function answerFeed(feed: Feed, request: Request, gallery: Gallery): Response {
  const { days, origin } = gallery;
  // A wrong clock may have left maps in the future.
  const today = gallery.today();
  const shown = [days.get(today) ?? [], days.before(today, DAYS_IN_FEED)]
    .flat()
    .slice(0, DAYS_IN_FEED);
  const lastMade = Math.max(0, ...shown.map(({ madeAt }) => madeAt));
  const body = feed.write({
    id: gallery.idFor('feed'),
    title: printable(gallery.title),
    home: `${origin}/`,
    self: origin + feed.path,
    updated: new Date(lastMade || gallery.startedAt),
    entries: shown.map((day) => entryOf(day, gallery)),
  });
  // The settings are in the feed too, and they may have changed at the last start.
  const modifiedAt = Math.max(lastMade, gallery.startedAt);
  return conditionalResponse(request, body, {
    'Content-Type': `${feed.type}; charset=utf-8`,
    'Last-Modified': new Date(modifiedAt).toUTCString(),
    'Cache-Control': 'no-cache',
    'Access-Control-Allow-Origin': '*',
  });
}

function rss({ title, home, self, updated, entries }: Channel): string {
  return generateRssFeed({
    title,
    link: home,
    description: DESCRIPTION,
    language: LANGUAGE,
    lastBuildDate: updated,
    atom: { links: [{ href: self, rel: 'self', type: FEEDS.rss.type }] },
    items: entries.map((entry) => ({
      guid: { value: entry.id, isPermaLink: false },
      title: entry.title,
      link: entry.url,
      description: entry.html,
      pubDate: entry.published,
      enclosures: [{ url: entry.full.url, length: entry.full.bytes, type: 'image/png' }],
      media: mediaOf(entry),
    })),
  });
}

function atom({ id, title, home, self, updated, entries }: Channel): string {
  return generateAtomFeed({
    id,
    title: { value: title },
    subtitle: { value: DESCRIPTION },
    authors: [{ name: title }],
    updated,
    links: [
      { href: home, rel: 'alternate', type: 'text/html' },
      { href: self, rel: 'self', type: FEEDS.atom.type },
    ],
    entries: entries.map((entry) => ({
      id: entry.id,
      title: { value: entry.title },
      summary: { value: entry.caption },
      content: { value: entry.html, type: 'html' },
      published: entry.published,
      updated: entry.published,
      links: [
        { href: entry.url, rel: 'alternate', type: 'text/html' },
        { href: entry.full.url, rel: 'enclosure', type: 'image/png', length: entry.full.bytes },
      ],
      media: mediaOf(entry),
    })),
  });
}

function json({ title, home, self, entries }: Channel): string {
  const items = entries.map((entry) => ({
    id: entry.id,
    url: entry.url,
    title: entry.title,
    summary: entry.caption,
    content_html: entry.html,
    image: entry.preview,
    date_published: entry.published,
    attachments: [{ url: entry.full.url, mime_type: 'image/png', size_in_bytes: entry.full.bytes }],
  }));
  const about = { title, description: DESCRIPTION, language: LANGUAGE };
  const feed = generateJsonFeed({ ...about, home_page_url: home, feed_url: self, items });
  // The format wants `version` first, and the list even when it is empty.
  const { version, items: written = [], ...rest } = feed as Record<string, unknown>;
  return JSON.stringify({ version, ...rest, items: written }, null, 2);
}

/** Media RSS, where readers and cross-posting services look for a picture and its alt text. */
function mediaOf({ preview, alt }: Entry): { contents: { url: string }[] } {
  const description = { value: alt, type: 'plain' };
  const image = { url: preview, type: 'image/jpeg', medium: 'image', ...CARD, description };
  return { contents: [image] };
}
