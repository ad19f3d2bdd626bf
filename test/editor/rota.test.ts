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
const named = (count, stem) => Array.from({ length: count }, (_, index) => `${stem}${index}`);
const isBelow = (kind) => kind.startsWith('below');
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

it.each(run(1, 12, (count) => count))('keeps every rule for %i kinds', (count) => {
  for (let below = 0; below <= count; below++) {
    const kinds = [...named(below, 'below'), ...named(count - below, 'above')];
    const rota = new Rota(kinds, STYLES, new Random(`${below}`), isBelow);
    const cycle = count * CLIMATES.length;
    const slots = run(0, 2 * cycle, (day) => rota.slotOn(day));
    const days = slots.map(({ kind }) => kind);
    const rounds = run(0, CLIMATES.length, (round) =>
      days.slice(round * count, (round + 1) * count),
    );
    for (const round of rounds) expect(round.toSorted()).toEqual(kinds.toSorted());
    if (count > 5) expect(new Set(rounds.map(String)).size).toBeGreaterThan(1);
    expect(new Set(slots.map(({ kind, biomes }) => kind + biomes[0])).size).toBe(2 * cycle);
    expect(twiceRunning(slots.map(climateOf))).toEqual([]);
    const soon = (day) => days.slice(day + 1, day + 1 + Math.floor(count / 2));
    expect(days.filter((kind, day) => soon(day).includes(kind))).toEqual([]);
    if (2 * below <= count) expect(twiceRunning(days.map(isBelow))).not.toContain(true);
  }
});

it.each(run(1, 8, (count) => count))('gives every pairing each of %i styles', (count) => {
  for (const styles of [['painted', ...named(count - 1, 'style')], named(count, 'style')]) {
    for (let kinds = 1; kinds <= 12; kinds++) {
      const rota = new Rota(named(kinds, 'above'), styles, new Random(`${kinds}`), isBelow);
      expect(new Set(run(5, 13, (day) => rota.styleOn(day)))).toEqual(new Set(styles));
      const days = run(0, 13 * kinds * CLIMATES.length, (day) => {
        const slot = rota.slotOn(day);
        return [slot.kind, climateOf(slot), rota.styleOn(day)].join();
      });
      expect(new Set(days).size).toBe(kinds * CLIMATES.length * count);
    }
  }
});

it('has no kind twice running when it takes over from another rota', () => {
  for (const kinds of EVERY_LIST.filter(({ length }) => length > 1)) {
    const rota = rotaOf(kinds);
    for (const last of KINDS) {
      const days = [last];
      for (let day = 0; day < 40; day++) days.push(rota.slotBetween(day, days.at(-1)).kind);
      expect(twiceRunning(days)).toEqual([]);
    }
  }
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
  [STYLES, { painted: 1, ink: 1, night: 1, antique: 1, woodcut: 1, mosaic: 1, oil: 1 }],
  [['painted', 'ink', 'night'], { painted: 5, ink: 1, night: 1 }],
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
