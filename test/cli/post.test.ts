import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { addDays, wallClock } from '../../jobs/calendar.ts';
import { CAPTION, NO_DEFAULTS, ORIGIN, SMALL_PNG } from '../support/bot.ts';
import {
  countsOn,
  envOf,
  startAll,
  startDiscord,
  startMastodon,
} from '../support/networks/index.ts';
import { FAULTS, json } from '../support/networks/server.ts';
import { hinterland, noonZone } from '../support/processes.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const today = wallClock(new Date(), noonZone()).date;
const yesterday = addDays(today, -1);

/** A folder with two days' maps, and a way to run commands in it that shows no secret. */
function installation(networks) {
  const folder = scratchFolder();
  const archive = scratchArchive(join(folder, 'data'));
  for (const date of [yesterday, today]) {
    const edition = quickEdition({ seed: date });
    const map = { ...edition.map, caption: `${CAPTION} `.repeat(9).trim() };
    archive.publish(date, { ...edition, map, png: SMALL_PNG });
  }
  const env = { HINTERLAND_URL: ORIGIN, ...NO_DEFAULTS, ...envOf(networks) };
  async function run(line, more) {
    const result = await hinterland(folder, line.split(' '), { ...env, ...more }).ended;
    const seen =
      result.stdout + result.stderr + readFileSync(join(folder, 'data/hinterland.db-wal'));
    for (const network of networks) expect(seen).not.toContain(network.env[network.secret]);
    return result;
  }
  return { folder, archive, run };
}

it('doctor, a dry run and a backfill post nothing, and daily posts what the dry run showed', async () => {
  const networks = await startAll();
  const { folder, archive, run } = installation(networks);
  writeFileSync(
    join(folder, 'words.json'),
    '{ "origin": ["#title# \\\\##biome# #caption#", "#caption#"] }',
  );
  const env = { HINTERLAND_CAPTIONS: 'words.json' };

  const doctor = await run('doctor', env);
  expect([doctor.code, doctor.stdout.match(/^ok .*Posts go out as/gm).length]).toEqual([0, 4]);
  const shown = await run('post --dry-run', env);
  expect((await run('backfill --days 2')).code).toBe(0);
  expect([await countsOn(networks), archive.outbox.since('')]).toEqual([[0, 0, 0, 0], []]);

  expect(await run('daily', env)).toMatchObject({ code: 0, stderr: '' });
  const sections = shown.stdout.split(/^== .* ==\n/m).slice(1);
  for (const [index, network] of networks.entries()) {
    const [{ text, alt, image }, ...others] = await network.posts();
    expect([sections[index].split('\n\nLength')[0], others]).toEqual([text, []]);
    expect(sections[index]).toMatch(new RegExp(`, ${image.length} of .* bytes\n.*: ${alt}`));
  }
  expect((await run('post --status')).stdout.match(/ posted +https:/g)).toHaveLength(4);
});

describe('an unknown post', () => {
  async function lost() {
    const network = await startDiscord();
    network.on('send', FAULTS.badGateway);
    const { run, archive } = installation([network]);
    const { code, stderr } = await run('daily');
    expect([code, stderr]).toEqual([1, expect.stringContaining('--mark-posted discord')]);
    return { network, run, archive };
  }

  it('is sent again only when its network is named', { tags: 'slow' }, async () => {
    const { network, run } = await lost();
    expect([(await run('post --retry')).code, await countsOn([network])]).toEqual([1, [0]]);
    expect([(await run('post --retry Discord')).code, await countsOn([network])]).toEqual([0, [1]]);
    expect((await run(`post --retry discord --date ${today}`)).stdout).toContain('Already posted');
    expect(await countsOn([network])).toEqual([1]);
  });

  it('can be marked as posted', { tags: 'slow' }, async () => {
    const { network, run, archive } = await lost();
    const url = 'https://discord.com/channels/1/2/3';
    expect((await run(`post --mark-posted discord --url ${url}`)).code).toBe(0);
    expect((await run('daily')).code).toBe(0);
    expect([archive.outbox.postedOn(today)[0].url, network.calls]).toEqual([url, ['send']]);
  });
});

it('--retry lifts a refusal, and with a date posts an earlier day', { tags: 'slow' }, async () => {
  const network = await startMastodon();
  network.on('upload', async () => json(403, { error: 'Your login is currently disabled' }));
  const { run } = installation([network]);
  expect((await run('daily')).stderr).toMatch(/currently disabled.*MASTODON_TOKEN/);
  expect((await run(`post --retry mastodon --date ${yesterday}`)).code).toBe(0);
  expect(await countsOn([network])).toEqual([2]);
});

