import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { CLIMATES, Rota, seasonIn } from '../../src/editor/rota.ts';
import { Random } from '../../src/random/random.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/spec/types.ts';
import { TRAITS } from '../../src/themes/traits.ts';

const EVERY_LIST = Array.from({ length: 63 }, (_, bits) =>
  KINDS.filter((_kind, index) => ((bits + 1) >> index) & 1),
);
const rotaOf = (kinds, salt = 'salt', styles = STYLES) => new Rota(kinds, styles, new Random(salt));
const run = (first, count, read) => Array.from({ length: count }, (_, day) => read(first + day));
const climateOf = ({ biomes }) => CLIMATES.findIndex((pair) => pair.includes(biomes[0]));
const twiceRunning = (items) => items.filter((item, index) => item === items[index - 1]);

it('has each biome in one climate', () => {
  expect(CLIMATES.flat().sort()).toEqual([...TRAITS.biome].sort());
});

it('keeps its promises from any first day, for every list of kinds', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer({ min: -200, max: 40_000 }), (salt, first) => {
      for (const kinds of EVERY_LIST) {
        const rota = rotaOf(kinds, salt);
        const cycle = kinds.length * CLIMATES.length;
        const slots = run(first, 2 * cycle, (day) => rota.slotOn(day));
        const pairings = slots.slice(0, cycle).map((slot) => `${slot.kind} ${climateOf(slot)}`);
        expect(new Set(pairings).size).toBe(cycle);
        expect(new Set(slots.map(({ kind, biomes }) => kind + biomes[0])).size).toBe(2 * cycle);
        expect(twiceRunning(slots.map(climateOf))).toEqual([]);
        if (kinds.length > 1) expect(twiceRunning(slots.map(({ kind }) => kind))).toEqual([]);
      }
    }),
    { seed: 7, numRuns: 6 },
  );
});

it('rests a kind for three days, and never stays underground', () => {
  const rota = rotaOf(KINDS);
  const kinds = run(0, 80, (day) => rota.slotOn(day).kind);
  expect(kinds.filter((kind, day) => kinds.slice(day + 1, day + 4).includes(kind))).toEqual([]);
  expect(kinds.join(' ')).not.toMatch(/cave dungeon|dungeon cave/);
});

it('gives way to neighbours of the same kind', () => {
  const rota = rotaOf(KINDS);
  for (let day = 0; day < 36; day++) {
    const own = rota.slotOn(day);
    const [before, after] = [day - 1, day + 1].map((other) => rota.slotOn(other).kind);
    expect(rota.slotBetween(day, before, after)).toEqual(own);
    expect([own.kind, after]).not.toContain(rota.slotBetween(day, own.kind, undefined).kind);
    expect([before, own.kind]).not.toContain(rota.slotBetween(day, undefined, own.kind).kind);
  }
});

it.each([
  [STYLES, { painted: 5, ink: 1, night: 1 }],
  [['painted', 'night'], { painted: 6, night: 1 }],
  [['ink', 'night'], { ink: 4, night: 3 }],
  [['ink'], { ink: 7 }],
])('shares a week among %j', (styles, expected) => {
  const rota = rotaOf(KINDS, 'salt', styles);
  const week = Map.groupBy(
    run(20_000, 7, (day) => rota.styleOn(day)),
    (style) => style,
  );
  expect(Object.fromEntries([...week].map(([style, days]) => [style, days.length]))).toEqual(
    expected,
  );
});

it('follows the calendar in either hemisphere', () => {
  const year = (hemisphere) => run(1, 12, (month) => seasonIn(month, hemisphere).slice(0, 2));
  expect(year('north').join(' ')).toBe('wi wi sp sp sp su su su au au au wi');
  expect(year('south').join(' ')).toBe('su su au au au wi wi wi sp sp sp su');
});
