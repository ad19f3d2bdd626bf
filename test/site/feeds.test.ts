import { Readable } from 'node:stream';
import { extractFromJson } from '@extractus/feed-extractor';
import FeedParser from 'feedparser';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startGallery } from '../../cli/server.ts';
import { loadSettings } from '../../cli/settings.ts';
import { datesUpTo } from '../../jobs/calendar.ts';
import { ORIGIN, SMALL_PNG } from '../support/bot.ts';
import { setClock } from '../support/never-twice.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive } from '../support/scratch.ts';

const TODAY = '2026-12-21';
const AWKWARD = 'Salt & “Smoke” ]]> 🏔️ <script>"x"</script>';
const PATHS = ['/feed.xml', '/atom.xml', '/feed.json'];

function publish(archive, date, words) {
  const edition = quickEdition({ seed: date, size: 'small', difficulty: 'hard' });
  archive.publish(date, { ...edition, map: { ...edition.map, ...words }, png: SMALL_PNG });
}

function archiveOf(days) {
  setClock(`${TODAY}T12:00Z`);
  const archive = scratchArchive();
  for (const date of datesUpTo(TODAY, days)) publish(archive, date);
  return archive;
}

async function serve(archive, more) {
  const env = { PORT: '0', HINTERLAND_URL: ORIGIN, HINTERLAND_TIMEZONE: 'Europe/Berlin', ...more };
  const gallery = await startGallery(loadSettings(env, '/nonexistent/.env'), { archive });
  onTestFinished(() => gallery.close());
  return (path, headers) => fetch(gallery.address + path, { headers });
}

/** Reads a feed with parsers that had no part in writing it. */
async function entriesOf(response) {
  const text = await response.text();
  if (response.url.endsWith('.json')) {
    const getExtraEntryFields = (item) => ({ ...item, html: item.content_html });
    return extractFromJson(JSON.parse(text), { getExtraEntryFields }).entries;
  }
  const parse = (strict) => {
    const parser = new FeedParser({ strict, resume_saxerror: false });
    return new Readable({ objectMode: true }).wrap(Readable.from([text]).pipe(parser)).toArray();
  };
  // Its strict mode refuses ill-formed XML, but misses the names that have capitals.
  await parse(true);
  const items = await parse(false);
  return items.map((item) => ({
    id: item.guid,
    title: (item['rss:title'] ?? item['atom:title'])['#'],
    link: item.link,
    published: item.pubdate.toJSON(),
    html: item.description,
    image: item.enclosures.find(({ type }) => type === 'image/jpeg').url,
  }));
}

const decode = (html) => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

describe.each(PATHS)('%s', (path) => {
  it('lists the last 30 days, each with a link, a time and a picture that work', async () => {
    const archive = archiveOf(32);
    publish(archive, '2030-01-01');
    const get = await serve(archive);
    const entries = await entriesOf(await get(path));
    expect(entries.map(({ link }) => link)).toEqual(
      datesUpTo(TODAY, 30).map((date) => `${ORIGIN}/day/${date}`),
    );
    expect(entries[1].published).toBe('2026-12-20T08:00:00.000Z');
    expect(decode(entries[0].html)).toContain(
      `"${ORIGIN}/map/wilds/v1/${TODAY}?size=small&difficulty=hard"`,
    );
    const image = await get(entries[0].image.replace(ORIGIN, ''));
    expect(image.headers.get('Content-Type')).toBe('image/jpeg');
  });

  it('keeps words as words', async () => {
    const archive = archiveOf(0);
    publish(archive, TODAY, { title: `${AWKWARD}\x0b`, caption: AWKWARD, alt: AWKWARD });
    const get = await serve(archive, { HINTERLAND_TITLE: AWKWARD });
    const [{ title, html }] = await entriesOf(await get(path));
    expect(title).toBe(AWKWARD);
    expect(html).not.toContain('<script');
    expect(decode(/ alt="(.*?)"/.exec(html)[1])).toBe(AWKWARD);
  });

  it('has ids that outlast a move, and that no other gallery has', async () => {
    const idsOf = async (...site) =>
      (await entriesOf(await (await serve(...site))(path))).map(({ id }) => id);
    const archive = archiveOf(3);
    const ids = await idsOf(archive);
    expect(await idsOf(archive, { HINTERLAND_URL: 'https://moved.example.org' })).toEqual(ids);
    expect(new Set([...ids, ...(await idsOf(archiveOf(3)))]).size).toBe(6);
  });

  it('answers 304 until it changes, even by an older day being filled in', async () => {
    const archive = archiveOf(1);
    const get = await serve(archive);
    const { headers } = await get(path);
    const conditions = [
      { 'If-None-Match': headers.get('ETag') },
      { 'If-None-Match': `"other", W/${headers.get('ETag')}` },
      { 'If-Modified-Since': headers.get('Last-Modified') },
    ];
    const statuses = () =>
      Promise.all(conditions.map(async (given) => (await get(path, given)).status));
    setClock(`${TODAY}T13:00Z`);
    expect(await statuses()).toEqual([304, 304, 304]);
    publish(archive, '2026-12-01');
    expect(await statuses()).toEqual([200, 200, 200]);
  });

  it('is valid while empty, and is announced by every page', async () => {
    const get = await serve(archiveOf(0));
    const response = await get(path);
    expect(await entriesOf(response)).toEqual([]);
    const [type] = response.headers.get('Content-Type').split(';');
    for (const page of ['/', '/archive']) {
      const links = (await (await get(page)).text()).match(/<link rel="alternate".*?>/g);
      expect(links.find((link) => link.includes(`href="${ORIGIN}${path}"`))).toContain(
        `type="${type}"`,
      );
    }
  });
});

it("a day's page links to the posts that are out", async () => {
  const archive = archiveOf(2);
  for (const [network, state] of [
    ['mastodon', 'posted'],
    ['x', 'unclear'],
  ]) {
    archive.outbox.add(TODAY, network);
    const url = `https://social.example.org/${network}`;
    archive.outbox.save({ ...archive.outbox.get(TODAY, network), state, url });
  }
  const get = await serve(archive);
  const page = await (await get(`/day/${TODAY}`)).text();
  expect(page.match(/social\.example\.org\/.*?<\/a>/g)).toEqual([
    expect.stringMatching(/mastodon".*>Mastodon</),
  ]);
  expect(await (await get('/day/2026-12-20')).text()).not.toContain('Posted on');
});
