import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Journey } from '../../site/walk/rules/journey.ts';
import { levelOf } from '../../site/walk/rules/level.ts';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { Pilot } from '../../site/walk/rules/pilot.ts';
import { narrationOf } from '../../site/walk/rules/words.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { flood } from '../../src/grid/search.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { DIFFICULTIES } from '../../src/spec/types.ts';
import { scaled, SEEDS } from '../support/effort.ts';
import { placesReached } from '../support/walker.ts';
import { run } from './support.ts';

const levelFor = (options) => levelOf(mapToJson(generateMap(options)));

/** Whether a walker who knows only the JSON reaches the goal without ever using this key. */
function isDoneWithout(json, key, shut = json.gates) {
  const reached = placesReached(json, shut);
  const still = shut.filter(({ needs }) => needs.some((id) => id === key || !reached.includes(id)));
  if (still.length < shut.length) return isDoneWithout(json, key, still);
  return reached.includes(json.places.find(({ role }) => role === 'goal').id);
}

/** Walks to wherever the needle points, until the goal. Gives the places that it pointed at. */
function followNeedle(journey) {
  const { grid, map } = journey.level;
  const aims = [];
  while (journey.score === undefined && aims.length < map.places.length) {
    const aim = journey.nextAim();
    aims.push(aim);
    const { steps } = flood(grid, [grid.cellAt(aim.x, aim.y)], (cell) => journey.canStand(cell));
    for (let left = steps[journey.cell] - 1; left >= 0; left--)
      grid.neighbours(journey.cell, (next) => steps[next] === left && journey.stepTo(next));
  }
  return aims;
}

/** Par by another road: try every order of the keys, carrying the cost of standing on each cell of the last. */
function parByOrders({ grid, map, walkable, gates, gateAt, placeAt, start, goal }) {
  const keys = [...new Set(gates.flatMap(({ needs }) => needs))].filter((key) => key !== start);
  const search = (standing, held) => {
    const open = (cell) =>
      walkable[cell] && (gates[gateAt[cell]]?.needs.every((key) => held.includes(key)) ?? true);
    const costs = new Float64Array(grid.size).fill(Infinity);
    const queues = [];
    for (const [cell, cost] of standing) (queues[cost] ??= []).push(cell);
    for (let cost = 0; cost < queues.length; cost++) {
      for (const cell of queues[cost] ?? []) {
        if (costs[cell] < Infinity) continue;
        costs[cell] = cost;
        grid.neighbours(cell, (next) => open(next) && (queues[cost + 1] ??= []).push(next));
      }
    }
    const at = (place) =>
      grid
        .cells((cell) => map.places[placeAt[cell]] === place && costs[cell] < Infinity)
        .map((cell) => [cell, costs[cell]]);
    const onward = keys.filter((key) => !held.includes(key) && at(key).length > 0);
    return Math.min(
      ...at(goal).map(([, cost]) => cost),
      ...onward.map((key) => search(at(key), [...held, key])),
    );
  };
  return search([[grid.cellAt(start.x, start.y), 0]], [start]);
}

it.each([
  ['dungeon', 'w9'],
  ['cave', 'w3'],
])('the needle passes over the key to the side vault of %s %s', (kind, seed) => {
  const level = levelFor({ kind, seed });
  const spare = level.gates
    .flatMap(({ needs }) => needs)
    .filter((key) => !level.keys.includes(key));
  expect(spare).toHaveLength(1);
  expect(followNeedle(new Journey(level))).not.toContain(spare[0]);
});

describe.each(KINDS)('walking a %s map', (kind) => {
  const levels = Array.from({ length: Math.ceil(SEEDS / 10) }, (_, seed) =>
    levelFor({ kind, seed, size: 'small', difficulty: DIFFICULTIES[seed % 3] }),
  );

  it('can be done in par, which no order of the keys beats', () => {
    for (const level of levels) {
      const tour = shortestTour(level);
      const journey = new Journey(level);
      const narrations = tour
        .slice(1)
        .flatMap((cell) => journey.stepTo(cell).map((what) => narrationOf(journey, what)));
      expect(journey.trail).toEqual(tour);
      expect(journey.score).toBe(parByOrders(level));
      expect(journey.passed.size).toBeGreaterThan(0);
      expect(narrations.filter(({ heading, text }) => !heading || !text)).toEqual([]);
    }
  });

  it('is finished by following the needle, which points at no key that the goal can do without', () => {
    const more = Array.from({ length: Math.ceil(SEEDS / 5) }, (_, seed) =>
      levelFor({ kind, seed: `w${seed}` }),
    );
    for (const level of [...levels, ...more]) {
      const journey = new Journey(level);
      const needless = followNeedle(journey).filter(
        (aim) => aim !== level.goal && isDoneWithout(level.map, aim.id),
      );
      expect(needless, level.map.spec.seed).toEqual([]);
      expect(journey.score).toBeGreaterThan(0);
      expect(level.keys.filter((key) => !journey.visited.has(key))).toEqual([]);
    }
  });

  it('comes to rest after any tap, on or off the map, having trodden only open ground', async () => {
    const share = fc.double({ min: -0.2, max: 1.2, noNaN: true });
    const taps = fc.array(fc.tuple(share, share), { minLength: 3, maxLength: 4 });
    const property = fc.property(fc.nat(levels.length - 1), taps, (index, spots) => {
      const journey = new Journey(levels[index]);
      const pilot = new Pilot(journey);
      for (const [x, y] of spots) {
        pilot.headFor([x * journey.level.grid.width, y * journey.level.grid.height]);
        run(journey, pilot, 6000);
        expect(pilot.underWay).toBe(false);
      }
      expect(
        journey.trail.filter((cell) => !journey.canStand(cell) || !journey.known[cell]),
      ).toEqual([]);
    });
    await fc.assert(property, { seed: 8, numRuns: scaled(4) });
  });
});
