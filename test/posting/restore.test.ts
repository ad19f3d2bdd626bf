import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { retry, sendAgain } from '../../cli/post-mend.ts';
import { botOn, ORIGIN, SMALL_PNG } from '../support/bot.ts';
import { startBluesky, startMastodon, startX } from '../support/networks/index.ts';
import { afterAccepting, failSendAndLook, FAULTS, json } from '../support/networks/server.ts';
import { backupOf, itSurvivesRestoring, setClock } from '../support/never-twice.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const [YESTERDAY, TODAY] = ['2026-12-20', '2026-12-21'];
const linkTo = (seed, origin = ORIGIN) => `${origin}/map/wilds/v1/${seed}`;

describe('Mastodon', () => itLooksFirst(startMastodon));
describe('Bluesky', { tags: 'slow' }, () => itLooksFirst(startBluesky));
describe('X', { tags: 'slow' }, () => itLooksFirst(startX));

function itLooksFirst(start) {
  itSurvivesRestoring(start);

  describe('is looked at first', () => {
    let network, archive;
    beforeEach(async () => {
      setClock(`${TODAY}T12:00Z`);
      network = await start();
      archive = scratchArchive();
    });
    const publish = (date, seed, theme) =>
      archive.publish(date, { ...quickEdition({ seed, theme }), png: SMALL_PNG });
    const bot = (on = archive, more) => botOn(on, { ...network.env, ...more });
    const context = () => ({ archive, sender: bot().job.sender });
    const count = async () => (await network.posts()).length;
    const row = (on = archive) => on.outbox.get(TODAY, network.id);
    function captions(origin) {
      const file = join(scratchFolder(), 'captions.json');
      writeFileSync(file, JSON.stringify({ origin }));
      return { HINTERLAND_CAPTIONS: file };
    }

    it.each([
      ['a picture with no link', 'Hello', '11:00', { hasImage: true }],
      ['a link to some map, with no picture', linkTo('other'), '11:00', {}],
      ["another gallery's map", linkTo('a', 'https://else.example'), '11:00', { hasImage: true }],
      ["another day's map", linkTo('old'), '11:00', { hasImage: true }],
      ['a map from before the hour', linkTo('other'), '08:30', { hasImage: true }],
      ['word of what is coming', linkTo('new'), '08:30', {}],
      ['a reply', linkTo('new'), '11:00', { hasImage: true, isReply: true }],
      ['a remix of the day', `${linkTo('new')}?style=ink`, '11:00', {}],
      ['a broken link', linkTo('50%off'), '11:00', {}],
    ])("and %s is not taken for the day's post", async (_, text, time, kind) => {
      publish(YESTERDAY, 'old');
      publish(TODAY, 'new');
      setClock(`${TODAY}T${time}Z`);
      network.addOther(text, kind);
      setClock(`${TODAY}T12:00Z`);
      await bot().daily();
      expect(await count()).toBe(1);
    });

    it('and a map that two days share is posted on both', async () => {
      publish(YESTERDAY, 'twin');
      publish(TODAY, 'twin');
      setClock(`${YESTERDAY}T23:00Z`);
      await bot(archive, captions('#date#')).daily();
      setClock(`${TODAY}T09:00Z`);
      await bot(archive, captions('#date#')).daily();
      expect(await count()).toBe(2);
    });

    it('and the post is found behind many others, with new words, address and hour', async () => {
      publish(TODAY, 'Café 城', { biome: 'taiga', season: 'autumn' });
      const backup = backupOf(archive);
      await bot(archive, captions('No link here')).daily();
      setClock(`${TODAY}T20:00Z`);
      for (let later = 0; later < 120; later++) network.addOther(`Post ${later}`);
      const moved = { HINTERLAND_URL: 'https://moved.example.org', HINTERLAND_TIME: '19:00' };
      await bot(backup, moved).daily();
      expect([await count(), row(backup).url]).toEqual([1, row().url]);
    });

    it("and a caption's link to an old map does not hide the post", async () => {
      publish(YESTERDAY, 'old');
      const backup = backupOf(archive);
      publish(TODAY, 'new');
      await bot(archive, captions(`It all began at ${linkTo('old')}`)).daily();
      await bot(backup).daily();
      expect([await count(), row(backup).state]).toEqual([1, 'posted']);
    });

    it('and --retry of an earlier day finds a post that the backup lacks', async () => {
      publish(TODAY, 'new');
      const backup = backupOf(archive);
      await bot().daily();
      archive = backup;
      setClock('2026-12-24T08:00Z');
      await retry(context(), network.id, TODAY);
      await bot().daily();
      expect([await count(), row().state]).toEqual([1, 'posted']);
    });

    it('and a look that fails delays the post until one works', async () => {
      await bot().daily();
      const empty = scratchArchive();
      network.on('find', FAULTS.badGateway, 5);
      for (let run = 0; run < 5; run++) await bot(empty).daily();
      expect(row(empty)).toMatchObject({
        state: 'waiting',
        problem: expect.stringContaining('could not be read'),
      });
      await bot(empty).daily();
      expect([await count(), row(empty).state]).toEqual([1, 'posted']);
    });

    it.each([
      ['always fails', FAULTS.badGateway, 7],
      ['is forbidden', async () => json(403, { error: 'Forbidden' }), 1],
    ])('and a look that %s ends in a post and a warning', async (_, fault, runs) => {
      network.on('find', fault, Infinity);
      for (let run = 1; run < runs; run++) await bot().daily();
      expect(await count()).toBe(0);
      await bot().daily();
      expect([await count(), row().problem]).toEqual([1, expect.stringMatching(/without a look/)]);
    });

    it.each([
      ['an upload that fails', () => network.on('upload', FAULTS.badGateway)],
      ['a post that is lost', () => failSendAndLook(network, FAULTS.cut)],
      ['an answer that is lost', () => failSendAndLook(network, afterAccepting(FAULTS.cut))],
    ])('except for --again, which adds one post despite %s', async (_, spoil) => {
      await bot().daily();
      const first = row().url;
      await sendAgain(context(), network.id);
      spoil();
      for (let run = 0; run < 3; run++) await bot(archive, captions('New words')).daily();
      expect([await count(), row().state]).toEqual([2, 'posted']);
      expect([row().url === first, row().url]).toEqual([false, expect.stringMatching(/^https/)]);
    });
  });
}
