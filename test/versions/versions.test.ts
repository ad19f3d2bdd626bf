import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scaled } from '../support/effort.ts';
import { generator } from './toy/index.ts';
import './toy/register.ts';

// These load the registries, and so must wait for the toy.
const { specOf } = await import('../../cli/map-options.ts');
const { chooseMap } = await import('../../jobs/editor/choose.ts');
const { USUAL_POLICY } = await import('../../jobs/editor/policy.ts');
const { localMapMaker } = await import('../../jobs/map-maker.ts');
const { answerMap } = await import('../../site/lib/map-route.ts');
const remix = await import('../../site/lib/remix.ts');
const { generateMap, InputError, mapToJson } = await import('../../src/generate.ts');
const { playersView } = await import('../../src/map/players.ts');
const { parsePermalink, permalinkOf } = await import('../../src/spec/permalink.ts');
const { resolveSpec } = await import('../../src/spec/resolve.ts');
const { hinterland } = await import('../support/processes.ts');
const { scratchArchive, scratchFolder } = await import('../support/scratch.ts');

const toy = (options) => ({ kind: 'toy', seed: 'a', ...options });
const NAME = 'Tom & “Él” 100% #1?.';
const FULL = toy({ name: NAME, tone: 'WRY', level: '-1', levels: 3, theme: { shape: 'star' } });
const FULL_LINK =
  '/map/toy/v2/a?shape=star&levels=3&level=-1&tone=wry&name=Tom%20%26%20%E2%80%9C%C3%89l%E2%80%9D%20100%25%20%231%3F%2E';

describe('the library', () => {
  it.each([
    [{}, 1],
    [{ theme: { shape: 'ring' }, levels: undefined }, 1],
    [{ theme: { shape: 'star' } }, 2],
    [{ theme: { finish: 'matt' } }, 2],
    [{ levels: 1 }, 2],
    [{ version: 'latest' }, 2],
    [{ version: 'v2' }, 2],
  ])('gives %j version %i', (options, version) => {
    const { kind, spec, title, width } = generateMap(toy({ size: 'small', ...options }));
    expect([kind, spec.version]).toEqual(['toy', version]);
    expect([title, width]).toEqual(version === 1 ? ['Old a', 40] : ['New a', 50]);
  });

  it('plans each version from its own library', async () => {
    const shapes = (version) =>
      new Set(
        Array.from({ length: 40 }, (_, seed) => generateMap(toy({ seed, version })).theme.shape),
      );
    expect([shapes(1).size, shapes(2).size]).toEqual([2, 3]);
    for (const version of [1, 2]) {
      const { choices } = await localMapMaker.explain(resolveSpec(toy({ version })));
      expect(choices.find(({ trait }) => trait === 'shape').possible).toHaveLength(version + 1);
    }
  });

  it('takes a whole theme of the last version, with a size in cells', () => {
    const { spec, theme } = generateMap(toy({ size: '60x41' }));
    const next = generateMap({ ...spec, theme, version: 'latest' });
    expect([next.spec.version, next.spec.theme, next.width]).toEqual([
      2,
      expect.objectContaining({ shape: theme.shape }),
      60,
    ]);
  });

  it('spells a seed as its version does', () => {
    const spelt = (version) => resolveSpec(toy({ seed: 'Dragon’s Ｌair', version })).seed;
    expect([undefined, 1, 2].map(spelt)).toEqual([
      'dragon’s-ｌair',
      'dragon’s-ｌair',
      'dragon-s-lair',
    ]);
  });

  it('gives parameters one form and order, and keeps them in the JSON but not for players', () => {
    const map = generateMap(FULL);
    const json = mapToJson(map);
    expect(JSON.stringify(json.spec)).toBe(
      `{"kind":"toy","version":2,"seed":"a","theme":{"shape":"star"},"levels":3,"level":-1,"tone":"wry","name":"${NAME}"}`,
    );
    expect(json).toMatchObject({ title: NAME, floors: 3 });
    expect(json).not.toHaveProperty('kind');
    expect(mapToJson(generateMap(json.spec))).toEqual(json);
    expect(playersView(map).spec).toEqual({ kind: 'toy', version: 2, seed: '' });
  });

  it.each([
    [{ version: 1, levels: 2 }, /no "levels" option\. Version 2 of toy takes it/],
    [{ version: 1, theme: { shape: 'star' } }, /choose ring or cross\. Version 2 of toy takes it/],
    [{ version: 1, theme: { shape: 'moon' } }, /choose ring or cross\.$/],
    [{ theme: { shape: 'moon' } }, /choose ring, cross or star\.$/],
    [{ version: 3 }, /no version 3 of toy here: the latest is 2/],
    [{ kind: 'cave', levels: 2 }, /This cave has no "levels" option\.$/],
    ...[0, 5, 1.5, NaN, '', 'two', '-1', [2], true].map((levels) => [
      { levels },
      /levels option is a whole number from 1 to 4/,
    ]),
    [{ tone: 'loud' }, /Unknown tone "loud": choose plain or wry/],
    ...[' ', 'x'.repeat(25), 'a\uD83D', '\uFFFF', {}].map((name) => [
      { name },
      /name option is text of 1 to 24 characters/,
    ]),
  ])('refuses %j', (options, message) => {
    expect(() => generateMap(toy(options))).toThrow(InputError);
    expect(() => generateMap(toy(options))).toThrow(message);
  });
});

