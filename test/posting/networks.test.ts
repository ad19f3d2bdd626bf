import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { botOn } from '../support/bot.ts';
import { startBluesky, startDiscord, startMastodon, startX } from '../support/networks/index.ts';
import {
  afterAccepting,
  failSendAndLook,
  FAULTS,
  graphemeCount,
  html,
  json,
} from '../support/networks/server.ts';
import { itPostsOnce, setClock } from '../support/never-twice.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

describe('Mastodon', () =>
  itPostsOnce(startMastodon, ['me', 'find', 'instance', 'upload', 'poll', 'send']));
describe('Bluesky', () => itPostsOnce(startBluesky, ['login', 'find', 'upload', 'send']));
describe('X', () => itPostsOnce(startX, ['me', 'find', 'upload', 'describe', 'send']));
describe('Discord', () => itPostsOnce(startDiscord, ['send', 'hook']));

describe('in particular', () => {
  let folder, archive;
  beforeEach(() => {
    setClock('2026-12-21T12:00Z');
    folder = scratchFolder();
    archive = scratchArchive(folder);
  });
  const daily = (network, more) => botOn(archive, { ...network.env, ...more }).daily();
  const row = ({ id }) => archive.outbox.get('2026-12-21', id);
  const sends = ({ calls }) => calls.filter((step) => step === 'send').length;

  async function loseTheAnswer(network) {
    failSendAndLook(network, afterAccepting(FAULTS.cut));
    await daily(network);
  }

  it.each([startMastodon, startBluesky, startX])(
    'a lost answer is settled in the same run (%#)',
    async (start) => {
      const network = await start();
      network.on('send', afterAccepting(FAULTS.cut));
      await daily(network);
      expect([row(network).state, sends(network)]).toEqual(['posted', 1]);
    },
  );

  it.each([startMastodon, startX])(
    'read-back pages past later posts, hours on (%#)',
    async (start) => {
      const network = await start();
      await loseTheAnswer(network);
      setClock('2026-12-21T20:00Z');
      const { link } = row(network).sent;
      for (let later = 0; later < 120; later++) network.addOther(`See ${link}-${later}`);
      await daily(network, { HINTERLAND_URL: 'https://moved.example.org' });
      expect([row(network).url, sends(network)]).toEqual([expect.stringMatching(/\/[19]000$/), 1]);
    },
  );

  it('nothing is sent again while read-back is failing', async () => {
    const network = await startX();
    failSendAndLook(network, FAULTS.badGateway);
    await daily(network);
    network.on('find', async () => json(200, { errors: [{ detail: 'Over capacity' }] }), 10);
    for (let run = 0; run < 10; run++) await daily(network);
    expect([row(network).state, sends(network)]).toEqual(['unclear', 1]);
  });

  it('a token that may not read back leaves the post to the operator, and holds up no other', async () => {
    const network = await startMastodon({ scopes: ['write'] });
    await loseTheAnswer(network);
    await daily(network);
    expect([row(network).state, sends(network)]).toEqual(['unknown', 1]);
    setClock('2026-12-22T09:00Z');
    await daily(network);
    expect(await network.posts()).toHaveLength(2);
  });

  it("Mastodon's own limit is used", async () => {
    const network = await startMastodon({ characters: 60 });
    await daily(network);
    expect(await network.posts()).toMatchObject([
      { text: expect.stringMatching(/… #maps\n\nhttps:/) },
    ]);
  });

  it.each([200, 404])(
    'a Mastodon that gives no limits, with a %i, has the usual',
    async (status) => {
      const network = await startMastodon();
      network.on('instance', async () => json(status, {}));
      await daily(network);
      expect(row(network).state).toBe('posted');
    },
  );

  const own = { text: 5000, link: undefined, alt: 900, imageBytes: 8e6 };
  const flat = { max_toot_chars: 5000, description_limit: 900, upload_limit: 8e6 };
  const nested = (link) => ({
    statuses: { max_characters: 5000, characters_reserved_per_url: link },
    media_attachments: { description_limit: 900, image_size_limit: 8e6 },
  });
  it.each([
    ['Akkoma', 'oldInstance', { version: '2.7.2 (compatible; Akkoma 3.13)', ...flat }, own],
    ['one that writes numbers as text', 'oldInstance', { ...flat, max_toot_chars: '5000' }, own],
    ['Pleroma', 'instance', { version: '2.7.2 (Pleroma 2.6)', configuration: nested(0) }, own],
    ['Mastodon 3', 'oldInstance', { configuration: nested(23) }, { ...own, link: 23 }],
    ['GoToSocial', 'instance', { configuration: nested(25) }, { ...own, link: 25 }],
  ])('the limits of %s are read', async (_, step, answer, limits) => {
    const network = await startMastodon();
    network.on(step, async () => json(200, answer));
    network.on('instance', async () => json(404, { error: 'Not implemented' }));
    const [account] = botOn(archive, network.env).job.sender.accounts;
    expect(await account.connect().limits()).toEqual(limits);
  });

  it('a post to Akkoma fits with its link counted in full', async () => {
    const network = await startMastodon();
    network.on('instance', async () => html(404));
    network.on('oldInstance', async () => json(200, { max_toot_chars: 130 }));
    await daily(network);
    const [{ text }] = await network.posts();
    expect([text.includes('…'), graphemeCount(text) <= 130]).toEqual([true, true]);
  });

  it.each([
    ['', 'en', 'en'],
    ['pt_br', 'pt-BR', 'pt'],
    ['de_AT.UTF-8', 'de-AT', 'de'],
    ['JA', 'ja', 'ja'],
  ])('posts are marked with the language "%s"', async (given, onBluesky, onMastodon) => {
    const [bluesky, mastodon] = [await startBluesky(), await startMastodon()];
    await daily(bluesky, { ...mastodon.env, HINTERLAND_LANGUAGE: given });
    expect(await bluesky.posts()).toMatchObject([{ record: { langs: [onBluesky] } }]);
    expect(await mastodon.posts()).toMatchObject([{ language: onMastodon }]);
  });

  it.each(['English', 'jp', 'en, fr', 'C'])('"%s" is refused as a language', (given) => {
    expect(() => botOn(archive, { HINTERLAND_LANGUAGE: given })).toThrow('such as en or pt-BR');
  });

  it('a post that is rejected is not sent again', async () => {
    const network = await startMastodon();
    network.on('send', async () => json(422, { error: 'Validation failed: Text is rude' }));
    await daily(network);
    await daily(network);
    expect(row(network)).toMatchObject({
      state: 'rejected',
      problem: 'HTTP 422: Validation failed: Text is rude',
    });
    expect(sends(network)).toBe(1);
  });

  it('a redirect is named, and not followed', async () => {
    const [network, other] = [await startMastodon(), await startMastodon()];
    network.on('instance', async () => html(301, { Location: `${other.url}/api/v2/instance` }));
    await daily(network);
    expect([row(network).problem, other.calls]).toEqual([
      `HTTP 301: it redirects to ${other.url}`,
      [],
    ]);
  });

  it("a server's words are kept to one line, without our secrets", async () => {
    const network = await startDiscord();
    const token = network.env.DISCORD_WEBHOOK_URL.split('/').at(-1);
    network.on('send', async () => json(400, { message: `Bad\n\x1b[2Jtoken ${token}.` }));
    await daily(network);
    expect(row(network).problem).toBe('HTTP 400: Bad [2Jtoken [secret]');
  });

  it('an address that is not a web address is not kept', async () => {
    const network = await startMastodon();
    network.on('send', async () => json(200, { id: '1', url: 'javascript:alert(1)' }));
    await daily(network);
    expect(row(network)).toMatchObject({ state: 'posted', url: null });
  });

  it.each([
    ["a 503's Retry-After", () => html(503, { 'Retry-After': '7200' })],
    [
      "X's daily limit",
      () =>
        json(
          429,
          {},
          {
            'x-rate-limit-reset': Date.now() / 1000 + 60,
            'x-user-limit-24hour-remaining': 0,
            'x-user-limit-24hour-reset': Date.now() / 1000 + 7200,
          },
        ),
    ],
    [
      'a reset by a clock that is a day behind',
      () =>
        json(
          429,
          {},
          {
            date: 'Sun, 20 Dec 2026 12:00:00 GMT',
            'x-rate-limit-reset': Date.parse('2026-12-20T14:00Z') / 1000,
          },
        ),
    ],
  ])('%s is honoured', async (_, answer) => {
    const network = await startX();
    network.on('upload', async () => answer());
    await daily(network);
    setClock('2026-12-21T13:59Z');
    await daily(network);
    expect(network.calls).toEqual(['me', 'find', 'upload']);
    setClock('2026-12-21T14:00Z');
    await daily(network);
    expect(row(network).state).toBe('posted');
  });

  it('Bluesky is logged in to once, and that login is for its owner alone', async () => {
    const network = await startBluesky();
    for (const day of [21, 22, 23]) {
      setClock(`2026-12-${day}T12:00Z`);
      await daily(network);
    }
    expect(network.calls.filter((step) => /login|refresh/.test(step))).toEqual([
      'login',
      'refresh',
      'refresh',
    ]);
    expect(readdirSync(join(folder, 'logins'))).toEqual(['bluesky.json']);
    const modes = ['logins', 'logins/bluesky.json'].map(
      (path) => statSync(join(folder, path)).mode & 0o777,
    );
    expect(modes).toEqual([0o700, 0o600]);
  });

  it.each([
    ['has run out', () => setClock('2027-06-01T12:00Z')],
    ['is damaged', () => writeFileSync(join(folder, 'logins/bluesky.json'), '{"acc')],
  ])('Bluesky is logged in to again if the login %s', { tags: 'slow' }, async (_, spoil) => {
    const network = await startBluesky();
    await daily(network);
    setClock('2026-12-22T12:00Z');
    spoil();
    await daily(network);
    expect(await network.posts()).toHaveLength(2);
  });

  it('Discord gets no mention or preview, keeps its thread, and is linked to', async () => {
    const network = await startDiscord();
    await daily(network, { DISCORD_WEBHOOK_URL: `${network.env.DISCORD_WEBHOOK_URL}?thread_id=5` });
    const [{ payload, query }] = await network.posts();
    expect(payload).toMatchObject({ allowed_mentions: { parse: [] }, flags: 4 });
    expect(query.get('thread_id')).toBe('5');
    expect(row(network).url).toBe('https://discord.com/channels/11/22/301');
  });

  it('a Discord that was never reached is tried again', async () => {
    const network = await startDiscord();
    network.close();
    await daily(network);
    expect(row(network).problem).toMatch(/^cannot reach 127.0.0.1:\d+ \(ECONNREFUSED\)$/);
    expect(row(network).state).toBe('waiting');
  });

  it('a deleted webhook is never called again', async () => {
    const network = await startDiscord();
    network.on('send', async () => json(404, { message: 'Unknown Webhook' }));
    await daily(network);
    setClock('2027-01-21T12:00Z');
    await daily(network);
    expect(network.calls).toEqual(['send']);
  });
});

it('a limit of under a second is waited out at once', async () => {
  const network = await startDiscord();
  network.on('send', async () => network.limited(Date.now() + 300));
  await botOn(scratchArchive(), { ...network.env, HINTERLAND_TIME: '00:00' }).daily();
  expect(await network.posts()).toHaveLength(1);
});
