import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { addDays, wallClock } from '../../jobs/calendar.ts';
import { SNOWY_CACTI } from '../support/own-themes.ts';
import { hinterland, noonZone, QUICK, succeed } from '../support/processes.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const today = wallClock(new Date(), noonZone()).date;
const tomorrow = addDays(today, 1);
const LINK = '/map/cave/v1/birthday?size=small&style=ink';

it(
  "daily plans from the operator's themes, and why shows the field",
  { tags: 'slow' },
  async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'themes.txt'), `\ufeff${SNOWY_CACTI}`, 'utf16le');
    await succeed(folder, ['daily'], { ...QUICK, HINTERLAND_THEMES: 'themes.txt' });
    const [{ permalink, title }] = JSON.parse(await succeed(folder, ['list', '--json']));
    expect(permalink).toMatch(/^\/map\/dungeon\/.*biome=desert.*ground=snow.*purpose=.*style=ink$/);
    const why = await succeed(folder, ['why']);
    expect(why).toContain(`${today}  ${title}\nChosen from`);
    expect(why.match(/^ {2}[01]\.\d{3} .*trees=cactus/gm)).toHaveLength(16);
  },
);

it.each(['start', 'daily', 'doctor'])(
  '%s names the place of a mistake in the themes',
  async (name) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'themes.txt'), '<<goal>>\n  _Biome(Taiga)\n');
    const run = await hinterland(folder, [name], { HINTERLAND_THEMES: 'themes.txt' }).ended;
    expect([run.code, run.stdout + run.stderr]).toEqual([
      1,
      expect.stringContaining('themes.txt:2:3: '),
    ]);
  },
);

it('pins are set, listed, replaced and removed', { tags: 'slow' }, async () => {
  const folder = scratchFolder();
  await succeed(folder, ['pin', tomorrow, 'https://maps.example.org/map/cave/v1/First']);
  expect(await succeed(folder, ['pin', LINK, tomorrow])).toContain(
    'in place of /map/cave/v1/first',
  );
  expect(JSON.parse(await succeed(folder, ['pin', '--json']))).toMatchObject([
    { date: tomorrow, permalink: LINK },
  ]);
  await succeed(folder, ['pin', '--remove', tomorrow]);
  expect(scratchArchive(join(folder, 'data')).pins.waiting()).toEqual([]);
});

it('a published day cannot be pinned', { tags: 'slow' }, async () => {
  const folder = scratchFolder();
  scratchArchive(join(folder, 'data')).publish(today, quickEdition({ seed: 'kept' }));
  const { code, stderr } = await hinterland(folder, ['pin', today, LINK]).ended;
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining('already published, as Land of kept'),
  ]);
});

it('a survey gives its figures, a plot and a sheet', { tags: 'slow' }, async () => {
  const folder = scratchFolder();
  const args = 'survey --kind dungeon --size small --count 3'.split(' ');
  const files = ['--out', 'plot.png', '--extremes', 'ends.jpg'];
  const { metrics, traits, maps } = JSON.parse(
    await succeed(folder, [...args, '--json', ...files]),
  );
  const { max, median, min } = metrics.quality;
  expect(maps.map(({ quality }) => quality)).toEqual([max, median, min]);
  expect(traits.size).toEqual({ small: 1, medium: 0, large: 0 });
  const sizeOf = (file) => sharp(readFileSync(join(folder, file))).metadata();
  expect(await sizeOf('plot.png')).toMatchObject({ format: 'png', width: 1600 });
  expect(await sizeOf('ends.jpg')).toMatchObject({ format: 'jpeg', width: 992 });
  expect(await succeed(folder, args)).toMatch(/^size +small 100%; never medium, large$/m);
});

it("plan tracks each kind's own library", async () => {
  const printed = await succeed(scratchFolder(), 'plan --kind reef --count 20 --json'.split(' '));
  expect(JSON.parse(printed).facts).toHaveProperty(['_Weather(WeatherBreeze)']);
});
