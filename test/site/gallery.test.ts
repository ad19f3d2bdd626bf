import { existsSync, rmSync } from 'node:fs';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { startGallery } from '../../cli/server.ts';
import { loadSettings } from '../../cli/settings.ts';
import { Archive } from '../../db/archive.ts';
import { addDays, datesUpTo, wallClock } from '../../jobs/calendar.ts';
import { localStudio } from '../../jobs/studio.ts';
import { drawSvg, generateMap, mapToJson } from '../../src/index.ts';
import { noonZone } from '../support/processes.ts';
import { quickEdition } from '../support/quick-studio.ts';
import { makeFolder, removeFolder } from '../support/scratch.ts';

const ORIGIN = 'https://maps.example.org';
const MAP = '/map/wilds/v1/misty-vale';
const MARKUP = '"><script>alert(1)</script>';

const today = wallClock(new Date(), noonZone()).date;
const dates = datesUpTo(today, 55);
const studio = { ...localStudio };
let folder, archive, gallery, redSheet;

beforeAll(async () => {
  const create = { width: 1600, height: 1200, channels: 3, background: 'red' };
  redSheet = await sharp({ create }).png().toBuffer();
  folder = makeFolder();
  archive = new Archive(folder);
  for (const date of dates) {
    archive.publish(date, { ...quickEdition({ seed: date, size: 'small' }), png: redSheet });
  }
  const environment = {
    PORT: '0',
    HINTERLAND_URL: ORIGIN,
    HINTERLAND_TITLE: MARKUP,
    HINTERLAND_TIMEZONE: noonZone(),
  };
  gallery = await startGallery(loadSettings(environment, `${folder}/.env`), { archive, studio });
});

afterAll(async () => {
  await gallery.close();
  archive.close();
  removeFolder(folder);
});

const get = (path, options) => fetch(gallery.address + path, { redirect: 'manual', ...options });
const bytesOf = async (path) => Buffer.from(await (await get(path)).arrayBuffer());
const metaOf = (html, name) => new RegExp(`property="${name}" content="(.*?)"`).exec(html)?.[1];
const linkOf = (html, rel) => new RegExp(`href="([^"]*)" rel="${rel}"`).exec(html)?.[1];
const daysIn = (html) => html.match(/(?<=href="\/day\/)[\d-]+(?=")/g);

async function page(path, options) {
  const response = await get(path, options);
  expect(response.status).toBe(200);
  return response.text();
}

describe('a day', () => {
  it('has a page with its neighbours and its permalink', async () => {
    const html = await page(`/day/${dates[1]}`);
    expect(metaOf(html, 'og:title')).toBe(`Land of ${dates[1]}`);
    expect(metaOf(html, 'og:image')).toBe(`${ORIGIN}/day/${dates[1]}.jpg`);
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
  archive.publish(date, quickEdition({ seed: 'future' }));
  expect(metaOf(await page(`/day/${date}`), 'og:title')).toBe('Land of future');
  expect(metaOf(await page('/'), 'og:title')).toBe(`Land of ${today}`);
});

describe('a permalink', () => {
  const map = generateMap({ seed: 'misty vale', size: 'small' });

  it('has Open Graph tags built from the setting, whatever the request says', async () => {
    const headers = { 'X-Forwarded-Host': 'other.example', 'X-Forwarded-Proto': 'http' };
    const html = await page(`${MAP}?utm_source=x&style=ink&fbclid=y`, { headers });
    expect(metaOf(html, 'og:url')).toBe(`${ORIGIN}${MAP}?style=ink`);
    expect(metaOf(html, 'og:image')).toBe(`${ORIGIN}${MAP}.jpg?style=ink`);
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
    ['/map/wilds/misty-vale', 302, MAP],
    ['/map?seed=+Misty+Vale.', 302, MAP],
    ['/map?seed=..%2Fa.png%3F%23', 302, '/map/wilds/v1/a-png'],
  ])('%s redirects', async (path, status, location) => {
    const response = await get(path);
    expect([response.status, response.headers.get('Location')]).toEqual([status, location]);
  });

  it.each(['霧の谷', '🧙‍♀️ Café', 'l’île'])('is reached by typing %s', async (seed) => {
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
  [`${MAP}.png?width=6000`, 400, 'choose 400, 800'],
  ['/day/2026-02-30', 404, 'is not a date'],
  ['/day/2001-01-01.png', 404, 'not in the archive'],
  ['/day/2999-01-01', 404, 'not been drawn yet'],
  ['/archive?before=soon', 400, 'is not a date'],
  ['/nowhere', 404, 'no page at this address'],
  ['/_image', 404, 'no page at this address'],
])('%s gets a helpful %i', async (path, status, advice) => {
  const response = await get(path);
  expect(response.status).toBe(status);
  expect(await response.text()).toContain(advice);
});

it('keeps what visitors and operators type as text', async () => {
  const markup = encodeURIComponent(MARKUP);
  for (const path of ['/', `/map?seed=${markup}&biome=${markup}`, `/day/${markup}`]) {
    const withoutAttributes = (await (await get(path)).text()).replace(/="[^"]*"/g, '');
    expect(withoutAttributes).toContain('&lt;script&gt;');
    expect(withoutAttributes).not.toContain('<script');
  }
});

it('answers a fault of its own with a 500 that gives nothing away', async () => {
  vi.spyOn(studio, 'describe').mockRejectedValueOnce(new Error('an expected test fault'));
  const response = await get(MAP);
  const html = await response.text();
  expect(response.status).toBe(500);
  expect(html).toContain('went wrong on our side');
  expect(html).not.toContain('test fault');
});
