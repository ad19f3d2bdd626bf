import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Journey } from '../../site/walk/rules/journey.ts';
import { levelOf } from '../../site/walk/rules/level.ts';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { journeyFrom, KEPT_STEPS, snapshotOf } from '../../site/walk/rules/snapshot.ts';
import { MOST, SavedWalks } from '../../site/walk/storage.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { scaled } from '../support/effort.ts';
import { EAST, go, journeyIn, WEST } from './support.ts';

const locked = () => journeyIn(['1....S.....a...G'], { a: '1' });
const stored = (journey) => JSON.parse(JSON.stringify(snapshotOf(journey)));
const stateOf = ({ trail, steps, score, visited, passed, known, inSight }) => ({
  ...{ trail, steps, score, visited, passed },
  known: known.join(''),
  inSight: [...inSight].join(),
});

describe('a snapshot', () => {
  it.each(KINDS)('of a walk in a %s, taken at any step, goes on to the same end', async (kind) => {
    const level = levelOf(mapToJson(generateMap({ kind, seed: 'saved', size: 'small' })));
    const tour = shortestTour(level).slice(1);
    const property = fc.property(fc.nat(tour.length), (steps) => {
      const journey = new Journey(level);
      for (const cell of tour.slice(0, steps)) journey.stepTo(cell);
      const resumed = journeyFrom(level, stored(journey));
      expect(stateOf(resumed)).toEqual(stateOf(journey));
      for (const cell of tour.slice(steps)) resumed.stepTo(cell);
      expect(resumed.score).toBe(tour.length);
    });
    await fc.assert(property, { seed: 3, numRuns: scaled(4), examples: [[0], [tour.length]] });
  });

  it('stops growing on a long walk, and still counts every step', () => {
    const journey = locked();
    go(journey, WEST, 4);
    for (let lap = 0; lap < KEPT_STEPS; lap++) go(journey, lap % 2 ? WEST : EAST, 2);
    expect(JSON.stringify(snapshotOf(journey)).length).toBeLessThan(KEPT_STEPS + 200);
    const { steps, cell, visited } = journey;
    expect(journeyFrom(journey.level, stored(journey))).toMatchObject({ steps, cell, visited });
  });

  it('in the first format still opens', () => {
    const saved = { from: 5, moves: 'WWW', steps: 3, visited: [1, 0], passed: [], known: 'j9f3a4' };
    const journey = journeyFrom(locked().level, saved);
    expect([journey.cell, journey.steps, journey.nextAim().id]).toEqual([2, 3, 'G']);
  });

  it.each([
    { from: 99 },
    { moves: 'NN' },
    { moves: 'EEEEEEE', steps: 7 },
    { steps: -1 },
    { score: 2 },
    { visited: [7] },
    { passed: [1] },
    { known: 'a15' },
    { known: 'a99999999999999999999' },
  ])('is refused with %j', (change) => {
    const journey = locked();
    go(journey, EAST, 2);
    expect(journeyFrom(journey.level, { ...stored(journey), ...change })).toBeUndefined();
  });

  it('with any field spoilt is refused, or can be walked on', async () => {
    const journey = locked();
    const field = fc.constantFrom(...Object.keys(snapshotOf(journey)));
    const property = fc.property(field, fc.oneof(fc.jsonValue(), fc.nat(20)), (name, value) => {
      expect(journeyFrom(journey.level, value)).toBeUndefined();
      const resumed = journeyFrom(journey.level, { ...stored(journey), [name]: value }) ?? journey;
      expect(resumed.canStand(resumed.cell)).toBe(true);
      expect(resumed.level.map.places).toContain(resumed.nextAim());
    });
    await fc.assert(property, { seed: 3, numRuns: scaled(300) });
  });
});

describe('saved walks', () => {
  function browserStore({ text = null, room = Infinity } = {}) {
    const store = {
      text,
      room,
      getItem: () => store.text,
      setItem(_, value) {
        if (value.length > store.room) throw new DOMException('Full', 'QuotaExceededError');
        store.text = value;
      },
      newPage: () => new SavedWalks(() => store),
    };
    return store;
  }

  it('are shared by two tabs, neither of which undoes the other', () => {
    const store = browserStore();
    const [first, second] = [store.newPage(), store.newPage()];
    first.write([['a', 1]]);
    second.write([['b', 2]]);
    first.write([['a', 3]]);
    expect(['a', 'b'].map((key) => store.newPage().read(key))).toEqual([3, 2]);
  });

  it.each([10, 20_000])(
    'of %i characters stay within the limits, and keep the latest',
    (length) => {
      const store = browserStore();
      const walks = store.newPage();
      for (let map = 0; map < 80; map++) walks.write([[`map ${map}`, 'x'.repeat(length)]]);
      expect(store.text.length).toBeLessThanOrEqual(MOST.characters);
      expect(JSON.parse(store.text).length).toBeLessThanOrEqual(MOST.maps);
      const has = (map) => store.newPage().read(`map ${map}`) !== undefined;
      expect([0, 70, 79].map(has)).toEqual([false, true, true]);
    },
  );

  it('make room in a store that is nearly full', () => {
    const store = browserStore({ room: 30 });
    for (const key of 'abcdef') store.newPage().write([[key, 1]]);
    expect(store.text).toBe('[["f",1],["e",1],["d",1]]');
  });

  it('last as long as the page when one does not fit, and leave no outdated copy', () => {
    const store = browserStore({ text: '[["a",1],["b",2]]', room: 20 });
    const walks = store.newPage();
    walks.write([['a', 'too long for this store']]);
    expect([walks.read('a'), store.text]).toEqual(['too long for this store', '[["b",2]]']);
  });

  it('last as long as the page when storage is blocked', () => {
    const walks = new SavedWalks(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    expect(walks.read('a')).toBeUndefined();
    walks.write([['a', 1]]);
    walks.write([['b', 2]]);
    expect([walks.read('a'), walks.read('b')]).toEqual([1, 2]);
  });

  it('write over whatever nonsense is stored', async () => {
    const property = fc.property(fc.oneof(fc.string(), fc.json()), (text) => {
      const store = browserStore({ text });
      expect(store.newPage().read('a map')).toBeUndefined();
      store.newPage().write([['a map', 1]]);
      expect(store.newPage().read('a map')).toBe(1);
    });
    await fc.assert(property, { seed: 3 });
  });
});
