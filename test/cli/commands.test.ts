import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { datesUpTo, wallClock } from '../../jobs/calendar.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { scaled } from '../support/effort.ts';
import { hinterland, noonZone, QUICK, succeed } from '../support/processes.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const today = wallClock(new Date(), noonZone()).date;
const jsonOf = (options) => JSON.parse(JSON.stringify(mapToJson(generateMap(options))));

describe('generate', () => {
  it("changes a permalink by its options, and writes the library's JSON", async () => {
    const folder = scratchFolder();
    const link = 'https://maps.example.org/map/wilds/v1/Misty_Vale?size=large&difficulty=hard';
    const flags = ['--size', 'small', '--with', 'biome=taiga', '--out', 'new/map.JSON'];
    expect(await succeed(folder, ['generate', link, ...flags])).toContain(
      '/map/wilds/v1/misty-vale?size=small&difficulty=hard&biome=taiga\n',
    );
    expect(JSON.parse(readFileSync(join(folder, 'new/map.JSON'), 'utf8'))).toEqual(
      jsonOf({ seed: 'misty vale', size: 'small', difficulty: 'hard', theme: { biome: 'taiga' } }),
    );
  });

  it(
    'takes values as people type them, and gives a virtual table its grid size',
    { tags: 'slow' },
    async () => {
      const flags =
        '--seed a --kind Caves --map-version 1 --size small --with biome=savanna, --width 1,200 --bare'.split(
          ' ',
        );
      expect(await succeed(scratchFolder(), ['generate', ...flags])).toMatch(
        /cave\/v1\/a\?size=small&biome=savannah\nWrote a-60x45.png\nIt is 60 by 45 squares, with a grid size of 20 pixels/,
      );
    },
  );

  it.each([
    [['–seed', 'a'], /"–seed" begins with a long dash.* type --seed/],
    [['--seed', '“misty', 'vale”'], /"“misty" has a curly quote/],
    [['--out', '‘a.png’'], /has a curly quote/],
  ])('names autocorrect as the cause of %j', { tags: 'slow' }, async (args, message) => {
    const result = await hinterland(scratchFolder(), ['generate', ...args]).ended;
    expect(result).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
  });

  it('picks a seed and a file name when given none', { tags: 'slow' }, async () => {
    const folder = scratchFolder();
    const stdout = await succeed(folder, ['generate', '--width', '400', '--size', 'small']);
    const [, seed] = /\/v1\/([a-z-]+)/.exec(stdout);
    expect(readdirSync(folder)).toEqual([`${seed}.png`]);
    const image = await sharp(join(folder, `${seed}.png`)).metadata();
    expect(image).toMatchObject({ format: 'png', width: 400, height: 300 });
  });
});

describe('the archive', () => {
  it(
    "is begun by daily, and lists a permalink that gives today's map again",
    { tags: 'slow' },
    async () => {
      const folder = scratchFolder();
      writeFileSync(
        join(folder, '.env'),
        'HINTERLAND_URL=https://maps.example.org/\nHINTERLAND_KINDS=dungeon\nHINTERLAND_STYLES=painted\n',
      );
      expect(await succeed(folder, ['daily'])).toContain(today);
      expect(await succeed(folder, ['daily'])).toContain('No map is due');

      const [entry, ...others] = JSON.parse(await succeed(folder, ['list', '--json']));
      expect(others).toEqual([]);
      const map = jsonOf(entry.spec);
      const { spec, theme, title } = map;
      const permalink = `https://maps.example.org/map/${spec.kind}/v${spec.version}/${spec.seed}?biome=${theme.biome}&season=${theme.season}`;
      expect(entry).toEqual({ date: today, spec, theme, title, permalink });

      const archive = scratchArchive(join(folder, 'data'));
      expect(archive.days.mapOf(today)).toEqual(map);
      const published = readFileSync(archive.imageFile(today));
      expect(await sharp(published).metadata()).toMatchObject({ width: 1600, height: 1200 });
      rmSync(archive.imageFile(today));
      await succeed(folder, ['daily']);
      expect(readFileSync(archive.imageFile(today)).equals(published)).toBe(true);
    },
  );

  it(
    'has its gaps filled by backfill, today included before its hour',
    { tags: 'slow' },
    async () => {
      const folder = scratchFolder();
      const archive = scratchArchive(join(folder, 'data'));
      const dates = datesUpTo(today, 3);
      archive.publish(dates[1], quickEdition({ seed: 'kept' }));
      const stdout = await succeed(folder, ['backfill', '--days', '3'], {
        ...QUICK,
        HINTERLAND_TIME: '23:59',
      });
      expect(stdout).toContain('Made 2 maps');
      expect(archive.days.dates()).toEqual(dates);
      expect(archive.days.get(dates[1]).spec.seed).toBe('kept');
    },
  );

  it('makes daily fail when a map cannot be stored', { tags: 'slow' }, async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'data/images', `${today}.png.part`), { recursive: true });
    const { code, stderr } = await hinterland(folder, ['daily'], QUICK).ended;
    expect([code, stderr]).toEqual([1, expect.stringContaining(`not make the map for ${today}`)]);
  });

  it('is refused if a newer release made it', async () => {
    const folder = scratchFolder();
    new Sqlite(join(folder, 'hinterland.db')).exec('PRAGMA user_version = 9999').close();
    const { code, stderr } = await hinterland(folder, ['daily'], { HINTERLAND_DATA: '.' }).ended;
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^.*newer Hinterland.*\n$/)]);
  });

  it('is not created by listing it', async () => {
    const folder = scratchFolder();
    expect(await succeed(folder, ['list', '--json'])).toBe('[]\n');
    expect(readdirSync(folder)).toEqual([]);
  });
});

const MISTAKES = [
  ['generat', /unknown command 'generat'.*Did you mean generate/],
  ['generate --seed ?!', /seed is empty/],
  ['generate --version 1', /unknown option '--version'/],
  ['generate --with taiga', /trait=value/],
  ['generate --with biome=polar,temperature=scalding', /polar.*scalding|scalding.*polar/],
  ['generate --out map.gif', /end it in png/],
  ['pin 2020-01-01 /map/cave/v1/a', /2020-01-01 is past/],
  ['pin 2999-02-30 /map/cave/v1/a', /not a date/],
  ['pin 2999-01-01 misty-vale', /not a permalink/],
  ['pin --remove 2999-01-01', /has no pin/],
  ['why 2999-01-01', /no map for 2999-01-01/],
  ['survey --axes used,charm', /Unknown metric "charm"/],
  ['survey --out plot.gif', /end it in png/],
  ['backfill --days 1.5', /whole number from 1/],
];

it.each(MISTAKES.slice(0, scaled(MISTAKES.length)))(
  '"%s" gets one line, and writes nothing',
  async (line, message) => {
    const folder = scratchFolder();
    const { code, stdout, stderr } = await hinterland(folder, line.split(' ')).ended;
    expect(stderr).toMatch(/^hinterland: .*\n$/);
    expect(stderr).toMatch(message);
    expect([code, stdout, readdirSync(folder)]).toEqual([1, '', []]);
  },
);
