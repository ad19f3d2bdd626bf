import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { inPlainWords } from '../../site/lib/decisions.ts';
import { marksOf } from '../../site/lib/marks.ts';
import { legendEntries } from '../../src/draw/stages/legend.ts';
import { endingsOf } from '../../src/export/endings.ts';
import { explainMap, generateMap } from '../../src/generate.ts';
import { inUnits } from '../../src/scene/field.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import { layoutOf } from '../../src/styles/shared/sheet/layout.ts';
import { choicesOf } from '../../src/themes/choices.ts';
import { decoded, linkOf, linksIn, metaOf, ORIGIN, servedGallery } from './support.ts';

const { maker, get, page, bytesOf, leadsTo } = servedGallery();
const pointing = readFileSync(new URL('../../site/styles/pointing.css', import.meta.url), 'utf8');
const chosenIn = (html) => html.match(/(?<=<option value=")[^"]+(?=" selected)/g);

afterEach(() => vi.restoreAllMocks());

describe.each(KINDS)('a %s', (kind) => {
  const { map, decisions, stages } = explainMap({
    kind,
    seed: 'key',
    size: 'small',
    difficulty: 'hard',
  });
  const path = permalinkOf(map.spec, 'ink');
  const under = (route) => path.replace('/map/', `/${route}/`);

  it('has a key that points at the sheet, and its own files, and draws nothing yet', async () => {
    const spies = ['render', 'explain', 'renderStage'].map((task) => vi.spyOn(maker, task));
    const html = decoded(await page(path));
    for (const { id, x, y, stand, note, text } of map.places) {
      expect(html).toContain(note);
      expect(html).toContain(text);
      const [cx, cy] = layoutOf(map)
        .onSheet(inUnits(kind === 'reef' ? stand : [x + 0.5, y + 0.5]))
        .map(Math.round);
      expect(html).toMatch(new RegExp(`data-mark="${id}"(?:(?!</a>).)*cx="${cx}" cy="${cy}"`, 's'));
    }
    for (const { id } of marksOf(map)) {
      expect(html).toContain(`<li id="${id}"`);
      expect(pointing).toContain(`[data-mark='${id}']`);
    }
    expect(html.match(/(?<=formaction="\/map[^".]*\.)\w+/g)).toEqual(endingsOf(kind));
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  });

  it('keeps its theme on new land', async () => {
    const { spec, style } = parsePermalink(await leadsTo(under('new-land')));
    const other = generateMap(spec);
    // A later version may have more traits.
    expect([other.theme, other.difficulty, style]).toMatchObject([map.theme, 'hard', 'ink']);
    expect(other.walkable).not.toEqual(map.walkable);
  });

  it('keeps its seed in another theme', async () => {
    const other = generateMap(parsePermalink(await leadsTo(under('new-theme'))).spec);
    expect(other.spec).toMatchObject(map.spec);
    expect(other.theme.biome).not.toBe(map.theme.biome);
  });

  it('is stepped through from its theme to its ink', async () => {
    const pages = [await page(under('making'))];
    while (linkOf(pages.at(-1), 'next')) pages.push(await page(linkOf(pages.at(-1), 'next')));
    expect(pages).toHaveLength(stages.length + 2);
    stages.forEach((stage, index) => {
      const html = decoded(pages[index + 1]);
      expect(html).toContain(stage.text);
      const legend = /aria-label="Legend".*?<\/ul>/s.exec(html)[0];
      const spoken = legend
        .match(/<li.*?<\/li>/gs)
        .map((item) => item.replace(/<.*?>/g, '').trim());
      expect(spoken).toEqual(
        legendEntries(map, stage).map(({ look, label }) => `${look}: ${label}`),
      );
      expect(html).not.toContain(' style=');
    });

    const words = inPlainWords(kind, choicesOf(map, decisions));
    expect(new Set(words.map(({ trait }) => trait)).size).toBe(Object.keys(map.theme).length);
    expect(words.find(({ trait }) => trait === 'size').reason).toBe('Given in advance.');
    for (const { reason } of words) expect(decoded(pages[0])).toContain(reason);

    const renderStage = vi.spyOn(maker, 'renderStage').mockResolvedValue(Buffer.from('a stage'));
    await bytesOf(decoded(/<img src="(.*?)"/.exec(pages[2])[1]));
    await bytesOf(`${under('making').replace('?', '.webp?')}&step=3`);
    expect(renderStage.mock.calls).toEqual([
      [map.spec, 1, 1600, false],
      [map.spec, 1, 1600, true],
    ]);
  });
});

it('leads a link to a step that a map leaves out to its last', async () => {
  const query = 'size=small&biome=desert&hydrography=dry&topography=raised&vegetation=none';
  const { stages } = explainMap(parsePermalink(`/map/wilds/v1/bare?${query}`).spec);
  expect(stages).toHaveLength(7);
  expect(await leadsTo(`/making/wilds/v1/bare?${query}&step=10`)).toMatch(/bare\?.*step=9$/);
  expect(await leadsTo(`/making/wilds/v1/bare.webp?${query}&step=9`)).toMatch(/webp\?.*step=8$/);
  expect((await get(`/making/wilds/v1/bare?${query}&step=11`)).status).toBe(404);
});

describe('the way back to a realm', () => {
  const realm = generateMap({ kind: 'realm', seed: 'hub', size: 'small' });
  const entrance = realm.places.find((place) => place.leadsTo);
  const inner = permalinkOf(entrance.leadsTo, 'night');

  it('comes with an entrance, and leaves the canonical link alone', async () => {
    const links = linksIn(await page(permalinkOf(realm.spec, 'night')));
    const html = await page(links.find((link) => link.startsWith(inner)));
    expect(metaOf(html, 'og:title')).toBe(entrance.name);
    expect(linkOf(html, 'up')).toBe(`${permalinkOf(realm.spec, 'night')}#${entrance.id}`);
    expect(metaOf(html, 'og:url')).toBe(ORIGIN + inner);
  });

  it.each([
    ['https://other.example/map/realm/v1/hub?size=small', expect.stringMatching(/^\/map\/realm/)],
    ['/map/realm/v1/hub?size=400x400', undefined],
    ['/map/cave/v1/unrelated?size=small', undefined],
    ['//other.example', undefined],
    ['javascript:alert(1)', undefined],
  ])('from %s is ours or nothing', async (from, expected) => {
    const html = await page(`${inner}&${new URLSearchParams({ from })}`);
    expect(linkOf(html, 'up')).toEqual(expected);
    expect(html).not.toMatch(/other\.example|javascript:/);
  });
});

describe('the remix form', () => {
  it('drops only the traits that a newly chosen kind cannot have', async () => {
    const sent = 'seed=A+b&kind=town&traits-of=reef&form=atoll&wind=east&biome=taiga&size=';
    expect(await leadsTo(`/map?${sent}`)).toBe('/map/town/v1/a-b?biome=taiga');
  });

  it('explains a conflict, marks it, and keeps all that was chosen', async () => {
    const sent = 'seed=ice&kind=cave&style=night&biome=polar&temperature=scalding&hue=amber';
    const response = await get(await leadsTo(`/map?${sent}`));
    const html = await response.text();
    expect(response.status).toBe(400);
    expect(html).toContain('No theme has biome “polar” and temperature “scalding” together');
    expect(html).toContain('name="seed" value="ice"');
    expect(chosenIn(html)).toEqual(['cave', 'night', 'polar', 'scalding', 'amber']);
    expect(html.match(/(?<=name=")\w+(?=" aria-invalid)/g)).toEqual(['biome', 'temperature']);
  });
});

describe('a download', () => {
  const map = generateMap({ kind: 'dungeon', seed: '霧', size: 'small' });
  const pathOf = (ending) => permalinkOf(map.spec, 'ink', ending);

  it.each([
    ['png', '-ink-players-grid-6000.png', { style: 'ink', width: 6000, grid: true, players: true }],
    ['uvtt', '-ink-players-grid-48x36-70px.uvtt', { style: 'ink', grid: true, players: true }],
    ['zip', '-ink-players-tiled.zip', { style: 'ink', players: true }],
    ['json', '-players.json', { players: true }],
  ])('as %s is named after the map and the options that apply', async (ending, tail, options) => {
    const render = vi.spyOn(maker, 'render').mockResolvedValue(Buffer.from('a file'));
    const { headers } = await get(`${pathOf(ending)}&download=1&width=6000&grid=1&players=1`);
    const [, stem, rest] = /^attachment; filename="([a-z0-9-]+?)((?:-ink.*|-players)?\.\w+)"$/.exec(
      headers.get('Content-Disposition'),
    );
    expect(stem.split('-')).toHaveLength(map.title.split(/[ -]/).length);
    expect(rest).toBe(tail);
    expect(render.mock.calls).toEqual([[map.spec, ending, options]]);
  });

  it('differs with a grid, and for players', async () => {
    const sheets = ['', '&grid=1', '&players=1'].map((more) =>
      bytesOf(`${pathOf('png')}&width=400${more}`),
    );
    const pixels = await Promise.all(
      sheets.map(async (png) =>
        sharp(await png)
          .raw()
          .toBuffer(),
      ),
    );
    expect(new Set(pixels.map((each) => each.toString('base64'))).size).toBe(3);
  });
});
