import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { addDays, datesUpTo, dayNumber } from '../../jobs/calendar.ts';
import { fillDays } from '../../jobs/daily.ts';
import { chooseMap, whyChosen } from '../../jobs/editor/choose.ts';
import { USUAL_POLICY } from '../../jobs/editor/policy.ts';
import { ranked } from '../../src/editor/taste.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import {
  quickAssessment,
  quickEdition,
  quickMap,
  quickMapMaker,
} from '../support/quick-map-maker.ts';
import { scratchArchive } from '../support/scratch.ts';

const DATE = '2027-03-14';

/** Publishes the dates in the order given, and gives what failed. */
async function fill(archive, dates, { maker, ...policy } = {}) {
  const failures = [];
  const report = { made: () => {}, failed: (_, error) => failures.push(error.message) };
  const job = {
    archive,
    report,
    maker: { ...quickMapMaker, render: async () => Buffer.from('png'), ...maker },
    policy: { ...USUAL_POLICY, ...policy },
    signal: new AbortController().signal,
  };
  await fillDays(job, () => dates);
  return failures;
}

function pin(archive, date, options) {
  const { spec, theme, title } = quickEdition(options).map;
  archive.pins.set({ date, spec, theme, title, style: 'night' });
}

const kindsOf = (archive) => archive.days.latest().map(({ spec }) => spec.kind);
const twiceRunning = (kinds) => kinds.filter((kind, index) => kind === kinds[index - 1]);
const choose = (archive, maker = quickMapMaker) =>
  chooseMap({ archive, maker }, USUAL_POLICY, DATE);

it(
  'a year has no repeated title, no kind twice running, and every biome and season',
  { tags: 'slow' },
  async () => {
    // So few titles that hundreds of candidates repeat one.
    const titled = (map) => ({ ...map, title: map.spec.seed.replace(/^(.).*?-(\w+).*/, '$1 $2') });
    const maker = {
      assess: async (spec) => titled(quickAssessment(spec)),
      describe: async (spec) => titled(quickMap(spec)),
    };
    const archive = scratchArchive();
    const year = datesUpTo('2027-12-31', 365);
    const backfilledThenDaily = [...year.slice(265), ...year.slice(0, 265).reverse()];
    expect(await fill(archive, backfilledThenDaily, { maker })).toEqual([]);

    const days = archive.days.latest();
    expect(new Set(days.map(({ title }) => title)).size).toBe(365);
    expect(twiceRunning(kindsOf(archive))).toEqual([]);
    const pairings = new Set(days.map(({ spec }) => spec.kind + spec.theme.biome));
    expect(pairings.size).toBe(KINDS.length * TRAITS.biome.length);
    const seasons = ['01-15', '04-15', '07-15', '10-15'].map(
      (day) => archive.days.get(`2027-${day}`).theme.season,
    );
    expect(seasons).toEqual(['winter', 'spring', 'summer', 'autumn']);
    const fields = year.map((date) => archive.verdicts.get(date).candidates);
    expect(fields.filter((field) => field.filter(({ dropped }) => !dropped).length !== 16)).toEqual(
      [],
    );
    expect(
      fields.flat().filter(({ dropped }) => /same title/.test(dropped)).length,
    ).toBeGreaterThan(99);
  },
);

it("keeps to the operator's kinds, styles and hemisphere, across a change of them", async () => {
  const archive = scratchArchive();
  await fill(archive, [DATE], { kinds: ['town'] });
  const [before, after] = [
    datesUpTo(addDays(DATE, -1), 9),
    datesUpTo(addDays(DATE, 9), 9).reverse(),
  ];
  const policy = { kinds: ['cave', 'town'], styles: ['ink'], hemisphere: 'south' };
  await fill(archive, [...before, ...after], policy);
  expect(kindsOf(archive).join(' ')).toMatch(/^(cave town ){9}cave$/);
  expect(archive.days.after(DATE, 9)).toMatchObject(
    Array(9).fill({ style: 'ink', theme: { season: 'autumn' } }),
  );
});

