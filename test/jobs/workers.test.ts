import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { clientOf } from '../../cli/http/client-address.ts';
import { localMapMaker, SlowMapError } from '../../jobs/map-maker.ts';
import { DiskCache } from '../../jobs/workers/disk-cache.ts';
import work from '../../jobs/workers/worker.ts';
import { RequestCache } from '../../jobs/workers/request-cache.ts';
import { FairQueue } from '../../jobs/workers/fair-queue.ts';
import { startPool } from '../../jobs/workers/pool.ts';
import { InputError } from '../../src/errors.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Asks for all the work at once, and gives the order in which it ran and what became of each. */
async function crowd(limits, clients) {
  const queue = new FairQueue(limits);
  const served = [];
  let [running, mostRunning, mostWaiting] = [0, 0, 0];
  const outcomes = clients.map((client) =>
    queue
      .run({ client }, async () => {
        served.push(client);
        mostRunning = Math.max(mostRunning, ++running);
        await nextTurn();
        mostWaiting = Math.max(mostWaiting, queue.waiting);
        running--;
        return 200;
      })
      .catch(({ status }) => status),
  );
  return {
    outcomes: await Promise.all(outcomes),
    served: served.join(''),
    mostRunning,
    mostWaiting,
  };
}

describe('the queue', () => {
  it('lets clients take turns', async () => {
    const { served } = await crowd({ running: 1, waiting: 9, waitingPerClient: 9 }, [
      ...'aaaaabbc',
    ]);
    expect(served).toBe('aabcabaa');
  });

  it('answers a greedy client with 429, and a crowd with 503', async () => {
    const limits = { running: 1, waiting: 3, waitingPerClient: 2 };
    expect((await crowd(limits, [...'aaaa'])).outcomes).toEqual([200, 200, 200, 429]);
    expect((await crowd(limits, [...'abcde'])).outcomes).toEqual([200, 200, 200, 200, 503]);
  });

  it("makes room for a newcomer at a greedy client's cost", async () => {
    const { outcomes } = await crowd({ running: 1, waiting: 3, waitingPerClient: 3 }, [...'aaaab']);
    expect(outcomes).toEqual([200, 200, 200, 429, 200]);
  });

  it('keeps its bounds and answers everyone, whoever comes', async () => {
    const few = fc.integer({ min: 1, max: 5 });
    const limits = fc.record({ running: few, waiting: few, waitingPerClient: few });
    const property = fc.asyncProperty(
      limits,
      fc.array(fc.constantFrom(...'abcd'), { maxLength: 30 }),
      async (given, clients) => {
        const { outcomes, served, mostRunning, mostWaiting } = await crowd(given, clients);
        expect(mostRunning).toBeLessThanOrEqual(given.running);
        expect(mostWaiting).toBeLessThanOrEqual(given.waiting);
        expect(outcomes.filter((status) => status !== 429 && status !== 503)).toHaveLength(
          served.length,
        );
      },
    );
    await fc.assert(property, { seed: 1 });
  });
});

const cacheOn = (makers, workers = 1) => {
  const cache = new RequestCache(makers, {
    workers,
    cacheBytes: 1000,
    cacheFolder: scratchFolder(),
  });
  onTestFinished(() => cache.close());
  return cache;
};
const bytesOf = async (file) => Buffer.concat(await Array.fromAsync(file.chunks()));

describe('the request cache', () => {
  it('shares one render among equal requests, and keeps results within its limit', async () => {
    const render = vi.fn(async () => Buffer.alloc(400));
    const cache = cacheOn({ maker: { render } });
    const ask = (seed, client = 'a') => cache.makerFor({ client }).render({ seed }, 'png', {});
    await Promise.all(Array.from({ length: 50 }, (_, client) => ask('one', `${client}`)));
    await ask('one');
    expect(render).toHaveBeenCalledTimes(1);

    for (const seed of ['two', 'three', 'one']) await ask(seed);
    expect(render).toHaveBeenCalledTimes(4);
    expect(cache.load.cachedBytes).toBeLessThanOrEqual(1000);
  });

  it('keeps no failure', async () => {
    const describeMap = vi
      .fn()
      .mockRejectedValueOnce(new Error('lost'))
      .mockResolvedValue({ title: 'Found' });
    const maker = cacheOn({ maker: { describe: describeMap } }).makerFor({ client: 'a' });
    await expect(maker.describe({})).rejects.toThrow('lost');
    expect(await maker.describe({})).toEqual({ title: 'Found' });
  });

  it('does the work for whoever still waits, however the others come and go', async () => {
    const visit = fc.record({
      seed: fc.constantFrom(...'abc'),
      leaves: fc.boolean(),
      pause: fc.boolean(),
    });
    const property = fc.asyncProperty(fc.array(visit, { maxLength: 12 }), async (visits) => {
      const { promise: opened, resolve: open } = Promise.withResolvers();
      const describeMap = vi.fn((seed) => opened.then(() => seed));
      const cache = cacheOn({ maker: { describe: describeMap } });
      const ask = (seed, signal) => cache.makerFor({ client: seed, signal }).describe(seed);
      const answers = [ask('first')];
      for (const { seed, leaves, pause } of visits) {
        const leaving = new AbortController();
        const answer = ask(seed, leaving.signal);
        if (pause) await nextTurn();
        if (leaves) leaving.abort(void answer.catch(() => {}));
        else answers.push(answer);
      }
      open();
      const wanted = ['first', ...visits.filter(({ leaves }) => !leaves).map(({ seed }) => seed)];
      expect(await Promise.all(answers)).toEqual(wanted);
      expect(describeMap.mock.calls.flat().sort()).toEqual([...new Set(wanted)].sort());
    });
    await fc.assert(property, { seed: 13 });
  });

  it.each([
    [2, [6000, 6000, 3200], [6000]],
    [4, [6000, 6000, 6000], [6000, 6000]],
    [4, [3200, 3200, 3200, 3200], [3200, 3200, 3200]],
  ])(
    'with %i workers, of %j px draws %j at once, and has one left',
    async (workers, widths, begun) => {
      const render = vi.fn(() => new Promise(() => {}));
      const makers = { maker: { render, describe: async () => 'quick' } };
      const maker = cacheOn(makers, workers).makerFor({ client: 'a' });
      widths.forEach((width, seed) => maker.render({ seed }, 'webp', { width }));
      expect(await maker.describe({})).toBe('quick');
      expect(render.mock.calls.map(([, , { width }]) => width)).toEqual(begun);
    },
  );

  it('lets quick maps pass those that take many attempts', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const slow = vi.fn(() => promise);
    const hurried = {
      describe: async (seed) => (seed === 'quick' ? seed : Promise.reject(new SlowMapError())),
    };
    const maker = cacheOn({ maker: { describe: slow }, hurried }, 2).makerFor({ client: 'a' });
    const waiting = ['x', 'y', 'z'].map((seed) => maker.describe(seed));
    expect([await maker.describe('quick'), slow.mock.calls.length]).toEqual(['quick', 1]);
    resolve('slow');
    expect(await Promise.all(waiting)).toEqual(['slow', 'slow', 'slow']);
  });
});

