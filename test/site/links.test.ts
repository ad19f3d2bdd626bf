import { beforeAll, describe, expect, it } from 'vitest';
import { addDays } from '../../jobs/calendar.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { SMALL_PNG } from '../support/bot.ts';
import { daysIn, metaOf, ORIGIN, plainEdition, servedGallery, today } from './support.ts';

const { archive, get, page, bytesOf } = servedGallery();
const MAP = '/map/town/v1/misty-vale';
const DAY = '2020-03-05';
const yesterday = addDays(today, -1);

beforeAll(() => {
  const places = [{ name: 'Pitzin’s Pyramid' }, { name: 'Old Mill' }].map((place, index) => ({
    ...place,
    id: `p${index}`,
    x: 1,
    y: 1,
  }));
  const words = {
    title: 'The Long Road',
    caption: 'Nuvemaro, a week from anywhere. Bring a hat.',
    places,
    regions: [{ name: 'The Bad Teeth' }],
  };
  archive.publish(DAY, { ...plainEdition({ seed: 'amber heron' }, words), png: SMALL_PNG });
  archive.publish(yesterday, plainEdition({ seed: 'two' }));
});

/** Where redirects end, without asking for any map. */
async function endOf(path, wanted) {
  for (let at = path; ;) {
    const next = at !== wanted && (await get(at)).headers.get('Location');
    if (!next) return at;
    at = next;
  }
}
const typed = (seed, more) => `/map?${new URLSearchParams({ seed, ...more })}`;

it.each([
  [`${MAP}?season=autumn.`, `${MAP}?season=autumn`],
  [`${MAP}?season=autumn).%E2%80%9D`, `${MAP}?season=autumn`],
  [`${MAP}.png),`, `${MAP}.png`],
  [`${MAP}.png?width=800%3E`, `${MAP}.png?width=800`],
  [
    `${MAP}?size=small&amp;season=winter&amp;amp;style=ink`,
    `${MAP}?size=small&season=winter&style=ink`,
  ],
  [`${MAP}?size=small&amp%3Bstyle=ink`, `${MAP}?size=small&style=ink`],
  [`${MAP}?defenses=stone&form=harbor`, `${MAP}?form=harbour&defences=stone`],
  [`${MAP}?biome=savanna,&season=Fall&size=big`, `${MAP}?size=large&biome=savannah&season=autumn`],
  ['/map/caves/v1/a!', '/map/cave/v1/a'],
  ['/day/2020-3-5', `/day/${DAY}`],
  ['/day/2020/03/05.JPEG', `/day/${DAY}.jpg`],
  ['/day/today', `/day/${yesterday}`],
  ['/day/today.png', `/day/${yesterday}.png`],
  ['/archive/2020', '/archive/2020-03'],
  ['/archive/2020/3', '/archive/2020-03'],
  [
    typed(`https://other.example${MAP}.png?size=small&amp;style=ink.`),
    `${MAP}?size=small&style=ink`,
  ],
  [typed(`Look: <${ORIGIN}${MAP}>`, { kind: 'cave' }), MAP],
  [typed(`${ORIGIN}/day/${DAY}`), `/day/${DAY}`],
  [typed('old/map/of mine'), '/map/wilds/v1/old-map-of-mine'],
  ...[
    'Dragon’s Lair',
    "Dragon's Lair",
    '“Dragon´s\u00a0Lair…”',
    'Ｄragon‘s — La\u00adir\u200b',
  ].map((seed) => [typed(seed), '/map/wilds/v1/dragon-s-lair']),
  ...['❤', '❤️'].map((seed) => [typed(seed), '/map/wilds/v1/%E2%9D%A4']),
  [typed('l’île', { 'shown-seed': 'l’île' }), '/map/wilds/v1/l%E2%80%99%C3%AEle'],
])('%s leads to %s', async (path, wanted) => {
  expect(await endOf(path, wanted)).toBe(wanted);
});

