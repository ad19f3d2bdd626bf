import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { datesUpTo } from '../../jobs/calendar.ts';
import { Random } from '../../src/random/random.ts';
import { scaled } from '../support/effort.ts';
import { quickEdition } from '../support/quick-map-maker.ts';
import { scratchArchive } from '../support/scratch.ts';

const WORDS = ['ash', 'ashford', 'kettle', 'near', 'reef', 'tizcal', 'tizcalpan'];
const KINDS = ['reef', 'cave'];
const BIOMES = ['taiga', 'desert'];

function filledArchive(count) {
  const archive = scratchArchive();
  const random = new Random('days');
  const name = () => `${random.pick(WORDS)} ${random.pick(WORDS)}`;
  const rows = datesUpTo('2027-01-20', count).map((date) => ({
    date,
    kind: random.pick(KINDS),
    biome: random.pick(BIOMES),
    title: name(),
    place: name(),
  }));
  archive.transaction(() => {
    for (const { date, kind, biome, title, place } of random.shuffled(rows)) {
      const { map } = quickEdition({ kind, seed: date, theme: { biome } });
      archive.days.insert(date, 'painted', { ...map, title, places: [{ name: place }] });
    }
  });
  return { days: archive.days, rows };
}

it('finds what reading every day would', async () => {
  const { days, rows } = filledArchive(80);
  const maybe = (values) => fc.constantFrom(undefined, ...values);
  const prefix = fc
    .tuple(fc.constantFrom(...WORDS), fc.integer({ min: 1, max: 9 }))
    .map(([word, length]) => word.slice(0, length));
  const asked = fc.record({
    kind: maybe(KINDS),
    biome: maybe(BIOMES),
    prefixes: fc.array(prefix, { maxLength: 3 }),
    date: fc.constantFrom(...rows.map(({ date }) => date)),
    way: fc.constantFrom('before', 'after'),
  });
  await fc.assert(
    fc.property(asked, ({ kind, biome, prefixes, date, way }) => {
      const wanted = rows.filter(
        (row) =>
          (way === 'before' ? row.date < date : row.date > date) &&
          row.kind === (kind ?? row.kind) &&
          row.biome === (biome ?? row.biome) &&
          [row.title, row.place].some((name) =>
            prefixes.every((start) => ` ${name}`.includes(` ${start}`)),
          ),
      );
      if (way === 'after') wanted.reverse();
      const words = prefixes.join(' ').toUpperCase();
      const found = days.find({ kind, biome, words }, { [way]: date }, 7);
      expect(found.map((day) => day.date)).toEqual(wanted.slice(0, 7).map((row) => row.date));
    }),
    { seed: 1, numRuns: scaled(300) },
  );
});

it.each(['"', '*', 'kind : cave', 'ash OR moon', '\u0301', '\0'])(
  'takes %j as words, not as a query',
  (words) => {
    expect(filledArchive(10).days.find({ words }, {}, 5)).toEqual([]);
  },
);

it('can draw any day at random, and none from an empty archive', () => {
  const { days } = filledArchive(5);
  expect(new Set(Array.from({ length: 300 }, () => days.random().date)).size).toBe(5);
  expect(scratchArchive().days.random()).toBeUndefined();
});
