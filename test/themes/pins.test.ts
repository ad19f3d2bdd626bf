import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ORDER, WILDS_V1 } from '../../src/kinds/wilds/plan.ts';
import { after } from '../../src/planner/choice.ts';
import { holds } from '../../src/planner/condition.ts';
import { loadLibrary } from '../../src/planner/library.ts';
import { Random } from '../../src/random/random.ts';
import { planTheme } from '../../src/themes/plan-theme.ts';
import { declareTraits, factOf } from '../../src/themes/trait-facts.ts';
import { TraitPlanner } from '../../src/themes/trait-planner.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import { scaled } from '../support/effort.ts';
import { faultsOf } from './coherence.ts';

const themeOf = (pins, random) => planTheme('wilds', pins, random).theme;
const TRAIT_NAMES = Object.keys(TRAITS);

/** Every theme of the library, by trying every action without the planner. Size is left out: it is free. */
function everyTheme() {
  const library = loadLibrary([WILDS_V1.library]);
  const waysTo = (trait, value) => {
    const id = library.factIds.get(factOf(trait, value));
    return library.actions.filter(({ effects }) => effects.some(({ fact }) => fact === id));
  };
  const turns = ORDER.filter((trait) => trait !== 'size').map((trait) =>
    TRAITS[trait].map((value) => ({ trait, value, ways: waysTo(trait, value) })),
  );
  const themes = [];
  const theme = {};
  const visit = (world, turn) => {
    for (const { trait, value, ways } of turns[turn]) {
      const action = ways.find(({ precondition }) => holds(precondition, world));
      if (!action) continue;
      theme[trait] = value;
      if (turn + 1 < turns.length) visit(after(world, action), turn + 1);
      else themes.push({ ...theme });
    }
  };
  visit(library.start, 0);
  return themes;
}

const themes = everyTheme();
/** For each pin, the themes that have it, as the bits of one number. */
const bits = Object.fromEntries(
  Object.entries(TRAITS).flatMap(([trait, values]) => {
    const column = themes.map((theme) => theme[trait]);
    return values.map((value) => {
      const digits = Buffer.alloc(themes.length, '0');
      for (let index = 0; index < column.length; index++) {
        if (trait === 'size' || column[index] === value) digits[index]++;
      }
      return [`${trait}=${value}`, BigInt(`0b${digits}`)];
    });
  }),
);
const exists = (pins) => pins.reduce((common, pin) => common & bits[pin], -1n) !== 0n;
const subsetsOf = (items) =>
  items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

function expectThemeOrSmallestConflict(pins, seed) {
  const named = Object.entries(pins).map((pin) => pin.join('='));
  if (exists(named)) {
    const theme = themeOf(pins, new Random(seed));
    expect(theme).toMatchObject(pins);
    expect(faultsOf(theme)).toEqual([]);
    return;
  }
  let blamed = [];
  try {
    themeOf(pins, new Random(seed));
  } catch (error) {
    blamed = error.message.match(/\w+=[\w-]+/g);
  }
  expect(named).toEqual(expect.arrayContaining(blamed));
  expect(exists(blamed)).toBe(false);
  expect(subsetsOf(named).filter((set) => set.length < blamed.length && !exists(set))).toEqual([]);
}

test('every theme that the library can make is coherent', () => {
  expect(themes.length * TRAITS.size.length).toMatchInlineSnapshot(`2893188`);
  expect(themes.flatMap(faultsOf).slice(0, 5)).toEqual([]);
});

test('any one pin can be had', () => {
  expect(Object.keys(bits).filter((pin) => !exists([pin]))).toEqual([]);
});

test('pins give a theme exactly when one exists, and otherwise the fewest that conflict', async () => {
  const someTheme = fc.nat(themes.length - 1).map((index) => ({ ...themes[index], size: 'large' }));
  const someTraits = fc.shuffledSubarray(TRAIT_NAMES, { minLength: 1, maxLength: 10 });
  await fc.assert(
    fc.property(someTheme, someTheme, someTraits, fc.nat(3), (one, other, traits, borrowed) => {
      const pins = traits.map((trait, index) => [trait, (index < borrowed ? other : one)[trait]]);
      expectThemeOrSmallestConflict(Object.fromEntries(pins), traits.join());
    }),
    { seed: 1, numRuns: scaled(500) },
  );
});

test('pinning what the seed chose anyway, or the size, changes nothing else', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.shuffledSubarray(TRAIT_NAMES), (seed, traits) => {
      const theme = themeOf({}, new Random(seed));
      const pins = Object.fromEntries(traits.map((trait) => [trait, theme[trait]]));
      expect(themeOf({ ...pins, size: 'small' }, new Random(seed))).toEqual({
        ...theme,
        size: 'small',
      });
    }),
    { seed: 1, numRuns: scaled(200) },
  );
});

test('a theme with every trait is taken as it is', () => {
  const odd = { ...themeOf({}, new Random('a')), biome: 'polar', trees: 'cactus' };
  expect(planTheme('wilds', odd, new Random('b'))).toEqual({ theme: odd, decisions: [] });
});

test('the decisions account for every trait', () => {
  const { theme, decisions } = planTheme('wilds', { trees: undefined }, new Random('a'));
  expect(decisions.map(({ facts }) => facts[0]).sort()).toEqual(
    Object.entries(theme)
      .map((pin) => factOf(...pin))
      .sort(),
  );
});

test.each([
  [
    { size: 'small', ground: 'snow', trees: 'palm' },
    'no theme has ground=snow and trees=palm together',
  ],
  [{ biome: 'tiaga' }, 'unknown biome "tiaga"; did you mean "taiga"?'],
  [{ size: 'vast' }, 'unknown size "vast"; choose from small, medium, large'],
  [{ tree: 'palm' }, 'unknown trait "tree"; did you mean "trees"?'],
  [{ constructor: 'palm' }, 'unknown trait "constructor"'],
])('%j is refused', (pins, message) => {
  expect(() => themeOf(pins, new Random('a'))).toThrow(message);
});

test('other traits and libraries plan the same way', () => {
  const table = { rock: ['lime-stone', 'lava'], 'water-level': ['low', 'high'] };
  const plan = (pins, effect) => {
    const text = `${declareTraits(table)} <<goal>> _Rock(Rock) <<action>> Action = Dig() Effect = ${effect} <ACT_END>`;
    return new TraitPlanner(table, loadLibrary([{ file: 'caves', text }])).plan(
      pins,
      new Random('a'),
    ).theme;
  };
  const both = '_Rock(RockLimeStone) _WaterLevel(WaterLevelHigh)';
  expect(plan({}, both)).toEqual({ rock: 'lime-stone', 'water-level': 'high' });
  expect(() => plan({ rock: 'lava' }, both)).toThrow('no theme has rock=lava');
  expect(() => plan({}, '_Rock(RockLava)')).toThrow('sets no water-level');
  expect(() => plan({}, `${both} _Rock(RockLava)`)).toThrow('sets rock to both');
});
