import { existsSync, rmSync } from 'node:fs';
import sharp from 'sharp';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { addDays, datesUpTo } from '../../jobs/calendar.ts';
import { drawSvg, generateMap, mapToJson } from '../../src/index.ts';
import {
  daysIn,
  linkOf,
  MARKUP,
  metaOf,
  ORIGIN,
  plainEdition,
  servedGallery,
  today,
} from './support.ts';

const MAP = '/map/wilds/v1/misty-vale';

const dates = datesUpTo(today, 55);
const { archive, maker, get, page, bytesOf } = servedGallery({ HINTERLAND_TITLE: MARKUP });
let redSheet;

beforeAll(async () => {
  const create = { width: 1600, height: 1200, channels: 3, background: 'red' };
  redSheet = await sharp({ create }).png().toBuffer();
  for (const date of dates) {
    archive.publish(date, { ...plainEdition({ seed: date, size: 'small' }), png: redSheet });
  }
});

describe('a day', () => {
  it('has a page with its neighbours and its permalink', async () => {
    const html = await page(`/day/${dates[1]}`);
    expect(metaOf(html, 'og:title')).toBe(`Land of ${dates[1]}`);
    expect(metaOf(html, 'og:image')).toBe(`${ORIGIN}/day/${dates[1]}.jpg?width=1200`);
    expect(linkOf(html, 'prev')).toBe(`/day/${dates[2]}`);
    expect(linkOf(html, 'next')).toBe(`/day/${today}`);
    expect(linkOf(html, 'bookmark')).toBe(`/map/wilds/v1/${dates[1]}?size=small`);
  });

  it('shows the image that was published, and copies of that one', async () => {
    expect((await bytesOf(`/day/${today}.png`)).equals(redSheet)).toBe(true);
    const copy = sharp(await bytesOf(`/day/${today}.webp?width=400`));
    expect(await copy.metadata()).toMatchObject({ format: 'webp', width: 400, height: 300 });
    expect((await copy.stats()).dominant).toEqual({ r: 248, g: 8, b: 8 });
  });

  it('has a lost image drawn again, and kept', async () => {
    rmSync(archive.imageFile(dates[3]));
    const image = await bytesOf(`/day/${dates[3]}.jpg`);
    expect(await sharp(image).metadata()).toMatchObject({ format: 'jpeg', width: 1600 });
    expect(existsSync(archive.imageFile(dates[3]))).toBe(true);
  });
});

it('pages through the archive and back, showing each day once', async () => {
  const pages = [await page('/archive')];
  while (linkOf(pages.at(-1), 'next')) pages.push(await page(linkOf(pages.at(-1), 'next')));
  expect(pages.map((html) => daysIn(html).length)).toEqual([24, 24, 7]);
  expect(pages.flatMap(daysIn)).toEqual(dates);
  expect(pages.map((html) => linkOf(html, 'prev'))).toEqual([
    undefined,
    '/archive',
    `/archive?before=${dates[23]}`,
  ]);
});

it("serves a new map with no restart, and keeps today's in front of a future one", async () => {
  const date = addDays(today, 400);
  archive.publish(date, plainEdition({ seed: 'future' }));
  expect(metaOf(await page(`/day/${date}`), 'og:title')).toBe('Land of future');
  expect(metaOf(await page('/'), 'og:title')).toBe(`Land of ${today}`);
});

