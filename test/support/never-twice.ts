import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { backUp } from '../../db/backup.ts';
import { botOn, CAPTION, ORIGIN, SMALL_PNG } from './bot.ts';
import { afterAccepting, failSendAndLook, FAULTS } from './networks/server.ts';
import { launchInTest, noonZone, ROOT } from './processes.ts';
import { quickEdition } from './quick-map-maker.ts';
import { scratchArchive, scratchFolder } from './scratch.ts';

const MINUTE = 60_000;
const NODE_COMPILE_CACHE = join(ROOT, 'node_modules/.cache/hinterland-tests');

/** Moves the date alone, so that timeouts and sockets still work. */
export function setClock(moment) {
  vi.setSystemTime(moment);
  onTestFinished(() => vi.useRealTimers());
}

export function postProcess(folder, env, ...flags) {
  return launchInTest(process.execPath, ['test/support/post-process.ts', folder, ...flags], {
    env: { NODE_COMPILE_CACHE, HINTERLAND_TIMEZONE: noonZone(), ...env },
  });
}

/** What every network must come through. `steps` are the calls of a first post, in order. */
export function itPostsOnce(start, steps) {
  const canAsk = steps[0] !== 'send';

  async function setUp() {
    const network = await start();
    const folder = scratchFolder();
    const archive = scratchArchive(folder);
    const env = { ...network.env, HINTERLAND_TIMEZONE: noonZone() };
    return {
      network,
      folder,
      archive,
      bot: (more) => botOn(archive, { ...env, ...more }),
      count: async () => (await network.posts()).length,
      row: () => archive.outbox.since('')[0],
    };
  }

  /** One post; or, where the network cannot be asked, no second try and a row for the operator. */
  async function expectSettled({ bot, count, row }, wasAccepted) {
    await bot().daily();
    const expected = canAsk ? [1, 'posted'] : [Number(wasAccepted), 'unknown'];
    expect([await count(), row().state]).toEqual(expected);
    await bot().daily();
    expect(await count()).toBe(expected[0]);
    if (canAsk) expect(row().url).toMatch(/^https:\/\//);
  }

  it('gets the image, alt text, caption and permalink, once', async () => {
    const { network, archive, bot, row } = await setUp();
    await bot().daily();
    await bot().daily();
    const [post, ...others] = await network.posts();
    const [{ title, spec }] = archive.days.latest();
    expect(others).toEqual([]);
    expect(post.text.replace('\\<b>&\\<', '<b>&<').split('\n\n')).toEqual([
      title,
      CAPTION,
      expect.stringContaining(`${ORIGIN}/map/${spec.kind}/v${spec.version}/${spec.seed}`),
    ]);
    expect([post.alt, post.image.equals(SMALL_PNG)]).toEqual(['A map.', true]);
    expect(network.calls).toEqual(steps);
    expect(row()).toMatchObject({ state: 'posted', url: expect.stringMatching(/^https:\/\//) });
  });

  it.each([...new Set([steps[0], 'send'])])(
    'waits out a 429 at "%s", even across a restart',
    async (step) => {
      const { network, bot, count, row } = await setUp();
      setClock(Date.now());
      const until = Date.now() + 10 * MINUTE;
      network.on(step, async () => network.limited(until));
      await bot().daily();
      const calls = network.calls.length;

      setClock(until - 10_000);
      await bot().daily();
      expect([network.calls.length, row().state]).toEqual([calls, 'waiting']);
      setClock(until + 2000);
      await bot().tick();
      expect([await count(), row().state]).toEqual([1, 'posted']);
    },
  );

  it.each([
    ['an HTML 502', FAULTS.badGateway, false],
    ['an HTML 502 after accepting', afterAccepting(FAULTS.badGateway), true],
    ['a cut before accepting', FAULTS.cut, false],
    ['a cut after accepting', afterAccepting(FAULTS.cut), true],
    ['a 200 that is a web page', async () => new Response('<html>'), false],
  ])('comes through %s', async (_, fault, wasAccepted) => {
    const scene = await setUp();
    // So that the answer has to be found by the next run, from what is on disk.
    failSendAndLook(scene.network, fault);
    await scene.bot().daily();
    expect(scene.row().state).toBe(canAsk ? 'unclear' : 'unknown');
    await expectSettled(scene, wasAccepted);
    expect(scene.network.calls.filter((step) => step === 'send')).toHaveLength(
      canAsk && !wasAccepted ? 2 : 1,
    );
  });

  it('comes through a hang, and the post landing just after it was looked for', async () => {
    const scene = await setUp();
    let landLate;
    scene.network.on('send', async ({ carryOut }) => void (landLate = carryOut));
    // On a busy machine an earlier step may time out first.
    while (!landLate) await scene.bot({ HINTERLAND_POST_TIMEOUT: '0.4' }).daily();
    expect(scene.row().problem).toMatch(/^no answer in/);

    if (!canAsk) await landLate();
    scene.network.on('send', async ({ carryOut }) => (await landLate()) && carryOut());
    await scene.bot().daily();
    await scene.bot().daily();
    expect([await scene.count(), scene.row().state]).toEqual([1, canAsk ? 'posted' : 'unknown']);
  });

  it.each([...steps.map((step) => ['after', step]), ['before', 'send']])(
    'comes through kill -9 %s the step "%s"',
    { tags: 'slow' },
    async (when, step) => {
      const scene = await setUp();
      const { child, ended } = postProcess(scene.folder, scene.network.env);
      const kill = async () => void child.kill('SIGKILL');
      scene.network.on(step, when === 'after' ? afterAccepting(kill) : kill);
      child.stdin.end();
      expect((await ended).signal).toBe('SIGKILL');
      if (step === 'hook') expect([await scene.count(), scene.row().state]).toEqual([1, 'posted']);
      else await expectSettled(scene, when === 'after');
    },
  );

  it('is told of a refused secret once, is then left alone, and works when that is mended', async () => {
    const { network, bot, count } = await setUp();
    const wrong = { [network.secret]: `${network.env[network.secret]}-wrong` };
    const [first, second] = [bot(wrong), bot(wrong)];
    await first.daily();
    const calls = network.calls.length;
    await first.tick();
    await second.daily();
    expect(first.log).toMatchObject([{ problem: expect.stringMatching(/^HTTP 401: \w/) }]);
    expect([second.log, network.calls.length]).toEqual([[], calls]);
    expect(second.job.sender.overdue()).toHaveLength(1);

    await bot().tick();
    expect(await count()).toBe(1);
  });
}

/** The archive as it is now, in a folder of its own. */
export function backupOf(archive) {
  const folder = join(scratchFolder(), 'backup');
  backUp(archive, folder, () => {});
  return scratchArchive(folder);
}

/** What a network that can be read back must come through: an outbox that has forgotten a post. */
export function itSurvivesRestoring(start) {
  const TODAY = '2026-12-21';

  /** Yesterday is posted, and it is an hour after today's map was due. */
  async function setUp() {
    const network = await start();
    const archive = scratchArchive();
    const daily = (on, more) => botOn(on, { ...network.env, ...more }).daily();
    setClock('2026-12-20T09:00Z');
    await daily(archive);
    setClock(`${TODAY}T10:00Z`);
    const backUpAt = (step, answer) =>
      new Promise((resolve) =>
        network.on(step, ({ carryOut }) => (resolve(backupOf(archive)), answer ?? carryOut())),
      );
    return { network, archive, daily, backUpAt };
  }

  const withOtherMap = (archive) => {
    archive.publish(TODAY, { ...quickEdition({ seed: 'another' }), png: SMALL_PNG });
    return archive;
  };
  const refusal = () => Response.json({ error: 'Busy' }, { status: 409 });

  it.each([
    ['a backup from before the map was made', ({ archive }) => backupOf(archive), true],
    ['a backup with the post waiting', ({ backUpAt }) => backUpAt('upload'), true],
    ['a backup from the middle of the try', ({ backUpAt }) => backUpAt('send'), true],
    ['a backup from a try that then failed', ({ backUpAt }) => backUpAt('send', refusal()), true],
    ['a backup that chooses another map', ({ archive }) => withOtherMap(backupOf(archive)), false],
    ['an empty data folder', () => scratchArchive(), false],
  ])('is not posted to again from %s', async (_, restore, isSameMap) => {
    const scene = await setUp();
    const { network, archive, daily } = scene;
    const taken = restore(scene);
    await daily(archive);
    setClock(`${TODAY}T10:05Z`);
    await daily(archive);
    const { url } = archive.outbox.get(TODAY, network.id);

    const restored = await taken;
    setClock(`${TODAY}T22:00Z`);
    network.calls.length = 0;
    await daily(restored);
    expect(network.calls).not.toContain('upload');
    expect(restored.outbox.get(TODAY, network.id)).toMatchObject(
      isSameMap
        ? { state: 'posted', url, problem: null }
        : { state: 'posted', url: null, problem: expect.stringContaining(`${url} shows another`) },
    );
    setClock('2026-12-22T09:00Z');
    await daily(restored);
    expect(await network.posts()).toHaveLength(3);
  });

  it("gets today's post from an empty data folder, if it has only yesterday's", async () => {
    const { network, daily } = await setUp();
    await daily(scratchArchive());
    expect(await network.posts()).toHaveLength(2);
  });
}
