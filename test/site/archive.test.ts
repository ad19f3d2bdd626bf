import { beforeAll, describe, expect, it, vi } from 'vitest';
import { datesUpTo } from '../../jobs/calendar.ts';
import { daysIn, linkOf, linksIn, ORIGIN, plainEdition, servedGallery } from './support.ts';

const dates = datesUpTo('2025-02-10', 400);
const { archive, maker, page, leadsTo } = servedGallery();
const kindOf = (index) => ['reef', 'cave', 'town'][index % 3];
const biomeOf = (index) => ['desert', 'taiga'][index % 2];

it('sends a visitor to a random seed while there are no days', async () => {
  expect(await leadsTo(await leadsTo('/random'))).toMatch(/^\/map\/wilds\/v1\/\w+-\w+-\w+$/);
  expect(await page('/archive')).toContain('no maps here yet');
  expect(await page('/about')).toContain('Michael Legner');
});

describe('with 400 days', () => {
  beforeAll(() => {
    archive.transaction(() =>
      dates.forEach((date, index) => {
        const options = { seed: date, kind: kindOf(index), theme: { biome: biomeOf(index) } };
        const places = [{ id: 'p1', x: 1, y: 1, name: index % 5 ? 'Ashford' : 'Île Noire' }];
        archive.days.insert(date, 'ink', plainEdition(options, { places }).map);
      }),
    );
  });

  it.each([
    ['kind=reef', (index) => kindOf(index) === 'reef'],
    ['q=&kind=Cave&biome=taiga', (index) => index % 6 === 1],
    ['q=NOI+ile&biome=desert', (index) => index % 10 === 0],
  ])('pages through %s and back, keeping the filter', async (query, wanted) => {
    const pages = [await page(`/archive?${query}`)];
    while (linkOf(pages.at(-1), 'next')) pages.push(await page(linkOf(pages.at(-1), 'next')));
    expect(pages.flatMap(daysIn)).toEqual(dates.filter((_, index) => wanted(index)));
    expect(daysIn(await page(linkOf(pages.at(-1), 'prev')))).toEqual(daysIn(pages.at(-2)));
  });

  it('names the place that a search found, and offers to draw what it did not', async () => {
    expect(await page('/archive?q=noire')).toContain('with Île Noire');
    const none = await page('/archive?q=atlantis&kind=reef');
    expect(daysIn(none)).toEqual([]);
    expect(linksIn(none)).toContain('/remix?seed=atlantis&kind=reef');
  });

  it('sets a month out as a calendar, from Monday', async () => {
    const html = await page('/archive/2024-02');
    expect(daysIn(html)).toEqual(datesUpTo('2024-02-29', 29).reverse());
    expect(html.match(/class="blank/g)).toHaveLength(3);
    expect([linkOf(html, 'prev'), linkOf(html, 'next')]).toEqual([
      '/archive/2024-01',
      '/archive/2024-03',
    ]);
    expect(linksIn(html)).toContain('/archive/2025-01');
  });

  it('lists every day once in the sitemaps, a year to each', async () => {
    const pathsIn = async (path) =>
      (await page(path)).match(/(?<=<loc>)[^<]*/g).map((url) => url.slice(ORIGIN.length));
    const sitemaps = await pathsIn('/sitemap.xml');
    expect(sitemaps).toEqual(['pages', 2025, 2024].map((name) => `/sitemap/${name}.xml`));
    const paths = (await Promise.all(sitemaps.map(pathsIn))).flat();
    expect(paths.filter((path) => path.startsWith('/day/'))).toEqual(
      dates.map((date) => `/day/${date}`),
    );
    for (const path of paths.filter((each) => !each.startsWith('/day/'))) await page(path);
  });

  it('browses without the map maker', async () => {
    const spies = Object.keys(maker).map((task) => vi.spyOn(maker, task));
    const random = await leadsTo('/random');
    for (const path of ['/', '/archive?q=ash', '/archive/2025-01', '/about', '/remix', random]) {
      await page(path);
    }
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  });
});

it('keeps crawlers out of the seed space, and lets link previews in', async () => {
  const [previews, others, sitemap] = (await page('/robots.txt')).split('\n\n');
  expect(previews).toMatch(/^User-agent: Twitterbot\n(User-agent: .*\n)+Allow: \/$/);
  const barred = others.match(/(?<=Disallow: ).*/g);
  const isOpen = (path) => !barred.some((prefix) => path.startsWith(prefix));
  const endless = ['/map?seed=a', '/map/cave/v1/a', '/making/cave/v1/a', '/new-land/cave/v1/a'];
  expect(endless.filter(isOpen)).toEqual([]);
  expect(['/', '/day/2025-01-01.jpg', '/archive/2025-01', '/about'].every(isOpen)).toBe(true);
  expect(sitemap).toBe(`Sitemap: ${ORIGIN}/sitemap.xml\n`);
});