it.each([`/day/${DAY})`, '/feed.xml.', '/archive?kind=wilds&amp;biome=polar,'])(
  '%s is answered as it was meant',
  async (path) => {
    expect(await page(path)).toBe(await page(path.slice(0, -1).replace('amp;', '')));
  },
);

it('keeps the map of a link whose seed has typographic marks', async () => {
  const html = await page(`/map/cave/v1/${encodeURIComponent('l’île’')}?size=small`);
  expect(html).toContain('name="shown-seed" value="l’île’"');
});

it.each([
  [typed('\u200b\u200d\ufe0f'), 400, 'The seed is empty'],
  [typed('https://other.example/day/2020-03-05'), 400, 'another gallery'],
  ['/50%off', 400, 'broken %-escape'],
  ['/404', 404, 'no page at this address'],
  ['/500', 404, 'no page at this address'],
  [`/day/${today}`, 404, 'It comes on .* at 09:00'],
  ['/', 200, 'The next comes on .* at 09:00'],
  ['/archive/2019-01', 404, 'It begins on 5 March 2020'],
  ['/archive/2999', 404, 'still to come'],
  [
    '/archive?before=2001-01-01',
    200,
    'no maps from before 1 January 2001. The oldest is from 5 March 2020',
  ],
])('%s is a whole page (%i) that says “%s”', async (path, status, words) => {
  const response = await get(path);
  const html = await response.text();
  expect([response.status, html.includes('href="/archive"')]).toEqual([status, true]);
  expect(html).toMatch(new RegExp(words));
});

it.each([
  ['bad teeth', true],
  ['nuvemaro', true],
  ['amber-heron', true],
  ['Pitzins Pyramid', true],
  ["pitzin's", true],
  ['pitzin pyr', true],
  ['old pyramid', false],
  ['bring', false],
])('a search for %s finds the day: %s', async (q, isFound) => {
  expect(daysIn(await page(`/archive?${new URLSearchParams({ q })}`))).toEqual(
    isFound ? [DAY] : [],
  );
});

describe('a whole theme with a conflict', () => {
  const { theme } = generateMap({
    kind: 'town',
    seed: 'misty vale',
    size: 'small',
    theme: { form: 'harbour' },
  });
  const fields = { kind: 'town', ...theme, water: 'none' };

  it('is refused by the form, which offers to draw it anyway', async () => {
    const response = await get(typed('a', fields));
    expect(response.status).toBe(400);
    expect(await response.text()).toMatch(/No theme has .*water “none”.*Draw it anyway/s);
    expect((await get(typed('a', { ...fields, water: theme.water }))).status).toBe(302);
  });

  it('still gives its map', async () => {
    const link = (await get(typed('a', { ...fields, anyway: 1 }))).headers.get('Location');
    const map = generateMap({ kind: 'town', seed: 'a', theme: { ...theme, water: 'none' } });
    expect(link).toBe(permalinkOf(map.spec));
    expect(JSON.parse(await page(link.replace('?', '.json?')))).toEqual(mapToJson(map));
  });
});

it('has a card that every preview shows', async () => {
  const html = await page('/map/wilds/v1/misty-vale?size=large&biome=rainforest');
  expect((await bytesOf(metaOf(html, 'og:image').replace(ORIGIN, ''))).length).toBeLessThan(
    600_000,
  );
  const alt = /name="twitter:image:alt" content="(.*?)"/.exec(html)[1];
  expect([alt.length <= 420, metaOf(html, 'og:image:alt').length > 420]).toEqual([true, true]);
  expect(Object.keys(JSON.parse(await page('/feed.json')))[0]).toBe('version');
});

it('names a bare picture by its squares, which fit it exactly', async () => {
  const response = await get('/map/dungeon/v1/a.png?size=small&bare=1&download=1&width=1,600');
  expect(response.headers.get('Content-Disposition')).toMatch(/-48x36-33px\.png"$/);
  const png = Buffer.from(await response.arrayBuffer());
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([48 * 33, 36 * 33]);
});