describe('a permalink', () => {
  const map = generateMap({ seed: 'misty vale', size: 'small' });

  it('has Open Graph tags built from the setting, whatever the request says', async () => {
    const headers = { 'X-Forwarded-Host': 'other.example', 'X-Forwarded-Proto': 'http' };
    const html = await page(`${MAP}?utm_source=x&style=ink&fbclid=y`, { headers });
    expect(metaOf(html, 'og:url')).toBe(`${ORIGIN}${MAP}?style=ink`);
    expect(metaOf(html, 'og:image')).toBe(`${ORIGIN}${MAP}.jpg?style=ink&width=1200`);
    expect(html).toContain(`href="${MAP}?style=night"`);
    expect(html).not.toContain('other.example');
  });

  it("gives the library's JSON and SVG", async () => {
    expect(JSON.parse(await page(`${MAP}.json?size=small`))).toEqual(mapToJson(map));
    const svg = await page(`${MAP}.svg?size=small&style=ink`);
    expect(svg === drawSvg(map, { style: 'ink' })).toBe(true);
  });

  it.each([
    ['png', 'png'],
    ['webp', 'webp'],
    ['jpg', 'jpeg'],
  ])('gives a .%s', async (ending, format) => {
    const response = await get(`${MAP}.${ending}?size=small&width=400`);
    expect(response.headers.get('Content-Type')).toBe(`image/${format}`);
    const image = sharp(Buffer.from(await response.arrayBuffer()));
    expect(await image.metadata()).toMatchObject({ format, width: 400, height: 300 });
  });

  it.each([
    ['/map/wilds/v1/Misty%20Vale', 301, MAP],
    [`${MAP}/`, 301, MAP],
    [`${MAP}?style=painted&biome=`, 301, MAP],
    [`${MAP}?ground=Snow&size=small`, 301, `${MAP}?size=small&ground=snow`],
    ['/map/WILDS/1/misty_vale.PNG?width=400', 301, `${MAP}.png?width=400`],
    ['/map/wilds/v1/misty%2Fvale%3F', 301, MAP],
    ['/map/wilds/v1/misty%25vale', 301, MAP],
    [`${MAP}.png?style=painted&grid&players=0&x=y`, 301, `${MAP}.png?grid=1&players=0`],
    ['/map/wilds/misty-vale', 302, MAP],
    ['/map?seed=+Misty+Vale.', 302, MAP],
    ['/map?seed=..%2Fa.png%3F%23', 302, '/map/wilds/v1/a-png'],
  ])('%s redirects', async (path, status, location) => {
    const response = await get(path);
    expect([response.status, response.headers.get('Location')]).toEqual([status, location]);
  });

  it.each(['霧の谷', '👩‍🚀 Café', 'Île'])('is reached by typing %s', async (seed) => {
    const path = (await get(`/map?${new URLSearchParams({ seed })}`)).headers.get('Location');
    expect(await page(path)).toContain(`>${seed.toLowerCase().replace(' ', '-')}</bdi>`);
  });
});

it.each([
  ['/map?seed=%3F%21', 400, 'The seed is empty'],
  ['/map', 400, 'A seed is needed'],
  [`/map/wilds/v1/${'a'.repeat(65)}`, 400, '64 is the most'],
  ['/map/wilds/v1/caf%C3', 400, 'cut short'],
  ['/map/moon/v1/a', 404, 'choose wilds'],
  ['/map/wilds/v99/a', 404, 'the latest is 1'],
  ['/map/wilds/latest/a', 404, 'looks like /map/wilds/v1/misty-vale'],
  [`${MAP}.gif`, 404, 'no .gif file'],
  [`${MAP}?size=400x400`, 400, 'small, medium or large'],
  [`${MAP}?biome=moon`, 400, 'taiga'],
  [`${MAP}?biome=polar&temperature=scalding`, 400, 'scalding'],
  [`${MAP}.png?width=5000`, 400, 'choose 400, 800'],
  ['/day/2026-02-30', 404, 'is not a date'],
  ['/day/2001-01-01.png', 404, 'not in the archive'],
  ['/day/2999-01-01', 404, 'not been drawn yet'],
  ['/archive?before=soon', 400, 'is not a date'],
  [`${MAP}.uvtt`, 404, 'no .uvtt file'],
  [`${MAP}.png?grid=maybe`, 400, 'is 1 or 0'],
  ['/archive?kind=moon', 400, 'choose wilds'],
  ['/archive/2026-13', 404, 'is not a month'],
  ['/archive/1999-01', 404, 'no maps from January 1999'],
  ['/making/wilds/v1/a?size=small&step=99', 404, 'There is no step'],
  ['/making/wilds/v1/a.webp?size=small', 404, 'have a picture'],
  ['/making/wilds/v1/a.webp?size=small&step=2&legend=maybe', 400, 'is 1 or 0'],
  ['/new-moon/wilds/v1/a', 404, 'is not a permalink'],
  ['/sitemap/1999.xml', 404, 'no such sitemap'],
  ['/nowhere', 404, 'no page at this address'],
  ['/_image', 404, 'no page at this address'],
])('%s gets a helpful %i', async (path, status, advice) => {
  const response = await get(path);
  expect(response.status).toBe(status);
  expect(await response.text()).toContain(advice);
});

it('keeps what visitors and operators type as text', async () => {
  const markup = encodeURIComponent(MARKUP);
  for (const path of [
    '/',
    '/about',
    `/archive?q=${markup}`,
    `/map?seed=${markup}&biome=${markup}`,
    `/day/${markup}`,
  ]) {
    const withoutAttributes = (await (await get(path)).text()).replace(/="[^"]*"/g, '');
    expect(withoutAttributes).toContain('&lt;script&gt;');
    expect(withoutAttributes).not.toContain('<script>');
  }
});

it('answers a fault of its own with a 500 that gives nothing away', async () => {
  vi.spyOn(maker, 'describe').mockRejectedValueOnce(new Error('an expected test fault'));
  const response = await get('/map/wilds/v1/not-yet-cached');
  const html = await response.text();
  expect(response.status).toBe(500);
  expect(response.headers.get('Cache-Control')).toBe('no-store');
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  expect(html).toContain('went wrong on our side');
  expect(html).not.toContain('test fault');
});
