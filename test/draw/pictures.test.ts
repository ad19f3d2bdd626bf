import { readdirSync } from 'node:fs';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import {
  CASES,
  drawReference,
  fileOf,
  FOLDER,
  hasChanged,
} from '../../scripts/reference-pictures.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/styles/facts.ts';

// Every run draws each kind, and each style, twice over.
const isQuick = ([kind, style]) =>
  [0, 3].includes((STYLES.indexOf(style) + 6 - KINDS.indexOf(kind)) % 6);

for (const each of CASES)
  it(
    `a ${each.join(' in ')} looks as its stored picture does`,
    { tags: isQuick(each) ? [] : ['slow'] },
    async () => {
      const changed = await hasChanged(fileOf(...each), await drawReference(...each));
      expect(changed, 'Run `npm run pictures` to see how it changed.').toBe(false);
    },
  );

it('stores no other picture', () => {
  expect(
    readdirSync(FOLDER)
      .map((name) => `${FOLDER}/${name}`)
      .sort(),
  ).toEqual(CASES.map((each) => fileOf(...each)).sort());
});

it('notices a blot the size of a tree', async () => {
  const file = fileOf('wilds', 'painted');
  const blot = { create: { width: 5, height: 5, channels: 3, background: '#000' } };
  expect(
    await hasChanged(
      file,
      await sharp(file)
        .composite([{ input: blot, left: 9, top: 5 }])
        .removeAlpha()
        .png()
        .toBuffer(),
    ),
  ).toBe(true);
});

it.each(KINDS)('a %s is black on white in ink, and darker by night', async (kind) => {
  const [painted, ink, night] = await Promise.all(
    ['painted', 'ink', 'night'].map(async (style) =>
      (await sharp(fileOf(kind, style)).stats()).channels.map(({ mean }) => mean),
    ),
  );
  expect(Math.max(...ink) - Math.min(...ink)).toBeLessThan(1);
  expect(ink[1]).toBeGreaterThan(150);
  expect(night[1]).toBeLessThan(0.8 * painted[1]);
});
