import { expect, it } from 'vitest';
import { datesUpTo } from '../../jobs/calendar.ts';
import { chooseMap } from '../../jobs/editor/choose.ts';
import { USUAL_POLICY } from '../../jobs/editor/policy.ts';
import { dailySeed } from '../../jobs/seeds.ts';
import { quickEdition, quickMapMaker } from '../support/quick-map-maker.ts';
import { scratchArchive } from '../support/scratch.ts';

const TEN_YEARS = datesUpTo('2036-12-31', 3653);

it('gives three plain words that depend on the date and the salt', () => {
  const seeds = TEN_YEARS.map((date) => dailySeed('salt', date));
  expect(seeds.filter((seed) => !/^[a-z]+-[a-z]+-[a-z]+$/.test(seed))).toEqual([]);
  expect(new Set(seeds).size).toBeGreaterThan(3640);
  expect(TEN_YEARS.map((date) => dailySeed('salt', date))).toEqual(seeds);
  expect(TEN_YEARS.filter((date, index) => dailySeed('salu', date) === seeds[index])).toEqual([]);
});

it('passes over a seed that another day has had', async () => {
  const archive = scratchArchive();
  const { salt } = archive.installation;
  const seed = dailySeed(salt, '2026-12-21');
  const edition = quickEdition({ seed });
  archive.publish('2020-01-01', { ...edition, map: { ...edition.map, title: 'Another' } });
  const { verdict } = await chooseMap(
    { archive, maker: quickMapMaker },
    USUAL_POLICY,
    '2026-12-21',
  );
  expect(verdict.candidates.slice(16)).toMatchObject([
    { spec: { seed }, dropped: '2020-01-01 has the same seed' },
  ]);
});
