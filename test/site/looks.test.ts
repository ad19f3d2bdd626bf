import { describe, expect, it, vi } from 'vitest';
import { STYLES } from '../../src/spec/types.ts';
import { decoded, linksIn, MARKUP, metaOf, ORIGIN, servedGallery } from './support.ts';

const { get, leadsTo, maker, page } = servedGallery();
const MAP = '/map/realm/v1/hub';
const DRESSED = 'size=small&style=oil&colours=112233-ffeedd';
const WHOLE = `${DRESSED}&grid=hex&bare=1`;
const colours = ['#112233', '#ffeedd'];

it.each([
  [
    '/map?seed=hub&kind=realm&size=small&style=oil&colours=%23FED+%23123&grid=hexes&bare=1',
    `${MAP}?${WHOLE}`,
  ],
  ['/map?seed=hub&kind=realm&colours=&grid=none', MAP],
  [`/map?${new URLSearchParams({ seed: `${ORIGIN}${MAP}?${WHOLE}` })}`, `${MAP}?${WHOLE}`],
  [`${MAP}?bare&colors=fed,123`, `${MAP}?colours=112233-ffeedd&bare=1`],
  [
    `${MAP}.png?grid=1&grid=hex&colours=fed,123&width=400`,
    `${MAP}.png?colours=112233-ffeedd&width=400&grid=hex`,
  ],
  [`${MAP}?Grid=hex&Bare`, `${MAP}?grid=hex&bare=1`],
  [`${MAP}.png?Width=400&Grid&Player=yes.`, `${MAP}.png?width=400&grid=1&players=1`],
  [`/new-land/realm/v1/hub?${WHOLE}`, expect.stringContaining(WHOLE.replace('size=small', ''))],
])('leads from %s to one spelling', async (path, location) => {
  expect(await leadsTo(path)).toEqual(location);
});

it.each(['Players=1', 'player', 'PLAYERS=yes'])(
  'gives the players’ file for ?%s',
  async (query) => {
    const { spec } = await (await get(`${MAP}.json?size=small&${query}`)).json();
    expect(spec.seed).toBe('');
  },
);

it.each(['size=small', 'size=SMALL'])(
  'does not guess whom ?%s is for, if told both',
  async (pin) => {
    expect((await get(`${MAP}.json?${pin}&players=0&players=1`)).status).toBe(400);
  },
);

describe('a map’s page', () => {
  it('shows the look of its link, and offers it in both forms', async () => {
    const html = decoded(await page(`${MAP}?${WHOLE}`));
    expect(html).toContain(`<img src="${MAP}.webp?${WHOLE}&width=1600"`);
    expect(metaOf(html, 'og:url')).toBe(`${ORIGIN}${MAP}?${WHOLE}`);
    expect(html).toContain('name="colours" value="#112233 #ffeedd"');
    expect(html).toContain('name="colours" value="112233-ffeedd"');
    expect(html).toMatch(/value="hexes" selected/);
    expect(html.match(/name="(bare|grid)" value="\w+" checked/g)).toHaveLength(3);
    for (const style of STYLES.slice(1))
      expect(linksIn(html)).toContain(`${MAP}?${WHOLE.replace('oil', style)}`);
  });

  it('keeps only the style and colours for its card, its walk and the maps within it', async () => {
    const html = decoded(await page(`${MAP}?${WHOLE}`));
    expect(metaOf(html, 'og:image')).toBe(`${ORIGIN}${MAP}.jpg?${DRESSED}&width=1200`);
    expect(html).toContain(`data-walk="${MAP}?${DRESSED}"`);
    const inner = linksIn(html).filter((link) => link.includes('from='));
    expect(inner.length).toBeGreaterThan(0);
    for (const link of inner) expect(link).toContain('style=oil&colours=112233-ffeedd&from=');
  });
});

it('draws each look once, and names its download for it', async () => {
  const render = vi.spyOn(maker, 'render').mockResolvedValue(Buffer.from('a file'));
  const card = vi.spyOn(maker, 'renderCard').mockResolvedValue(Buffer.from('a card'));
  await page(`${MAP}.png?${WHOLE}`);
  await page(`${MAP}.png?${WHOLE.replace('112233', '112244')}`);
  await page(`${MAP}.jpg?${DRESSED}&width=1200`);
  const { headers } = await get(`${MAP}.png?${DRESSED}&download=1&bare=on&grid=1&grid=hex`);
  expect(headers.get('Content-Disposition')).toMatch(/-oil-recoloured-hexes-\d+x\d+-\d+px\.png"$/);
  const options = { style: 'oil', grid: 'hex', players: false, bare: true };
  expect(render.mock.calls.map((call) => call[2])).toEqual([
    { ...options, colours },
    { ...options, colours: ['#112244', '#ffeedd'] },
  ]);
  expect(card.mock.calls.map((call) => call[1])).toEqual([{ style: 'oil', colours }]);
});

it.each([
  ['/map?seed=a&kind=cave&grid=hexes', 'hexes are for a wilds, realm or reef map', 'grid'],
  [`/map?seed=a&colours=${encodeURIComponent(MARKUP)}`, '#rrggbb or #rgb', 'colours'],
  [`${MAP}.png?colours=photo.jpg`, '#rrggbb or #rgb', 'colours'],
])('refuses %s, and marks the field', async (path, words, field) => {
  const response = await get(path);
  const html = await response.text();
  expect([response.status, html.includes(words)]).toEqual([400, true]);
  expect(html).toMatch(new RegExp(`name="${field}"[^\\n]{0,200}? aria-invalid`));
  expect(html).not.toContain(MARKUP);
});