describe('a permalink', () => {
  it('has the parameters in order, and escapes their text', () => {
    expect(permalinkOf(resolveSpec(FULL), 'ink')).toBe(`${FULL_LINK}&style=ink`);
  });

  it('gives back any seed and text', async () => {
    const awkward = fc.constantFrom(...'aZ &=?#%+/.-_!)’ŉ\n\u0301\u200b', 'amp;', '🗺');
    const text = fc
      .oneof(
        fc.string({ unit: 'grapheme', maxLength: 2 }),
        fc.string({ unit: awkward, maxLength: 5 }),
      )
      .map((rest) => `x${rest}`);
    await fc.assert(
      fc.property(text, text, fc.integer({ min: -2, max: 4 }), (seed, name, level) => {
        const spec = resolveSpec(toy({ seed, name, level }));
        expect(parsePermalink(permalinkOf(spec))).toStrictEqual({ spec });
      }),
      { seed: 4, numRuns: scaled(1000) },
    );
  });

  it('means the latest if it has no version, and ignores what its version lacks', () => {
    expect(parsePermalink('/map/toy/a').spec.version).toBe(2);
    expect(parsePermalink('/map/toy/v1/a?levels=2').spec).toStrictEqual(toy({ version: 1 }));
  });
});

describe('the site', () => {
  const gallery = { ...localMapMaker, freshSeed: () => 'fresh' };
  const addressOf = (link) => ({ style: 'painted', ...parsePermalink(link) });
  const answer = (path) => answerMap(new Request(`http://localhost${path}`), gallery);
  const sent = (link, changes) => {
    const fields = Object.entries({ ...remix.valuesOf(addressOf(link)), ...changes });
    return remix.pathFromForm(new URLSearchParams(fields), gallery);
  };

  it('shows a canonical link, and leads another spelling to it', async () => {
    expect((await answer(FULL_LINK)).map.title).toBe(NAME);
    const moved = await answer('/map/toy/v2/a?Tone=WRY&levels=03');
    expect(moved.headers.get('Location')).toBe('/map/toy/v2/a?levels=3&tone=wry');
  });

  it.each([
    [FULL_LINK, {}, FULL_LINK],
    [FULL_LINK, { kind: 'cave', 'traits-of': 'toy' }, '/map/cave/v2/a'],
    ['/map/toy/v1/it’s', { style: 'ink' }, '/map/toy/v1/it%E2%80%99s?style=ink'],
    ['/map/toy/v1/it’s', { levels: '2' }, '/map/toy/v2/it-s?levels=2'],
    ['/map/toy/v1/a', { seed: 'b' }, '/map/toy/v2/b'],
    ['/map/cave/v1/a', { kind: 'toy' }, '/map/toy/v2/a'],
  ])('leads the form on %s, with %j, to %s', async (link, changes, path) => {
    expect(await sent(link, changes)).toBe(path);
  });

  it('keeps parameters in a remix, and throws new land in the latest version', async () => {
    const { levels, level, tone, name } = resolveSpec(FULL);
    for (const route of [remix.withNewLand, remix.withNewTheme]) {
      const { spec } = parsePermalink(await route(addressOf(FULL_LINK), gallery));
      expect(spec).toMatchObject({ levels, level, tone, name });
    }
    const old = addressOf('/map/toy/v1/a');
    expect(await remix.withNewLand(old, gallery)).toMatch('/map/toy/v2/fresh?');
    expect(await remix.withNewTheme(old, gallery)).toMatch('/map/toy/v1/a?');
  });
});