it('keeps large files on disk with no name, and drops the one read least lately', async () => {
  const folder = scratchFolder();
  const cache = new DiskCache(folder, 500_000);
  onTestFinished(() => cache.clear());
  const [a, b] = [
    await cache.set('a', Buffer.alloc(2e5, 'a')),
    await cache.set('b', Buffer.alloc(2e5, 'b')),
  ];
  expect((await bytesOf(a)).equals(Buffer.alloc(2e5, 'a'))).toBe(true);
  await cache.set('c', Buffer.alloc(2e5, 'c'));
  expect([cache.get('a'), cache.get('b'), readdirSync(folder)]).toEqual([a, undefined, []]);
  await expect(bytesOf(b)).rejects.toThrow();
});

describe('the pool', () => {
  function poolOf(worker) {
    const pool = startPool(1, worker);
    onTestFinished(() => pool.close());
    return pool.maker;
  }

  it('gives what the calling thread would, and the same refusals', { tags: 'slow' }, async () => {
    const maker = poolOf();
    const spec = { seed: 'pool', size: 'small' };
    expect(await maker.describe(spec)).toEqual(await localMapMaker.describe(spec));
    const [image, local] = [
      await maker.render(spec, 'png', { width: 200 }),
      await localMapMaker.render(spec, 'png', { width: 200 }),
    ];
    expect(image.equals(local)).toBe(true);
    await expect(maker.describe({ seed: '' })).rejects.toThrow(InputError);
  });

  it('gives up, when hurried, on a map that needs another attempt', async () => {
    const order = { task: 'describe', args: [{ kind: 'town', seed: 'o1', size: '400x40' }] };
    expect(await work({ ...order, patienceMs: 0 })).toEqual({ tooSlow: true });
  });

  it('tries once more when a worker dies, and goes on after one that always does', async () => {
    const folder = scratchFolder();
    const [worker, died] = [join(folder, 'worker.mjs'), join(folder, 'died')];
    writeFileSync(
      worker,
      `import fs from 'node:fs';
       export default ({ args: [seed] }) => {
         const first = !fs.existsSync(${JSON.stringify(died)});
         fs.writeFileSync(${JSON.stringify(died)}, '');
         return first || seed === 'fatal' ? process.exit(1) : { result: seed };
       };`,
    );
    const maker = poolOf(pathToFileURL(worker));
    expect([await maker.describe('first'), existsSync(died)]).toEqual(['first', true]);
    await expect(maker.describe('fatal')).rejects.toThrow(/exited/);
    expect(await maker.describe('after')).toBe('after');
  });
});

it.each([
  ['10.0.0.1', '1.1.1.1', 0, '10.0.0.1'],
  ['10.0.0.1', '6.6.6.6, 1.1.1.1', 1, '1.1.1.1'],
  ['10.0.0.1', '6.6.6.6, 1.1.1.1, 10.0.0.2', 2, '1.1.1.1'],
  ['::ffff:10.0.0.1', 'unknown', 1, '10.0.0.1'],
  ['2001:db8::7', undefined, 1, '2001:db8:0:0'],
  ['::1', '2001:0DB8:0:1:a:b:c:d', 1, '2001:db8:0:1'],
])(
  'a request from %s, forwarded for %s, behind %i proxies, is from %s',
  (remoteAddress, forwarded, proxies, client) => {
    expect(
      clientOf({ socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } }, proxies),
    ).toBe(client);
  },
);
