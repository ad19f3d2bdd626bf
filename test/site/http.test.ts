import * as fc from 'fast-check';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { BusyError } from '../../jobs/workers/fair-queue.ts';
import { KINDS, TRAIT_NAMES } from '../../src/spec/kinds.ts';
import { SMALL_PNG } from '../support/bot.ts';
import { scaled } from '../support/effort.ts';
import { plainEdition, servedGallery, today } from './support.ts';

const CAVE = '/map/cave/v1/a';
const { archive, maker, get } = servedGallery();

beforeAll(() => archive.publish(today, { ...plainEdition({ seed: 'one' }), png: SMALL_PNG }));
afterEach(() => vi.restoreAllMocks());

function expectGuarded({ headers }) {
  expect(headers.get('Content-Security-Policy')).toMatch(
    /^default-src 'none'.*frame-ancestors 'none'/,
  );
  expect(headers.get('Content-Security-Policy')).not.toMatch(/script-src[^;]*unsafe/);
  expect(headers.get('X-Content-Type-Options')).toBe('nosniff');
  expect(headers.get('Referrer-Policy')).toBe('strict-origin-when-cross-origin');
}

it.each([
  ['/', 60],
  ['/archive', 60],
  [`/day/${today}`, 60],
  ['/sitemap.xml', 60],
  [`${CAVE}?size=small`, 600],
  ['/making/cave/v1/a?size=small', 600],
  [`/day/${today}.webp?width=400`, 86400],
  [`${CAVE}.svg?size=small`, 86400],
  [`${CAVE}.json?size=small`, 86400],
])('%s may be kept for %i s, and then checked by its ETag', async (path, seconds) => {
  const first = await get(path);
  const tag = first.headers.get('ETag');
  const again = await get(path, { headers: { 'If-None-Match': `"other", W/${tag}` } });
  const stale = await get(path, { headers: { 'If-None-Match': '"other"' } });
  const head = await get(path, { method: 'HEAD' });
  expect([first.status, again.status, stale.status, head.status]).toEqual([200, 304, 200, 200]);
  for (const response of [first, again, head]) {
    expectGuarded(response);
    expect(response.headers.get('ETag')).toBe(tag);
    expect(response.headers.get('Cache-Control')).toBe(`public, max-age=${seconds}`);
  }
});

it.each([
  ['/random', 302, 'GET'],
  ['/map?surprise=1', 302, 'GET'],
  ['/new-land/cave/v1/a?size=small', 302, 'GET'],
  ['/day/2999-01-01', 404, 'GET'],
  [`${CAVE}?biome=moon`, 400, 'GET'],
  ['/', 405, 'DELETE'],
])('%s (%i) is never kept', async (path, status, method) => {
  const response = await get(path, { method });
  expect([response.status, response.headers.get('Cache-Control')]).toEqual([status, 'no-store']);
  expectGuarded(response);
});

it.each([
  ['/map/town/v1/busy', 'describe', 503],
  ['/map/town/v1/busy.png', 'render', 429],
  ['/making/town/v1/busy', 'explain', 503],
  ['/new-theme/town/v1/busy', 'describe', 429],
])('%s says when to come back if the map maker is busy', async (path, task, status) => {
  vi.spyOn(maker, task).mockRejectedValue(new BusyError(status));
  const response = await get(path);
  expect([response.status, response.statusText === 'OK']).toEqual([status, false]);
  expect(response.headers.get('Retry-After')).toBe('10');
  expect(response.headers.get('Cache-Control')).toBe('no-store');
  expect(await response.text()).toContain('Try again');
});

it('answers any address with a result or a clear refusal', async () => {
  // Generating is tested elsewhere, and would only slow this.
  vi.spyOn(maker, 'describe').mockImplementation(async (spec) => {
    const { map } = plainEdition({ ...spec, seed: 'any' });
    return { ...map, spec, difficulty: 'easy' };
  });
  vi.spyOn(maker, 'explain').mockResolvedValue({
    choices: [],
    stages: [{ title: 'A', text: 'B', legend: [] }],
  });
  for (const task of ['render', 'renderStage']) vi.spyOn(maker, task).mockResolvedValue(SMALL_PNG);

  const awkward = fc.constantFrom(
    ...'% %25 %2525 %252F %2F %00 %0A %C3 %5C . * " - NEAR __proto__ constructor 0000-01 9999-12-31'.split(
      ' ',
    ),
  );
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }).map(encodeURIComponent),
    awkward,
    fc.string().map(encodeURIComponent),
  );
  const mostly = (...likely) =>
    fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...likely) }, text);
  const route = mostly('map', 'map', 'making', 'new-land', 'new-theme');
  const ending = mostly('', '', '', '.png', '.webp', '.uvtt', '.zip', '.json', '.gif');
  const path = fc.oneof(
    fc
      .tuple(route, mostly(...KINDS), mostly('v1'), text, ending)
      .map(([a, b, c, seed, end]) => `/${a}/${b}/${c}/${seed}${end}`),
    mostly('archive', 'archive', 'map', 'remix', 'random', 'about', '').map((name) => `/${name}`),
    fc
      .tuple(mostly('day', 'archive', 'sitemap'), text, mostly('', '.webp', '.xml'))
      .map(([a, b, end]) => `/${a}/${b}${end}`),
  );
  const names =
    'q q before kind seed style width grid players download step from traits-of surprise'.split(
      ' ',
    );
  const value = fc.oneof(
    text,
    fc.constantFrom('', '1', '2', '800', 'ink', 'taiga', 'cave', CAVE, today),
  );
  const query = fc.array(fc.tuple(mostly(...names, ...TRAIT_NAMES.slice(0, 3)), value), {
    maxLength: 3,
  });

  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(path, query, async (start, pairs) => {
      let response = await get(`${start}?${pairs.map((pair) => pair.join('=')).join('&')}`);
      for (let hops = 0; response.headers.has('Location'); hops++) {
        expect(hops).toBeLessThan(3);
        expect(response.headers.get('Location')).toMatch(/^\/(?![/\\])/);
        response = await get(response.headers.get('Location'));
      }
      seen.add(response.status);
      expect([200, 400, 404]).toContain(response.status);
      expect((await response.text()).length).toBeGreaterThan(20);
    }),
    { seed: 8, numRuns: scaled(600) },
  );
  expect(seen).toEqual(new Set([200, 400, 404]));
});
