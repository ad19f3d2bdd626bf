// Makes this release's database, with a row of every sort, and a record of what it holds. It never replaces one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Archive } from '../../db/archive.ts';
import { addDays } from '../../jobs/calendar.ts';
import { prepareEdition } from '../../jobs/edition.ts';
import { USUAL_POLICY } from '../../jobs/editor/policy.ts';
import { localMapMaker } from '../../jobs/map-maker.ts';
import manifest from '../../package.json' with { type: 'json' };
import { generateMap } from '../../src/generate.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { makeFolder, removeFolder } from '../support/scratch.ts';
import { contentsOf, HELD_ACCOUNT } from './contents.ts';

const FIRST = '2026-12-01';
const STATES = ['posted', 'missed', 'rejected', 'unknown', 'unclear', 'waiting'];

const folder = makeFolder();
const archive = new Archive(folder);
archive.installation.beginHistory(FIRST);
for (const [day, seed] of [
  [KINDS.length, '霧の谷'],
  [99, 'for later'],
]) {
  const { spec, theme, title } = generateMap({ seed, size: '60x48', difficulty: 'hard' });
  archive.pins.set({ date: addDays(FIRST, day), spec, style: 'night', theme, title });
}
// A day for each kind, and then the pinned one.
for (let day = 0; day <= KINDS.length; day++) {
  const date = addDays(FIRST, day);
  const policy = { ...USUAL_POLICY, kinds: [KINDS[day % KINDS.length]] };
  archive.publish(date, await prepareEdition({ archive, maker: localMapMaker }, policy, date));
}
for (const [day, state] of STATES.entries()) {
  const date = addDays(FIRST, day);
  const at = Date.parse(date);
  archive.outbox.add(date, 'mastodon');
  archive.outbox.save({
    ...archive.outbox.get(date, 'mastodon'),
    state,
    failures: day,
    retryAt: at,
    problem: state === 'posted' ? null : 'There was no answer.',
    url: state === 'posted' ? 'https://social.example/@maps/1' : null,
    sent: { at, account: '1', text: 'Café 🗺', link: 'https://maps.example/', keys: { key: date } },
  });
}
const [network, account] = HELD_ACCOUNT;
archive.holds.set({ network, account, cause: 'refused', until: null, problem: 'It was refused.' });

const name = join(import.meta.dirname, `release-${manifest.version}`);
archive.copyDatabase(`${name}.db`);
writeFileSync(`${name}.json`, `${JSON.stringify(contentsOf(archive))}\n`);
archive.close();
removeFolder(folder);