describe('the archive', () => {
  it('keeps parameters in days, pins and candidates', () => {
    const folder = scratchFolder();
    const map = mapToJson(generateMap(FULL));
    const { spec, theme, title } = map;
    const candidates = [{ spec, dropped: 'it is a toy' }];
    const verdict = { score: 1, reasons: [], metrics: {}, compared: [], candidates };
    const pin = { date: '2027-01-02', spec, style: 'ink', theme, title };
    const writer = scratchArchive(folder);
    writer.publish('2027-01-01', { map, style: 'ink', png: Buffer.from('png'), verdict });
    writer.pins.set(pin);

    const { days, pins, verdicts } = scratchArchive(folder);
    expect(permalinkOf(days.get('2027-01-01').spec)).toBe(FULL_LINK);
    expect(days.mapOf('2027-01-01')).toEqual(map);
    expect(pins.waiting()).toEqual([pin]);
    expect(verdicts.get('2027-01-01').candidates).toEqual(candidates);

    const database = new Sqlite(join(folder, 'hinterland.db'), { readonly: true });
    const stored = 'SELECT parameters FROM days UNION ALL SELECT parameters FROM pins';
    const rows = database.prepare(stored).pluck().all();
    database.close();
    const parameters = { levels: 3, level: -1, tone: 'wry', name: NAME };
    expect(rows.map((row) => JSON.parse(row))).toEqual([parameters, parameters]);
  });

  it.each([
    ['built-in', undefined],
    ['operator’s', generator[0].library],
  ])('gets the latest version each day, with the %s themes', async (_, themes) => {
    const policy = { ...USUAL_POLICY, kinds: ['toy'], themes };
    const services = { archive: scratchArchive(), maker: localMapMaker };
    const { verdict } = await chooseMap(services, policy, '2027-01-01');
    expect(verdict.candidates.map(({ spec }) => spec.version)).toEqual(Array(16).fill(2));
  });
});

describe('the command', () => {
  const NOTE = /^hinterland: Note that this is version 1 of toy.*--map-version latest\.\n$/;
  const NODE_OPTIONS = `--import=${new URL('toy/register.ts', import.meta.url)}`;
  const run = (folder, ...args) => hinterland(folder, args, { NODE_OPTIONS }).ended;

  it.each([
    ['--kind toy --seed a', '/map/toy/v1/a\n', NOTE],
    ['--kind toy --seed a --map-version 1', '/map/toy/v1/a\n', /^$/],
    ['--kind toy --seed a --levels 2 --name Oz', '/map/toy/v2/a?levels=2&name=Oz\n', /^$/],
    ['--kind toy', '/map/toy/v2/', /^$/],
  ])('generate %s', async (line, link, note) => {
    const folder = scratchFolder();
    const { code, stdout, stderr } = await run(
      folder,
      'generate',
      ...line.split(' '),
      '--out',
      'a.json',
    );
    expect([code, stderr]).toEqual([0, expect.stringMatching(note)]);
    expect(stdout).toContain(link);
    expect(stdout).toContain(permalinkOf(JSON.parse(readFileSync(join(folder, 'a.json'))).spec));
  });

  it.each([
    ['/map/toy/v1/a', {}, '/map/toy/v1/a'],
    ['/map/toy/v1/a', { mapVersion: 'latest' }, '/map/toy/v2/a'],
    [FULL_LINK, { tone: 'plain' }, FULL_LINK.replace('wry', 'plain')],
    [FULL_LINK, { kind: 'cave' }, '/map/cave/v1/a'],
  ])('changes %s by %j', (link, flags, path) => {
    expect(permalinkOf(specOf(flags, 'a', undefined, parsePermalink(link).spec))).toBe(path);
  });

  it('surveys the latest version', async () => {
    const { stdout } = await run(
      scratchFolder(),
      'survey',
      '--kind',
      'toy',
      '--count',
      '1',
      '--json',
    );
    expect(JSON.parse(stdout).maps[0].spec.version).toBe(2);
  });
});
