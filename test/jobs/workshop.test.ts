import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { clientOf } from '../../cli/client-address.ts';
import { localStudio } from '../../jobs/studio.ts';
import { Counter } from '../../jobs/workshop/counter.ts';
import { FairQueue } from '../../jobs/workshop/fair-queue.ts';
import { startPool } from '../../jobs/workshop/pool.ts';
import { InputError } from '../../src/errors.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Asks for all the work at once, and gives the order in which it ran and what became of each. */
async function crowd(limits, clients) {
  const queue = new FairQueue(limits);
  const served = [];
  let [running, mostRunning, mostWaiting] = [0, 0, 0];
  const outcomes = clients.map((client) =>
    queue
      .run(client, async () => {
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

describe('the counter', () => {
  it('shares one render among equal requests, and keeps results within its limit', async () => {
    const render = vi.fn(async () => Buffer.alloc(400));
    const counter = new Counter({ render }, 1, 1000);
    const ask = (seed, client = 'a') => counter.studioFor(client).render({ seed }, 'png', {});
    await Promise.all(Array.from({ length: 50 }, (_, client) => ask('one', `${client}`)));
    await ask('one');
    expect(render).toHaveBeenCalledTimes(1);

    for (const seed of ['two', 'three', 'one']) await ask(seed);
    expect(render).toHaveBeenCalledTimes(4);
    expect(counter.load.cachedBytes).toBeLessThanOrEqual(1000);
  });

  it('keeps no failure', async () => {
    const describeMap = vi
      .fn()
      .mockRejectedValueOnce(new Error('lost'))
      .mockResolvedValue({ title: 'Found' });
    const studio = new Counter({ describe: describeMap }, 1, 1000).studioFor('a');
    await expect(studio.describe({})).rejects.toThrow('lost');
    expect(await studio.describe({})).toEqual({ title: 'Found' });
  });
});

describe('the pool', () => {
  function poolOf(worker) {
    const pool = startPool(1, worker);
    onTestFinished(() => pool.close());
    return pool.studio;
  }

  it('gives what the calling thread would, and the same refusals', async () => {
    const studio = poolOf();
    const spec = { seed: 'pool', size: 'small' };
    expect(await studio.describe(spec)).toEqual(await localStudio.describe(spec));
    const [image, local] = [
      await studio.render(spec, 'png', { width: 200 }),
      await localStudio.render(spec, 'png', { width: 200 }),
    ];
    expect(image.equals(local)).toBe(true);
    await expect(studio.describe({ seed: '' })).rejects.toThrow(InputError);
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
    const studio = poolOf(pathToFileURL(worker));
    expect([await studio.describe('first'), existsSync(died)]).toEqual(['first', true]);
    await expect(studio.describe('fatal')).rejects.toThrow(/exited/);
    expect(await studio.describe('after')).toBe('after');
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
