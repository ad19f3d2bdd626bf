import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Journey } from '../../site/walk/rules/journey.ts';
import { levelOf } from '../../site/walk/rules/level.ts';
import { shortestTour } from '../../site/walk/rules/par.ts';
import { Pilot } from '../../site/walk/rules/pilot.ts';
import { taleOf } from '../../site/walk/rules/words.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { flood } from '../../src/grid/search.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { DIFFICULTIES } from '../../src/spec/types.ts';
import { SEEDS } from '../support/every-kind.ts';
import { run } from './support.ts';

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

describe.each(KINDS)('walking a %s map', (kind) => {
  const levels = Array.from({ length: Math.ceil(SEEDS / 10) }, (_, seed) =>
    levelOf(
      mapToJson(generateMap({ kind, seed, size: 'small', difficulty: DIFFICULTIES[seed % 3] })),
    ),
  );

  it('can be done in par, which no order of the keys beats', () => {
    for (const level of levels) {
      const tour = shortestTour(level);
      const journey = new Journey(level);
      const tales = tour
        .slice(1)
        .flatMap((cell) => journey.stepTo(cell).map((what) => taleOf(journey, what)));
      expect(journey.trail).toEqual(tour);
      expect(journey.score).toBe(parByOrders(level));
      expect(journey.passed.size).toBeGreaterThan(0);
      expect(tales.filter(({ heading, text }) => !heading || !text)).toEqual([]);
    }
  });

  it('is finished by going wherever the needle points', () => {
    for (const level of levels.slice(0, 3)) {
      const { grid, gates } = level;
      const journey = new Journey(level);
      for (let aims = gates.flatMap(({ needs }) => needs).length; aims >= 0; aims--) {
        const { x, y } = journey.nextAim();
        const { steps } = flood(grid, [grid.cellAt(x, y)], (cell) => journey.canStand(cell));
        for (let left = steps[journey.cell] - 1; left >= 0; left--)
          grid.neighbours(journey.cell, (next) => steps[next] === left && journey.stepTo(next));
      }
      expect(journey.score).toBeGreaterThan(0);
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
    await fc.assert(property, { seed: 8, numRuns: 4 });
  });
});