describe('a choice', () => {
  it('is the same each time, and can be made again from its stored verdict', async () => {
    const archive = scratchArchive();
    await fill(archive, datesUpTo(addDays(DATE, -1), 70));
    const { spec, verdict } = await choose(archive);
    await fill(archive, [DATE, addDays(DATE, 1)], { atOnce: 5 });
    expect(archive.days.get(DATE).spec).toEqual(spec);
    expect(archive.verdicts.get(DATE)).toEqual(verdict);
    expect(verdict.compared).toEqual(datesUpTo(addDays(DATE, -1), 60));

    const memory = verdict.compared.map((date) => {
      return { ...archive.days.get(date), daysAway: dayNumber(DATE) - dayNumber(date) };
    });
    const fit = verdict.candidates.filter(({ dropped }) => !dropped);
    expect(
      ranked(
        fit.map((map) => quickAssessment(map.spec)),
        memory,
      ),
    ).toMatchObject(fit);
    expect(whyChosen(archive, DATE)).toMatch(
      /^Chosen from 1\d candidates for [^.]+(\.\d[^.]+)?\.$/,
    );
    expect(whyChosen(archive, addDays(DATE, 2))).toBeUndefined();
  });

  it.each([
    ['is indecent', (map) => ({ ...map, indecency: 'bother' }), 'it has the word "bother"'],
    ['cannot be made', () => Promise.reject(new Error('no land')), 'it could not be made: no land'],
  ])('passes over a favourite that %s', async (_, spoil, dropped) => {
    const archive = scratchArchive();
    const { spec } = await choose(archive);
    const assess = async (asked) =>
      asked.seed === spec.seed ? spoil(quickAssessment(asked)) : quickAssessment(asked);
    const second = await choose(archive, { assess });
    expect(second.spec).not.toEqual(spec);
    expect(second.verdict.candidates.slice(16)).toEqual([{ spec, dropped }]);
  });

  it('publishes nothing rather than something indecent', async () => {
    const archive = scratchArchive();
    const assess = async (spec) => ({ ...quickAssessment(spec), indecency: 'bother' });
    expect(await fill(archive, [DATE], { maker: { assess } })).toEqual([
      expect.stringMatching(/fit to publish.*bother/),
    ]);
    expect(archive.days.dates()).toEqual([]);
  });

  it('has no more candidates in the map maker at once than it is allowed', async () => {
    const counts = { now: 0, most: 0 };
    const assess = async (spec) => {
      counts.most = Math.max(counts.most, ++counts.now);
      await nextTurn();
      counts.now--;
      return quickAssessment(spec);
    };
    await fill(scratchArchive(), [DATE], { maker: { assess }, atOnce: 2 });
    expect(counts.most).toBe(2);
  });

  it('is stored with its day or not at all', async () => {
    const archive = scratchArchive();
    vi.spyOn(archive.verdicts, 'insert').mockImplementation(() => {
      throw new Error('disk full');
    });
    expect(await fill(archive, [DATE])).toEqual(['disk full']);
    expect(archive.days.dates()).toEqual([]);
  });

  it('is made again if another process takes its title meanwhile', async () => {
    const archive = scratchArchive();
    const render = vi.fn(quickMapMaker.render).mockImplementationOnce((spec) => {
      archive.publish('2020-01-01', quickEdition(spec));
      return quickMapMaker.render(spec);
    });
    await fill(archive, [DATE], { maker: { render } });
    expect(new Set(archive.days.latest().map(({ title }) => title)).size).toBe(2);
  });
});

describe('a pin', () => {
  it.each(KINDS)('of a %s is published as it is, between other kinds', async (kind) => {
    const archive = scratchArchive();
    pin(archive, DATE, { kind, seed: 'birthday' });
    expect(whyChosen(archive, DATE)).toBeUndefined();
    await fill(archive, datesUpTo(addDays(DATE, 4), 9).reverse());
    expect(archive.days.get(DATE)).toMatchObject({
      spec: { kind, seed: 'birthday' },
      style: 'night',
    });
    expect(twiceRunning(kindsOf(archive))).toEqual([]);
    expect(whyChosen(archive, DATE)).toBe('Picked by hand for this day.');
    expect([archive.pins.waiting(), archive.pins.remove(DATE)]).toEqual([[], false]);
  });

  it('that comes while the day is being drawn is not lost', async () => {
    const archive = scratchArchive();
    const render = (spec) => {
      pin(archive, DATE, { seed: 'late' });
      return quickMapMaker.render(spec);
    };
    await fill(archive, [DATE], { maker: { render } });
    expect(archive.days.get(DATE).spec.seed).toBe('late');
  });
});
