import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeFailure, track } from '../../src/planner/track.ts';
import { Random } from '../../src/random/random.ts';
import { scaled } from '../support/effort.ts';
import { action, fixture, load, names, range, runs } from './support.ts';

const share = (plans, name) =>
  plans.filter((plan) => plan.actions[0].name === name).length / plans.length;

/** Pigeons into fewer holes: hopeless, but only a search can tell. */
const pigeons = (holes) => `
<<type>> >Bird ${names('b', holes + 1)} >Hole ${names('h', holes)}
<<state>> _Housed(Bird) _Taken(Hole)
<<goal>> ${range(holes + 1)
  .map((bird) => `_Housed(b${bird})`)
  .join(' {AND} ')}
<<action>> ${action('House(?b, ?h)', '{UNK}_Housed(?b) {AND} {UNK}_Taken(?h)', '_Housed(?b) _Taken(?h)')}`;

test('a map library gives every world that it allows, and no other', () => {
  const worlds = new Set(runs(fixture('isles'), 100).map(({ facts }) => facts.join(' ')));
  const north =
    '_Climate(ClimateMild) _Climate(ClimateRaw) _Charted() _Shore(ShoreShingle) _Tree(TreePine)';
  const south = '_Climate(ClimateTorrid) _Charted() _Shore(ShoreCoral) _Tree(TreeCoconut)';
  expect(worlds).toEqual(
    new Set([north, south].flatMap((land) => [`${land} _Port(Jetty)`, `${land} _Port(Harbour)`])),
  );
});

test('the ferry crosses, though the goat must come back and moves can go in circles', () => {
  for (const { actions } of runs(fixture('ferry'), 50)) {
    const bank = { Goat: 'Near', Wolf: 'Near', Cabbage: 'Near', ferry: 'Near' };
    for (const { name, args } of actions) {
      for (const mover of name === 'Carry' ? ['ferry', args[0]] : ['ferry']) {
        expect(bank[mover]).toBe(args.at(-2));
        bank[mover] = args.at(-1);
      }
      if (bank.Goat !== bank.ferry) expect([bank.Wolf, bank.Cabbage]).not.toContain(bank.Goat);
    }
    expect(Object.values(bank)).toEqual(['Far', 'Far', 'Far', 'Far']);
  }
});

test('the same seed gives the same plan', () => {
  expect(runs(fixture('ferry'), 20)).toEqual(runs(fixture('ferry'), 20));
});

test('goals near the root of the tree mostly come first, but not always', () => {
  const plans = runs(
    `<<state>> _A() _B() _C() <<goal>> [_B() {AND} _C()] {AND} _A() <<action>>
    ${['A', 'B', 'C'].map((name) => action(`${name}()`, '', `_${name}()`)).join('')}`,
    1000,
  );
  expect(share(plans, 'A')).toBeCloseTo(0.75 + 0.25 / 3, 1);
});

test('weights set the odds between equal actions', () => {
  const plans = runs(
    `<<state>> _A() <<goal>> _A() <<action>>
    ${action('Usual()', '', '_A()')} ${action('Rare()', '', '_A()', 'Weight = 0.25')}`,
    1000,
  );
  expect(share(plans, 'Rare')).toBeCloseTo(0.2, 1);
});

test('backtracks, restarts and remembers until it has proved that no plan exists', () => {
  const [result] = runs(pigeons(4), 1);
  expect(result).toMatchObject({
    reason: 'impossible',
    unmet: [expect.stringContaining('_Housed')],
  });
  expect(result.restarts).toBeGreaterThan(0);
  // Each world with a hole free is given up once: the sum of C(5, k) × C(4, k) for k up to 3.
  expect(result.backtracks).toBe(1 + 20 + 60 + 40);
});

test('stops when its steps are spent', () => {
  expect(runs(pigeons(9), 1, { steps: 300 })[0]).toMatchObject({
    reason: 'out-of-steps',
    steps: 300,
  });
});

test('names only the goal that is out of reach', () => {
  const text = fixture('isles').replace('{AND} _Port(Port)', '{AND} {NOT}_Port(Jetty)');
  const tally = track(load(text), 50, new Random('a'));
  expect(tally).toMatchObject({ runs: 50, solved: 0, failure: { unmet: ['{NOT}_Port(Jetty)'] } });
  expect(describeFailure(tally.failure)).toContain('one that was never set is {UNK}');
});

test('in random domains, finds a valid plan exactly when a plain search does', async () => {
  const FACTS = 6;
  const literal = fc.tuple(fc.nat(FACTS - 1), fc.constantFrom('', '', '{NOT}', '{UNK}'));
  const literals = (minLength, maxLength) =>
    fc.uniqueArray(literal, { minLength, maxLength, selector: ([fact]) => fact });
  const spell = (list) => list.map(([fact, prefix]) => `${prefix}_F${fact}()`).join(' {AND} ');
  const meets = (world, list) => list.every(([fact, prefix]) => world[fact] === prefix);
  const apply = (world, list) => Object.assign([...world], Object.fromEntries(list));
  const domain = fc.array(fc.tuple(literals(0, 2), literals(1, 3)), {
    minLength: 3,
    maxLength: 12,
    size: 'max',
  });
  const outcomes = new Set();

  await fc.assert(
    fc.property(domain, literals(1, 4), (actions, goal) => {
      const start = range(FACTS).map(() => '{UNK}');
      const worlds = new Map([[start.join(), start]]);
      for (const world of worlds.values()) {
        for (const [needs, sets] of actions) {
          if (meets(world, needs)) worlds.set(apply(world, sets).join(), apply(world, sets));
        }
      }
      const [result] = runs(
        `<<state>> ${range(FACTS).map((fact) => `_F${fact}()`)} <<goal>> ${spell(goal)} <<action>>
        ${actions.map(([needs, sets], index) => action(`${index}()`, spell(needs), spell(sets))).join('')}`,
        1,
      );
      outcomes.add(result.reason ?? 'solved');
      expect(result.solved).toBe([...worlds.values()].some((world) => meets(world, goal)));
      if (!result.solved) {
        expect(result.unmet).not.toEqual([]);
        return;
      }
      const end = result.actions.reduce((world, { name }) => {
        expect(meets(world, actions[name][0])).toBe(true);
        return apply(world, actions[name][1]);
      }, start);
      expect(meets(end, goal)).toBe(true);
    }),
    { seed: 1, numRuns: scaled(2000) },
  );
  expect(outcomes).toEqual(new Set(['solved', 'impossible']));
});
