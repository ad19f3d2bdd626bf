import { rmSync, writeFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { datesUpTo } from '../../jobs/calendar.ts';
import { makeDueMaps, makeFirstMap, runScheduler } from '../../jobs/scheduler.ts';
import { scaled } from '../support/effort.ts';
import { quickEdition, quickImage, quickMapMaker } from '../support/quick-map-maker.ts';
import { scratchArchive } from '../support/scratch.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const NINE_UTC = { time: '09:00', timeZone: 'UTC' };

beforeEach(() => {
  vi.useFakeTimers({
    toFake: ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  });
});
afterEach(() => vi.useRealTimers());

function archiveWith(...dates) {
  const archive = scratchArchive();
  for (const date of dates) archive.publish(date, quickEdition({ seed: date }));
  return archive;
}

/** A job that logs each map with the moment it was made. */
function jobOn(archive, maker = quickMapMaker) {
  const controller = new AbortController();
  const log = [];
  const report = {
    made: ({ date }) => log.push(`${date} at ${new Date().toISOString().slice(5, 16)}`),
    redrew: ({ date }) => log.push(`redrew ${date}`),
    failed: (task, error) => log.push(`could not ${task}: ${error.message}`),
  };
  return { archive, maker, report, signal: controller.signal, controller, log };
}

/** Runs the real scheduler, with node-cron, on a false clock. */
async function running(job, schedule, moment, scene) {
  vi.setSystemTime(moment);
  await makeFirstMap(job, schedule);
  const stopped = runScheduler(job, schedule);
  await pass(0);
  await scene?.();
  job.controller.abort();
  await stopped;
  expect(vi.getTimerCount()).toBe(0);
  return job.log;
}

async function pass(duration) {
  await vi.advanceTimersByTimeAsync(duration);
  for (let turn = 0; turn < 30; turn++) await nextTurn();
}

describe('the hour', () => {
  it('is kept to the second, in the time zone, day after day', async () => {
    const job = jobOn(archiveWith('2026-12-20'));
    const schedule = { time: '00:10', timeZone: 'Asia/Kathmandu' };
    await running(job, schedule, '2026-12-20T18:00:30Z', async () => {
      await pass(24.5 * MINUTE - 1000);
      expect(job.log).toEqual([]);
      await pass(1000);
      expect(job.log).toEqual(['2026-12-21 at 12-20T18:25']);
      await pass(24 * HOUR);
    });
    expect(job.log).toEqual(['2026-12-21 at 12-20T18:25', '2026-12-22 at 12-21T18:25']);
  });

  it('comes when the clocks have jumped over it', async () => {
    const schedule = { time: '02:30', timeZone: 'America/New_York' };
    const job = jobOn(archiveWith('2026-03-07'));
    await running(job, schedule, '2026-03-08T06:00Z', () => pass(3 * HOUR));
    expect(job.log).toEqual(['2026-03-08 at 03-08T07:00']);
  });

  it('comes when the jump runs into the next day', async () => {
    const schedule = { time: '23:30', timeZone: 'America/Nuuk' };
    const job = jobOn(archiveWith('2026-03-27'));
    await running(job, schedule, '2026-03-29T00:00Z', () => pass(3 * HOUR));
    expect(job.log).toEqual(['2026-03-28 at 03-29T01:00']);
  });

  it('counts once when the clocks show it twice', async () => {
    const schedule = { time: '01:30', timeZone: 'America/New_York' };
    const job = jobOn(archiveWith('2026-10-31'));
    await running(job, schedule, '2026-11-01T04:00Z', () => pass(4 * HOUR));
    expect(job.log).toEqual(['2026-11-01 at 11-01T05:30']);
  });
});

describe('a clock that jumps', () => {
  it('forward, as after sleep, has the missed days filled within a minute', async () => {
    const job = jobOn(archiveWith('2026-12-20'));
    await running(job, NINE_UTC, '2026-12-20T12:00Z', async () => {
      vi.setSystemTime('2026-12-24T08:00Z');
      await pass(MINUTE);
    });
    expect(job.log).toEqual(['23', '22', '21'].map((day) => `2026-12-${day} at 12-24T08:01`));
  });

  it('back makes nothing twice, and nothing before the archive began', async () => {
    const job = jobOn(archiveWith('2026-12-19', '2026-12-20'));
    await running(job, NINE_UTC, '2026-12-20T12:00Z', async () => {
      for (const moment of ['2026-12-20T08:30Z', '1970-01-01T08:30Z', '2026-12-21T08:30Z']) {
        vi.setSystemTime(moment);
        await pass(HOUR);
      }
    });
    expect(job.log).toEqual(['2026-12-21 at 12-21T09:00']);
  });

  it.each(['2027-12-20', '2036-12-20'])(
    'to %s makes nothing, says so once, and leaves no trace',
    async (date) => {
      const job = jobOn(archiveWith('2026-12-20'));
      await running(job, NINE_UTC, '2026-12-20T12:00Z', async () => {
        vi.setSystemTime(`${date}T12:00Z`);
        await pass(HOUR);
        vi.setSystemTime('2026-12-21T08:30Z');
        await pass(HOUR);
      });
      expect(job.log).toEqual([
        expect.stringMatching(/clock says .* backfill/),
        '2026-12-21 at 12-21T09:00',
      ]);
      expect(job.archive.days.dates()).toEqual(['2026-12-21', '2026-12-20']);
    },
  );

  it(
    'by decades is believed once the operator makes a map, and then costs a year of them at most',
    { tags: 'slow' },
    async () => {
      const job = jobOn(archiveWith('1970-01-01', '2026-12-21'));
      vi.setSystemTime('2026-12-21T12:00Z');
      await makeDueMaps(job, NINE_UTC);
      expect(job.archive.days.dates('1971')).toEqual(datesUpTo('2026-12-21', 366));
    },
  );

  it('either way, across restarts, leaves one map for each day it has reached', async () => {
    const zones = fc.constantFrom('UTC', 'America/Santiago', 'Australia/Lord_Howe', 'Pacific/Apia');
    const jumps = fc.array(fc.integer({ min: -48, max: 72 }), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(zones, jumps, async (timeZone, hours) => {
        const archive = archiveWith('2026-03-31');
        let now = Date.parse('2026-04-02T00:00Z');
        const [log, reached] = [[], ['2026-03-31']];
        for (const jump of hours) {
          now += jump * HOUR;
          reached.push(new Date(now).toLocaleDateString('sv', { timeZone }));
          log.push(...(await running(jobOn(archive), { time: '00:00', timeZone }, now)));
        }
        const last = reached.sort().at(-1);
        const due = datesUpTo(last, 30).filter((date) => date > '2026-03-31');
        expect(log.map((line) => line.slice(0, 10)).sort()).toEqual(due.reverse());
      }),
      { seed: 4, numRuns: scaled(25) },
    );
  });
});

describe('an empty archive', () => {
  it("gets today's map before its hour, then the 13 days before", async () => {
    const job = jobOn(archiveWith());
    await running(job, NINE_UTC, '2026-12-21T03:00Z', () => pass(12 * HOUR));
    expect(job.log.map((line) => line.slice(0, 10))).toEqual(datesUpTo('2026-12-21', 14));
  });

  it('has its history finished by a later start', async () => {
    const archive = archiveWith();
    vi.setSystemTime('2026-12-21T03:00Z');
    await makeFirstMap(jobOn(archive), NINE_UTC);
    expect(archive.days.dates()).toEqual(['2026-12-21']);
    await running(jobOn(archive), NINE_UTC, '2026-12-22T10:00Z');
    expect(archive.days.dates()).toEqual(datesUpTo('2026-12-22', 15));
  });
});

describe('trouble', () => {
  it('with one day holds up no other, and is tried again', async () => {
    const render = vi.fn(quickMapMaker.render).mockRejectedValueOnce(new Error('out of ink'));
    const job = jobOn(archiveWith('2026-12-19'), { ...quickMapMaker, render });
    await running(job, NINE_UTC, '2026-12-21T12:00Z', () => pass(MINUTE));
    expect(job.log).toEqual([
      'could not make the map for 2026-12-21: out of ink',
      '2026-12-20 at 12-21T12:00',
      '2026-12-21 at 12-21T12:01',
    ]);
  });

  it('with lost and emptied images is mended at start', async () => {
    const job = jobOn(archiveWith('2026-12-19', '2026-12-20', '2026-12-21'));
    rmSync(job.archive.imageFile('2026-12-21'));
    writeFileSync(job.archive.imageFile('2026-12-19'), '');
    await running(job, NINE_UTC, '2026-12-21T12:00Z', async () => {
      while (job.log.length < 2) await nextTurn();
    });
    expect(job.log).toEqual(['redrew 2026-12-21', 'redrew 2026-12-19']);
    const image = await job.archive.readImage('2026-12-19');
    expect(image.equals(quickImage({ seed: '2026-12-19' }))).toBe(true);
  });
});

it('finishes the map in hand when stopped, and begins no other', async () => {
  const job = jobOn(archiveWith('2026-12-10'), {
    ...quickMapMaker,
    render: async (spec) => {
      job.controller.abort();
      await nextTurn();
      return quickImage(spec);
    },
  });
  vi.setSystemTime('2026-12-21T12:00Z');
  await runScheduler(job, NINE_UTC);
  expect(job.log).toEqual(['2026-12-21 at 12-21T12:00']);
});
