import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { datesUpTo } from '../../jobs/calendar.ts';
import { launchInTest } from '../support/processes.ts';
import { quickImage } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

/** Runs a process for each list of arguments, all from one moment. */
async function fillTogether(...argumentLists) {
  const rivals = argumentLists.map((args) =>
    launchInTest(process.execPath, ['test/support/fill-process.ts', ...args]),
  );
  await expect.poll(() => rivals.every(({ output }) => output.stdout === 'ready\n')).toBe(true);
  for (const { child } of rivals) child.stdin.end();
  return Promise.all(rivals.map(({ ended }) => ended));
}

function expectWholeDays(folder, count) {
  const archive = scratchArchive(folder);
  expect(archive.days.dates()).toEqual(datesUpTo('2026-12-21', count));
  for (const { date, spec } of archive.days.latest()) {
    expect(readFileSync(archive.imageFile(date)).equals(quickImage(spec)), date).toBe(true);
  }
}

it.each([
  ['drawing', 0],
  ['half-written', 0],
  ['written', 0],
  ['renamed', 0],
  ['committed', 1],
])('kill -9 at the step "%s" loses and doubles nothing', async (step, daysKept) => {
  const folder = scratchFolder();
  const [killed] = await fillTogether([folder, '2', step]);
  expect(killed.signal).toBe('SIGKILL');
  expectWholeDays(folder, daysKept);

  expect(await fillTogether([folder, '2'])).toMatchObject([{ code: 0, stderr: '' }]);
  expectWholeDays(folder, 2);
  expect(readdirSync(join(folder, 'images'))).toEqual(['2026-12-20.png', '2026-12-21.png']);
});

it('four processes racing on a new folder publish each day once', { tags: 'slow' }, async () => {
  const folder = scratchFolder();
  const results = await fillTogether(...Array(4).fill([folder, '60']));
  expect(results).toMatchObject(Array(4).fill({ code: 0, stderr: '' }));
  const published = results.flatMap(({ stdout }) => stdout.match(/\d{4}-\d\d-\d\d/g) ?? []);
  expect(published.sort().reverse()).toEqual(datesUpTo('2026-12-21', 60));
  expectWholeDays(folder, 60);
});
