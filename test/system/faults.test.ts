import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { datesUpTo } from '../../jobs/calendar.ts';
import { Random } from '../../src/random/random.ts';
import { launchInTest, noonZone, ROOT } from '../support/processes.ts';
import { quickImage } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

/** Runs shell lines whose data folder is a real disk of this size, which only they can see. */
async function onOwnDisk(size, lines) {
  const script = `mkdir data && mount -t tmpfs -o size=${size} tmpfs data || exit 9
    hinterland() { "$NODE" "$BIN" "$@"; echo "$1 exits $?"; }
    ${lines}`;
  const env = {
    NODE: process.execPath,
    BIN: join(ROOT, 'bin/hinterland.js'),
    HINTERLAND_TIMEZONE: noonZone(),
  };
  const result = await launchInTest(
    'unshare',
    ['--map-root-user', '--mount', 'bash', '-c', script],
    { cwd: scratchFolder(), env },
  ).ended;
  expect(result.code, result.stderr).toBe(0);
  return result;
}

it('a full disk is reported, spoils nothing, and the day is made once there is room', async () => {
  const { stdout, stderr } = await onOwnDisk(
    '400k',
    `hinterland daily; hinterland list --json; echo "images: $(ls data/images)"
     mount -o remount,size=50m data; hinterland daily; hinterland list --json | grep -c '"permalink"'`,
  );
  expect(stderr).toMatch(
    /^hinterland: Could not make the map for .*(no space left|disk is full).*\n$/,
  );
  expect(stdout).toMatch(/^daily exits 1\n\[\]\nlist exits 0\nimages: \n.*\ndaily exits 0\n1\n$/);
});

it('a read-only data folder is refused in one line, and is whole afterwards', async () => {
  const { stdout, stderr } = await onOwnDisk(
    '50m',
    `hinterland daily; mount -o remount,ro data; hinterland backfill --days 2
     mount -o remount,rw data; hinterland list --json | grep -c '"permalink"'`,
  );
  expect(stderr).toMatch(/^hinterland: Cannot open .*can be written to.*\n$/);
  expect(stdout).toMatch(/daily exits 0\nbackfill exits 1\n1\n$/);
});

it('200 kills at random moments lose and double no day', async () => {
  const folder = scratchFolder();
  const archive = scratchArchive(folder);
  const random = new Random('kills');
  const reported = [];
  const fill = async (days, killAfterMs) => {
    const running = launchInTest(process.execPath, [
      'test/support/fill-process.ts',
      folder,
      `${days}`,
    ]);
    await expect.poll(() => running.output.stdout, { interval: 10 }).toBe('ready\n');
    running.child.stdin.end();
    if (killAfterMs !== undefined)
      await sleep(killAfterMs).then(() => running.child.kill('SIGKILL'));
    const result = await running.ended;
    reported.push(...(result.stdout.match(/\d{4}-\d\d-\d\d/g) ?? []));
    return result;
  };

  for (let kills = 0; kills < 200; kills++) {
    const killed = await fill(archive.days.dates().length + 500, random.between(0, 150));
    expect(killed).toMatchObject({ signal: 'SIGKILL', stderr: '' });
  }
  // Or the kills all fell before any work began.
  expect(reported.length).toBeGreaterThan(20);
  const days = archive.days.dates().length + 2;
  expect(await fill(days)).toMatchObject({ code: 0, stderr: '' });

  expect(archive.days.dates()).toEqual(datesUpTo('2026-12-21', days));
  expect(new Set(reported).size).toBe(reported.length);
  expect(readdirSync(join(folder, 'images'))).toHaveLength(days);
  for (const { date, spec } of archive.days.latest()) {
    expect(readFileSync(archive.imageFile(date)).equals(quickImage(spec)), date).toBe(true);
  }
}, 1_200_000);
