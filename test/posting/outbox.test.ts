import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { fillDays } from '../../jobs/daily.ts';
import { makeFirstMap, runScheduler } from '../../jobs/scheduler.ts';
import { botOn } from '../support/bot.ts';
import { countsOn, envOf, startAll, startDiscord, startX } from '../support/networks/index.ts';
import { afterAccepting, failSendAndLook, FAULTS, json } from '../support/networks/server.ts';
import { postProcess, setClock } from '../support/never-twice.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

describe('on a false clock', () => {
  let archive, network;
  beforeEach(async () => {
    archive = scratchArchive();
    network = await startX();
  });
  const rows = () => archive.outbox.since('').map(({ date, state }) => `${date.slice(5)} ${state}`);
  const botAt = (moment, more) => {
    setClock(`2026-${moment}Z`);
    return botOn(archive, { ...network.env, ...more });
  };

  it("a first start posts today's map once it is due, and no history", async () => {
    const bot = botAt('12-21T08:00');
    await makeFirstMap(bot.job, bot.schedule);
    await bot.daily();
    expect([archive.days.dates().length, rows(), network.calls]).toEqual([
      14,
      ['12-21 waiting'],
      [],
    ]);
    expect(bot.job.sender.overdue()).toEqual([]);
    await botAt('12-21T09:00').tick();
    expect(rows()).toEqual(['12-21 posted']);
  });

  it.each([
    ['10:00', ['12-21 posted', '12-14 posted']],
    ['08:00', ['12-14 posted']],
  ])(
    "a week offline fills the archive, and at %s posts no day but today's",
    async (time, expected) => {
      await botAt('12-14T10:00').daily();
      await botAt(`12-21T${time}`).daily();
      expect(archive.days.dates()).toContain('2026-12-17');
      expect(rows()).toEqual(expected);
    },
  );

  it('a map that is due before midnight and made after it is posted', async () => {
    const late = { HINTERLAND_TIME: '23:55' };
    await botAt('12-20T23:56', late).daily();
    await botAt('12-22T00:05', late).daily();
    expect(rows()).toEqual(['12-21 posted', '12-20 posted']);
  });

  it("a new account gets today's map alone", async () => {
    await botAt('12-20T10:00').daily();
    await botAt('12-21T10:00').daily();
    const added = await startDiscord();
    await botAt('12-21T15:00', added.env).daily();
    expect(await countsOn([network, added])).toEqual([2, 1]);
  });

  it('a day is not stored without its row', async () => {
    const bot = botAt('12-21T10:00');
    vi.spyOn(archive.outbox, 'add').mockImplementation(() => {
      throw new Error('The disk is full.');
    });
    await fillDays(bot.job, () => ['2026-12-21']);
    expect([archive.days.dates(), bot.log.length]).toEqual([[], 1]);
  });

  it('the wait doubles up to an hour, and the post is given up when the next is due', async () => {
    network.on('upload', FAULTS.badGateway, Infinity);
    const bot = botAt('12-21T09:00');
    const minutes = [];
    for (let minute = 0; minute < 200; minute++) {
      vi.setSystemTime(Date.parse('2026-12-21T09:00Z') + minute * 60_000);
      await bot.tick();
      if (network.calls.splice(0).length > 0) minutes.push(minute);
    }
    expect(minutes).toEqual([0, 1, 3, 7, 15, 31, 63, 123, 183]);
    expect(archive.outbox.stuck('2026-12-21')).toMatchObject([
      { problem: 'HTTP 502: Bad Gateway' },
    ]);

    network.mend();
    await botAt('12-22T09:00').tick();
    expect(rows()).toEqual(['12-22 posted', '12-21 missed']);
    expect(archive.outbox.stuck('2026-12-22')).toEqual([]);
  });

  it.each([
    [afterAccepting(FAULTS.cut), 'posted', 2],
    [FAULTS.cut, 'missed', 1],
  ])('an old unclear post is looked for, and never sent (%#)', async (fault, state, count) => {
    failSendAndLook(network, fault);
    await botAt('12-14T10:00').daily();
    await botAt('12-21T10:00').daily();
    expect(rows()).toEqual(['12-21 posted', `12-14 ${state}`]);
    expect(await network.posts()).toHaveLength(count);
  });

  it('a refused account gets one quiet try a day, and so recovers by itself', async () => {
    network.on('me', async () => json(401, { detail: 'Unauthorized' }), 2);
    const bot = botAt('12-21T09:00');
    for (let hour = 0; hour < 40; hour++) {
      vi.setSystemTime(Date.parse('2026-12-21T09:00Z') + hour * 3_600_000);
      await bot.tick();
    }
    expect([network.calls, bot.log.length]).toEqual([['me', 'me'], 1]);
    expect(archive.outbox.stuck('2026-12-22')).toHaveLength(1);
    await botAt('12-23T09:00').tick();
    expect(rows()[0]).toBe('12-23 posted');
  });

  it('the scheduler posts to the others while one hangs, and stops cleanly', async () => {
    const networks = await startAll();
    let release;
    networks[0].on('upload', ({ carryOut }) => new Promise((go) => (release = go)).then(carryOut));
    const bot = botAt('12-21T10:00', envOf(networks));
    const stopped = runScheduler(bot.job, bot.schedule);
    await expect.poll(() => release && countsOn(networks)).toEqual([0, 1, 1, 1]);
    bot.controller.abort();
    release();
    await stopped;
    expect(networks[0].calls).not.toContain('send');
    await botAt('12-21T10:01', envOf(networks)).tick();
    expect(await countsOn(networks)).toEqual([1, 1, 1, 1]);
  });

  it('the scheduler posts each day at its hour, and tries again by itself', async () => {
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] });
    const bot = botAt('12-21T09:00');
    const stopped = runScheduler(bot.job, bot.schedule);
    // Not expect.poll, which would move the false clock.
    const minuteAt = async (moment) => {
      const tries = bot.log.length;
      vi.setSystemTime(`2026-${moment}Z`);
      vi.advanceTimersByTime(60_000);
      while (bot.log.length === tries) await sleep(10);
      await bot.job.sender.idle();
      return rows()[0];
    };
    expect(await minuteAt('12-21T09:00')).toBe('12-21 posted');
    network.on('upload', FAULTS.badGateway);
    expect(await minuteAt('12-22T08:59')).toBe('12-22 waiting');
    expect(await minuteAt('12-22T09:00')).toBe('12-22 posted');
    bot.controller.abort();
    await stopped;
  });

  it('a restart settles what is unclear without waiting out the backoff', async () => {
    network.on('send', FAULTS.badGateway);
    const bot = botAt('12-21T10:00');
    await bot.daily();
    await bot.tick();
    expect(rows()).toEqual(['12-21 unclear']);
    const stopped = runScheduler(bot.job, bot.schedule);
    await expect.poll(rows).toEqual(['12-21 posted']);
    bot.controller.abort();
    await stopped;
  });
});

