import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Archive } from '../../db/archive.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive, scratchFolder } from '../support/scratch.ts';

const DATE = '2026-12-21';
const first = quickEdition({ seed: 'first', size: 'large', theme: { ground: 'snow' } });
const second = quickEdition({ seed: 'second' });

it('gives a day back whole to another connection', async () => {
  const folder = scratchFolder();
  expect(scratchArchive(folder).publish(DATE, first)).toBe(true);

  const archive = scratchArchive(folder);
  const { spec, theme, title, caption, alt } = first.map;
  const day = { date: DATE, spec, style: 'painted', theme, title, caption, alt };
  expect(archive.days.get(DATE)).toEqual({ ...day, madeAt: expect.any(Number) });
  expect(archive.days.mapOf(DATE)).toEqual(first.map);
  expect(first.png.equals(await archive.readImage(DATE))).toBe(true);
});

it('keeps the first map and image of a day', async () => {
  const archive = scratchArchive();
  archive.publish(DATE, first);
  expect(archive.publish(DATE, second)).toBe(false);
  archive.restoreImage(DATE, second.png);
  expect(archive.days.latest().map(({ spec }) => spec.seed)).toEqual(['first']);
  expect(first.png.equals(await archive.readImage(DATE))).toBe(true);
});

it('commits no row when the image cannot be written', () => {
  const archive = scratchArchive();
  mkdirSync(`${archive.imageFile(DATE)}.part`, { recursive: true });
  expect(() => archive.publish(DATE, first)).toThrow(/EISDIR/);
  expect(archive.days.dates()).toEqual([]);
});

it('takes a day back when the transaction around it fails', async () => {
  const archive = scratchArchive();
  const publishThenFail = () => {
    archive.publish(DATE, first);
    throw new Error('later step');
  };
  expect(() => archive.transaction(publishThenFail)).toThrow('later step');
  expect(archive.publish(DATE, second)).toBe(true);
  expect(second.png.equals(await archive.readImage(DATE))).toBe(true);
});

it.each(['2026-02-30', '2026-1-1', '../today'])('stores nothing under %j', (date) => {
  const archive = scratchArchive();
  expect(() => archive.publish(date, first)).toThrow(/CHECK constraint/);
  expect(archive.hasImage(date)).toBe(false);
});

it('gives each installation a salt of its own', () => {
  expect(scratchArchive().installation.salt).not.toBe(scratchArchive().installation.salt);
});

it('says so when the data folder is a file', () => {
  const file = join(scratchFolder(), 'data');
  writeFileSync(file, '');
  expect(() => new Archive(file)).toThrow(/a file is in the way.*HINTERLAND_DATA/);
});
