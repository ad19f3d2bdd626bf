import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DATABASE_FILE } from '../../db/archive.ts';
import { addDays } from '../../jobs/calendar.ts';
import { prepareEdition } from '../../jobs/edition.ts';
import { USUAL_POLICY } from '../../jobs/editor/policy.ts';
import { localMapMaker } from '../../jobs/map-maker.ts';
import manifest from '../../package.json' with { type: 'json' };
import { scratchArchive, scratchFolder } from '../support/scratch.ts';
import { contentsOf } from './contents.ts';

const RELEASES = readdirSync(import.meta.dirname).flatMap(
  (file) => /^release-(.*)\.db$/.exec(file)?.[1] ?? [],
);

it('has a database made by this release', () => {
  expect(RELEASES).toContain(manifest.version);
});

describe.each(RELEASES)('a database made by release %s', (release) => {
  const name = join(import.meta.dirname, `release-${release}`);
  const stored = JSON.parse(readFileSync(`${name}.json`, 'utf8'));
  const opened = () => {
    const folder = scratchFolder();
    copyFileSync(`${name}.db`, join(folder, DATABASE_FILE));
    return scratchArchive(folder);
  };

  it('opens whole', () => {
    expect(contentsOf(opened())).toMatchObject(stored);
  });

  it('holds the maps that their permalinks still yield', async () => {
    const { days } = opened();
    for (const { date, spec } of stored.days)
      expect(await localMapMaker.describe(spec)).toEqual(days.mapOf(date));
  });

  it('can be searched', () => {
    const { days } = opened();
    for (const { date, title } of stored.days)
      expect(days.find({ words: title }, {}, 9).map((day) => day.date)).toEqual([date]);
  });

  it('takes a new day', async () => {
    const archive = opened();
    const date = addDays(stored.days[0].date, 1);
    const policy = { ...USUAL_POLICY, kinds: ['dungeon'] };
    const edition = await prepareEdition({ archive, maker: localMapMaker }, policy, date);
    expect(archive.publish(date, edition)).toBe(true);
    expect(archive.verdicts.get(date).compared).toHaveLength(stored.days.length);
  });
});
