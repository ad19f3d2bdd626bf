import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ORIGIN } from '../support/bot.ts';
import { itKnowsBluesky } from '../support/networks/bluesky-rules.ts';
import { startPds } from '../support/networks/pds.ts';
import { itPostsOnce, itSurvivesRestoring } from '../support/never-twice.ts';
import { hinterland } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

let pds;
beforeAll(async () => {
  pds = await startPds();
});
afterAll(() => pds?.stop());

describe('a real Bluesky server', () => {
  itPostsOnce(() => pds.newAccount(), ['login', 'find', 'upload', 'send']);
  itSurvivesRestoring(() => pds.newAccount());
  itKnowsBluesky(() => pds.newAccount());

  it('takes a real map and the longest of captions from the command line', async () => {
    const account = await pds.newAccount();
    const folder = scratchFolder();
    const origin = `🏔️ Café \\#cartes #title# ${'très 👩‍👩‍👧 loin '.repeat(60)}`;
    writeFileSync(join(folder, 'captions.json'), JSON.stringify({ origin }));
    const env = { ...account.env, HINTERLAND_URL: ORIGIN, HINTERLAND_CAPTIONS: 'captions.json' };
    const { code, stdout, stderr } = await hinterland(folder, ['daily'], env).ended;
    expect([code, stderr]).toEqual([0, '']);

    const [{ uri, text, image, record }] = await account.posts();
    expect(stdout).toContain(
      uri.replace(/^at:\/\/(.*?)\/.*\//, 'https://bsky.app/profile/$1/post/'),
    );
    const marked = record.facets.map(({ index }) =>
      Buffer.from(text).subarray(index.byteStart, index.byteEnd).toString(),
    );
    const [{ permalink }] = JSON.parse(
      (await hinterland(folder, ['list', '--json'], env).ended).stdout,
    );
    expect(marked).toEqual(['#cartes', permalink]);
    expect(text).toContain('…\n\n');
    expect(image.length).toBeLessThan(1_000_000);
    expect(await sharp(image).metadata()).toMatchObject(record.embed.images[0].aspectRatio);
  });

  it('refreshes a login that has gone stale, and says when the app password is revoked', async () => {
    const account = await pds.newAccount();
    const folder = scratchFolder();
    const doctor = () =>
      hinterland(folder, ['doctor'], { ...account.env, HINTERLAND_URL: ORIGIN }).ended;
    const spoilLogin = () => {
      const file = join(folder, 'data/logins/bluesky.json');
      writeFileSync(
        file,
        readFileSync(file, 'utf8').replace(/("accessJwt":"[^"]*)[^"]{4}"/, '$1AAAA"'),
      );
    };
    expect((await doctor()).stdout).toContain(`as @${account.env.BLUESKY_HANDLE}`);
    spoilLogin();
    expect((await doctor()).code).toBe(0);
    expect(account.calls).toEqual(['login', 'me', 'me', 'refresh', 'me']);

    await account.revoke();
    spoilLogin();
    const { code, stdout } = await doctor();
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/FAIL +Bluesky +HTTP 401.*new app password/),
    ]);
    expect(await account.posts()).toEqual([]);
  });
});
