import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { addDays, wallClock } from '../../jobs/calendar.ts';
import { chooseMap } from '../../jobs/editor/choose.ts';
import { USUAL_POLICY } from '../../jobs/editor/policy.ts';
import { localMapMaker } from '../../jobs/map-maker.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { noonZone, QUICK, succeed } from '../support/processes.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const today = wallClock(new Date(), noonZone()).date;
const tomorrow = addDays(today, 1);
const LINK = '/map/cave/v1/birthday?size=small&style=ink';

it('a preview draws the week that would be published, and stores nothing', async () => {
  const folder = scratchFolder();
  const archive = scratchArchive(join(folder, 'data'));
  archive.publish(today, quickEdition({ seed: 'kept' }));
  await succeed(folder, ['pin', addDays(today, 3), LINK]);
  const printed = await succeed(folder, ['daily', '--preview', '--out', 'week'], QUICK);

  const week = [1, 2, 3, 4, 5, 6, 7].map((ahead) => `${addDays(today, ahead)}.png`);
  expect(readdirSync(join(folder, 'week'))).toEqual([...week, 'week.png']);
  expect(archive.days.dates()).toEqual([today]);
  expect(readdirSync(join(folder, 'data/images'))).toEqual([`${today}.png`]);
  const policy = { ...USUAL_POLICY, kinds: ['dungeon'], styles: ['ink'] };
  const { spec, style } = await chooseMap({ archive, maker: localMapMaker }, policy, tomorrow);
  expect(printed.split('\n')[1].trim()).toBe(permalinkOf(spec, style));
  expect(printed).toMatch(/birthday.*\n +Picked by hand/);
});