it('kill -9 as soon as the map is stored leaves its rows stored too', async () => {
  const folder = scratchFolder();
  const { child, ended } = postProcess(folder, envOf(await startAll()), '--die-once-made');
  child.stdin.end();
  expect((await ended).signal).toBe('SIGKILL');
  expect(scratchArchive(folder).outbox.since('')).toMatchObject(
    Array(4).fill({ state: 'waiting' }),
  );
});

it(
  'three processes racing send each post once, and all see it go out',
  { tags: 'slow' },
  async () => {
    const networks = await startAll();
    const slowly = ({ carryOut }) => new Promise((go) => setTimeout(go, 300)).then(carryOut);
    for (const network of networks) network.on('send', slowly);
    const folder = scratchFolder();
    const rivals = Array.from({ length: 3 }, () => postProcess(folder, envOf(networks)));
    await expect.poll(() => rivals.every(({ output }) => output.stdout === 'ready\n')).toBe(true);
    for (const { child } of rivals) child.stdin.end();
    expect(await Promise.all(rivals.map(({ ended }) => ended))).toMatchObject(
      Array(3).fill({ code: 0, stderr: '' }),
    );
    const sends = networks.map(({ calls }) => calls.filter((step) => step === 'send').length);
    expect(sends).toEqual([1, 1, 1, 1]);
  },
);
