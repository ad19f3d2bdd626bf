import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { hinterland } from '../support/processes.ts';
import { scratchFolder } from '../support/scratch.ts';

it('draws a different map in each tile of a sheet', { tags: 'slow' }, async () => {
  const folder = scratchFolder();
  const args = [
    'sheet',
    '--count',
    '2',
    '--width',
    '200',
    '--size',
    'small',
    '--style',
    'ink',
    '--out',
    'sheet.webp',
  ];
  expect(await hinterland(folder, args).ended).toMatchObject({ code: 0, stderr: '' });
  const sheet = sharp(join(folder, 'sheet.webp'));
  expect(await sheet.metadata()).toMatchObject({ format: 'webp', width: 424, height: 188 });
  const [first, second] = await Promise.all(
    [8, 216].map((left) =>
      sheet.clone().extract({ left, top: 8, width: 200, height: 150 }).raw().toBuffer(),
    ),
  );
  expect(first.filter((value, at) => Math.abs(value - second[at]) > 40).length).toBeGreaterThan(
    9000,
  );
});

it.each([
  [['--out', 'sheet.svg'], /end it in png, webp, jpg or jpeg/],
  [['--kind', 'moon'], /Unknown kind "moon"/],
  [['--kind', 'cave', '--with', 'topography=canyon'], /Unknown cave trait "topography"/],
  [['--count', '0'], /1 to 200/],
])('refuses %j in one line, and writes nothing', async (args, message) => {
  const folder = scratchFolder();
  const { code, stderr } = await hinterland(folder, ['sheet', ...args]).ended;
  expect([code, stderr.trim().split('\n').length, readdirSync(folder)]).toEqual([1, 1, []]);
  expect(stderr).toMatch(message);
});