it(
  'a day that the outbox has forgotten is not posted again, except by --again',
  { tags: 'slow' },
  async () => {
    const networks = await startAll();
    await installation(networks).run('daily');
    const { run } = installation(networks);
    await run(`post --mark-posted discord --date ${today}`);
    const { code, stdout, stderr } = await run('daily');
    expect([code, stderr, await countsOn(networks)]).toEqual([0, '', [1, 1, 1, 1]]);
    expect(stdout.match(/already has this day's post \(https:/g)).toHaveLength(3);
    expect(stdout).not.toContain('Posted to');

    for (const id of ['mastodon', 'bluesky', 'discord']) {
      expect(await run(`post --again ${id}`)).toMatchObject({ code: 0, stderr: '' });
    }
    expect(await run('post --again x')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('refused as a duplicate'),
    });
    expect(await countsOn(networks)).toEqual([2, 2, 1, 2]);
    expect((await run('post --status')).stdout.match(/ posted +https:/g)).toHaveLength(4);
  },
);

it(
  'a look that fails, and a post made without one, are both reported',
  { tags: 'slow' },
  async () => {
    const network = await startMastodon({ scopes: ['write'] });
    network.on('me', FAULTS.badGateway);
    const { run } = installation([network]);
    expect(await run('daily')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/could not be read first: HTTP 502.*--again mastodon/),
    });
    const warning = /without a look for an earlier post \(HTTP 403: .*scopes\)/;
    expect(await run('daily')).toMatchObject({ code: 0, stderr: expect.stringMatching(warning) });
    expect((await run('post --status')).stdout).toMatch(warning);
  },
);

it.each([
  [403, ['read:accounts', 'read:statuses'], /^ok +Mastodon +Posts go out as @maps, if the token/m],
  [200, ['read'], /^ok +Mastodon/m],
  [403, ['read:accounts'], /^FAIL +Mastodon +the token lacks read:statuses/m],
])(
  'doctor tries a token whose scopes are not listed (%i, %j)',
  { tags: 'slow' },
  async (status, scopes, verdict) => {
    const network = await startMastodon({ scopes: ['write', ...scopes] });
    network.on('app', async () => json(status, {}));
    expect((await installation([network]).run('doctor')).stdout).toMatch(verdict);
  },
);

it('each fault and warning of a captions file gets a line', async () => {
  const { folder, run } = installation([]);
  const tried = async (origin) => {
    writeFileSync(join(folder, 'words.json'), JSON.stringify({ origin }));
    const { code, stderr } = await run('post --dry-run', { HINTERLAND_CAPTIONS: 'words.json' });
    return [code, stderr.match(/^hinterland: \S*words\.json:1:\d+: /gm).length];
  };
  expect(await tried(['a #b', 'c {img d}'])).toEqual([0, 2]);
  expect(await tried(['a #b', '#c#', '#d#'])).toEqual([1, 3]);
});

it('doctor names every problem', async () => {
  const networks = [await startMastodon({ scopes: ['write'] }), await startDiscord()];
  networks[1].close();
  const { folder, run } = installation(networks);
  writeFileSync(join(folder, 'words.json'), '{\n"origin": "#nope# #title.nope#" }');
  const { code, stdout } = await run('doctor', {
    X_API_KEY: 'key',
    HINTERLAND_CAPTIONS: 'words.json',
  });
  expect([code, ...stdout.match(/^FAIL.*/gm)]).toEqual([
    1,
    expect.stringContaining('Set X_API_SECRET, X_ACCESS_TOKEN and X_ACCESS_SECRET'),
    expect.stringContaining('words.json:2:11: unknown symbol'),
    expect.stringContaining('words.json:2:11: unknown modifier'),
    expect.stringContaining('lacks read:statuses read:accounts'),
    expect.stringContaining('cannot reach 127.0.0.1'),
  ]);
});

it.each([
  [{ HINTERLAND_URL: '' }, 'Set HINTERLAND_URL'],
  [{ BLUESKY_HANDLE: 'maps.test' }, 'Set BLUESKY_APP_PASSWORD'],
  [{ HINTERLAND_CAPTIONS: 'lost.json' }, 'Check HINTERLAND_CAPTIONS'],
])('with %j daily posts nothing, and says why', { tags: 'slow' }, async (env, advice) => {
  const network = await startMastodon();
  const { code, stderr } = await installation([network]).run('daily', env);
  expect([code, stderr, network.calls]).toEqual([1, expect.stringContaining(advice), []]);
});

it.each([
  ['post', /No account is set up/],
  ['post --retry mastadon', /Unknown network "mastadon": choose mastodon/],
  ['post --dry-run --retry', /cannot be used with/],
])('"%s" gets one line, and writes nothing', { tags: 'slow' }, async (line, message) => {
  const folder = scratchFolder();
  const { code, stderr } = await hinterland(folder, line.split(' '), NO_DEFAULTS).ended;
  expect([code, stderr, readdirSync(folder)]).toEqual([1, expect.stringMatching(message), []]);
});
