import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { outlook } from '../../../cli/post-words.ts';
import { Random } from '../../../src/random/random.ts';
import { permalinkOf } from '../../../src/spec/permalink.ts';
import { planTheme } from '../../../src/themes/plan-theme.ts';
import { botOn, ORIGIN, SMALL_PNG } from '../bot.ts';
import { backupOf, setClock } from '../never-twice.ts';
import { quickEdition } from '../quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../scratch.ts';

const TODAY = '2026-12-21';

/** Each facet as the text that it covers and what it stands for. */
export const marksOf = ({ text, facets }) =>
  facets.map(({ index, features: [{ uri, tag, did }] }) => [
    Buffer.from(text).subarray(index.byteStart, index.byteEnd).toString(),
    uri ?? tag ?? did,
  ]);

/** What holds of the stand-in and of a real server alike. */
export function itKnowsBluesky(start) {
  it('marks mentions, links and tags, and shows a long permalink in part', async () => {
    const network = await start();
    const archive = scratchArchive();
    setClock(`${TODAY}T12:00Z`);
    const { theme } = planTheme('wilds', {}, new Random('long'));
    const edition = { ...quickEdition({ seed: 'long', theme }), png: SMALL_PNG };
    archive.publish(TODAY, edition);
    const backup = backupOf(archive);
    const link = ORIGIN + permalinkOf(edition.map.spec);
    const mention = `@${network.env.BLUESKY_HANDLE}`;
    const words = `🏔️ By ${mention}, not @nobody.test: example.org/été. ${'Far away. '.repeat(14)}`;
    const file = join(scratchFolder(), 'captions.json');
    writeFileSync(file, JSON.stringify({ origin: `${words}\\#hex-crawl` }));
    await botOn(archive, { ...network.env, HINTERLAND_CAPTIONS: file }).daily();
    await botOn(backup, network.env).daily();

    const [{ record }, ...others] = await network.posts();
    const label = 'maps.example.org/map/wilds/v1/long?…';
    expect(link.length).toBeGreaterThan(200);
    expect([record.text, record.langs, others]).toEqual([
      `${words}#hex-crawl\n\n${label}`,
      ['en'],
      [],
    ]);
    expect(marksOf(record)).toEqual([
      [mention, network.did],
      ['example.org/été', 'https://example.org/été'],
      ['#hex-crawl', 'hex-crawl'],
      [label, link],
    ]);
  });

  it.each([
    ['before the first login', false],
    ['after it', true],
  ])(
    'says that the account was deactivated %s, and posts once it is back',
    async (_, isLoggedIn) => {
      const network = await start();
      const archive = scratchArchive();
      setClock(`${TODAY}T12:00Z`);
      const bot = botOn(archive, network.env);
      const [account] = bot.job.sender.accounts;
      if (isLoggedIn) await account.connect().check();
      await network.setActive(false);

      await bot.daily();
      const post = archive.outbox.get(TODAY, 'bluesky');
      const problem = 'the account is not active (deactivated)';
      expect(post).toMatchObject({ state: 'waiting', problem });
      expect(outlook(post, account.hold(), 'UTC')).toContain('reactivate');
      await expect(account.connect().check()).rejects.toThrow(problem);
      expect(network.calls).not.toContain('upload');

      await network.setActive(true);
      setClock('2026-12-22T09:00Z');
      await bot.daily();
      expect(await network.posts()).toHaveLength(1);
      expect(network.calls.filter((step) => step === 'login')).toHaveLength(1);
    },
  );
}
