import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { healthOf } from '../../cli/health.ts';
import { backUp } from '../../db/backup.ts';
import { tryClaim } from '../../db/claims.ts';
import { datesUpTo } from '../../jobs/calendar.ts';
import { publishedCopy } from '../../jobs/images.ts';
import { hinterland, QUICK } from '../support/processes.ts';
import { quickEdition, quickImage } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const DATES = datesUpTo('2026-12-21', 3);

describe('backup', () => {
  it('copies an archive that is in use, and the copy restores it', async () => {
    const folder = scratchFolder();
    const live = scratchArchive(join(folder, 'data'));
    for (const date of DATES) live.publish(date, quickEdition({ seed: date }));
    const [days, { salt }] = [live.days.latest(), live.installation];

    // Days go on being published for as long as the backup runs.
    const more = datesUpTo('2026-01-01', 5000);
    const timer = setInterval(
      () => live.publish(more[0], quickEdition({ seed: more.shift() })),
      20,
    );
    const result = await hinterland(folder, ['backup', 'copies/first']).ended;
    clearInterval(timer);
    expect(result).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(join(folder, 'copies/first'))).toEqual(['hinterland.db', 'images']);

    live.close();
    rmSync(join(folder, 'data'), { recursive: true });
    renameSync(join(folder, 'copies/first'), join(folder, 'data'));
    const restored = scratchArchive(join(folder, 'data'));
    expect([restored.days.latest(3), restored.installation.salt]).toEqual([days, salt]);
    expect(restored.days.dates().length).toBeGreaterThan(3);
    for (const { date, spec } of restored.days.latest()) {
      expect(readFileSync(restored.imageFile(date)).equals(quickImage(spec))).toBe(true);
    }
  });

  it('clears what a killed one left, and nothing else', () => {
    const [folder, archive] = [scratchFolder(), scratchArchive()];
    const drafts = {
      'killed.part-abc123': 'hinterland.db',
      'busy.part-abc123': 'hinterland.db',
      'mine.part-abc123': 'notes',
    };
    for (const [draft, file] of Object.entries(drafts)) {
      mkdirSync(join(folder, draft));
      writeFileSync(join(folder, draft, file), '');
    }
    const release = tryClaim(join(folder, 'busy.part-abc123'), 'backup');
    backUp(archive, join(folder, 'new'), () => {});
    release();
    expect(readdirSync(folder)).toEqual(['busy.part-abc123', 'mine.part-abc123', 'new']);
  });

  it('needs an archive, and overwrites nothing', async () => {
    const folder = scratchFolder();
    expect(await hinterland(folder, ['backup']).ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/no archive in/),
    });
    scratchArchive(join(folder, 'data'));
    mkdirSync(join(folder, 'kept'));
    writeFileSync(join(folder, 'kept/notes'), 'mine');
    expect(await hinterland(folder, ['backup', 'kept']).ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/not empty/),
    });
    expect([readdirSync(folder), readdirSync(join(folder, 'kept'))]).toEqual([
      ['data', 'kept'],
      ['notes'],
    ]);
  });
});

describe('health', () => {
  const schedule = { time: '09:00', timeZone: 'UTC' };

  it.each([
    [[], '2026-12-21T12:00Z', false],
    [['2026-12-21'], '2026-12-21T03:00Z', true],
    [['2026-12-20'], '2026-12-21T09:05Z', true],
    [['2026-12-20'], '2026-12-21T09:11Z', false],
    [['2026-12-20', '2026-12-21'], '2026-12-22T08:59Z', true],
  ])('with %j at %s is %s', (dates, now, ok) => {
    const archive = scratchArchive();
    for (const date of dates) archive.publish(date, quickEdition({ seed: date }));
    expect(healthOf(archive, schedule, new Date(now))).toMatchObject({ ok, stuckPosts: [] });
  });

  it('shows a stuck post, but not what the network said', () => {
    const archive = scratchArchive();
    archive.publish(DATES[0], quickEdition({ seed: 'stuck' }));
    const post = { date: DATES[0], network: 'mastodon', state: 'waiting', failures: 3 };
    const outbox = { stuck: () => [{ ...post, problem: 'private' }] };
    expect(
      healthOf({ days: archive.days, outbox }, schedule, new Date('2026-12-21T12:00Z')),
    ).toEqual({ ok: true, latest: DATES[0], stuckPosts: [post] });
  });
});

it.each([
  ['cut short', (file) => truncateSync(file, 30)],
  ['changed', (file) => writeFileSync(file, readFileSync(file).fill(7, 20, 24))],
  ['emptied', (file) => truncateSync(file)],
])('a cache file that was %s is made again', async (_, damage) => {
  const folder = scratchFolder();
  const archive = scratchArchive(folder);
  const png = await sharp({ create: { width: 800, height: 600, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  archive.publish(DATES[0], { ...quickEdition({ seed: 'cache' }), png });
  const copy = () => publishedCopy({ archive }, archive.days.get(DATES[0]), 'webp', 400);
  const good = await copy();
  const cache = join(folder, 'cache', DATES[0]);
  const file = join(cache, readdirSync(cache)[0]);
  const stored = readFileSync(file);
  damage(file);
  expect(await copy()).toEqual(good);
  expect(readFileSync(file)).toEqual(stored);
});

it('logs a line of JSON for each event in production', { tags: 'slow' }, async () => {
  const { stdout, code } = await hinterland(scratchFolder(), ['daily'], {
    ...QUICK,
    NODE_ENV: 'production',
  }).ended;
  expect([code, stdout.trim().split('\n').map(JSON.parse)]).toMatchObject([
    0,
    [{ level: 'info', event: 'made', spec: { version: expect.any(Number) } }],
  ]);
});
