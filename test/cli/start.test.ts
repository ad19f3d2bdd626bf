import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { datesUpTo, wallClock } from '../../jobs/calendar.ts';
import { addressOf, hinterland, noonZone, QUICK } from '../support/processes.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const today = wallClock(new Date(), noonZone()).date;

it(
  "start shows today's map at once, and on SIGTERM finishes the map in hand",
  { tags: 'slow' },
  async () => {
    const folder = scratchFolder();
    const running = hinterland(folder, ['start'], { ...QUICK, HINTERLAND_TIME: '23:59' });
    const address = await addressOf(running);
    expect(await (await fetch(address)).text()).toContain(`/day/${today}.webp`);

    running.child.kill('SIGTERM');
    expect(await running.ended).toMatchObject({ code: 0, stderr: '' });

    // The history was begun before the page was asked for, so there is more than today.
    const dates = scratchArchive(join(folder, 'data')).days.dates();
    expect(dates.length).toBeGreaterThan(1);
    expect(dates.length).toBeLessThan(14);
    expect(dates).toEqual(datesUpTo(today, dates.length));
    expect(readdirSync(join(folder, 'data/images')).reverse()).toEqual(
      dates.map((date) => `${date}.png`),
    );
  },
);

it('serve makes no map, and says when its port is taken', async () => {
  const folder = scratchFolder();
  const running = hinterland(folder, ['serve']);
  const address = await addressOf(running);
  expect(await (await fetch(address)).text()).toContain('No maps yet');

  const { port } = new URL(address);
  expect(await hinterland(folder, ['serve'], { PORT: port }).ended).toMatchObject({
    code: 1,
    stderr: `hinterland: Port ${port} is in use. Set PORT to another.\n`,
  });

  running.child.kill('SIGINT');
  expect(await running.ended).toMatchObject({ code: 0, stderr: '' });
});
