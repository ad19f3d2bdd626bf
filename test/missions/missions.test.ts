import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance } from '../../src/geometry/point.ts';
import { gabrielLinks, neighbourhoodLinks } from '../../src/geometry/proximity.ts';
import { contentsOf, DANGER, DANGER_BUDGET, REWARDS } from '../../src/missions/contents.ts';
import { missionOf } from '../../src/missions/grammar.ts';
import { layOut, spreadZones, vertexOf } from '../../src/missions/layout.ts';
import { satisfy } from '../../src/missions/solver.ts';
import { Random } from '../../src/random/random.ts';
import { scatter } from '../../src/random/scatter.ts';
import { DIFFICULTIES } from '../../src/spec/types.ts';
import { scaled } from '../support/effort.ts';

const RUNS = { seed: 5, numRuns: scaled(300) };
const random = fc.nat().map((seed) => new Random(String(seed)));
const difficulty = fc.constantFrom(...DIFFICULTIES);
const shape = fc.record({ vaults: fc.boolean(), entrances: fc.boolean() });
const graphOf = (stream, count) => {
  const points = scatter(count, () => [stream.between(0, 400), stream.between(0, 300)]);
  return { points, links: gabrielLinks(points) };
};

describe('the mission grammar', () => {
  it('yields an acyclic graph from one start to one goal, with every key used', async () => {
    await fc.assert(
      fc.property(random, difficulty, shape, (stream, level, form) => {
        const mission = missionOf(level, form, stream);
        expect(mission.filter(({ type }) => type === 'start')).toEqual([mission[0]]);
        expect(mission.filter(({ type }) => type === 'goal')).toEqual([mission.at(-1)]);
        expect(mission.at(-1).needs).not.toEqual([]);
        for (const { id, from, needs, type } of mission) {
          expect(Math.max(from, ...needs)).toBeLessThan(id);
          if (type === 'key') expect(mission.some((other) => other.needs.includes(id))).toBe(true);
          if (type === 'enter') expect(form.entrances).toBe(true);
        }
      }),
      RUNS,
    );
  });

  it('is longer and more branched with difficulty', () => {
    const mean = (level, measure) =>
      Array.from({ length: 100 }, (_, seed) =>
        measure(missionOf(level, {}, new Random(String(seed)))),
      ).reduce((a, b) => a + b) / 100;
    for (const measure of [
      (mission) => mission.length,
      (mission) => mission.filter(({ main }) => !main).length,
    ]) {
      expect(mean('easy', measure)).toBeLessThan(mean('normal', measure));
      expect(mean('normal', measure)).toBeLessThan(mean('hard', measure));
    }
  });
});

describe('laying a mission on a graph', () => {
  it('follows links, shares no vertex, and changes zone only at a lock', async () => {
    await fc.assert(
      fc.property(random, difficulty, shape, (stream, level, form) => {
        const mission = missionOf(level, form, stream);
        const graph = graphOf(stream, 36);
        const layout = layOut(mission, graph, stream);
        const own = layout.ways.flatMap((way, id) => way.slice(id === 0 ? 0 : 1));
        expect(new Set(own).size).toBe(own.length);
        for (const { id, needs } of mission) {
          layout.ways[id].slice(1).forEach((vertex, before) => {
            const previous = layout.ways[id][before];
            expect(graph.links[previous]).toContain(vertex);
            expect(layout.zones[previous] !== layout.zones[vertex]).toBe(
              needs.length > 0 && vertex === vertexOf(layout, id),
            );
          });
        }
        expect(spreadZones(layout, graph).zones).not.toContain(-1);
      }),
      { ...RUNS, numRuns: 100 },
    );
  });
});

describe('the relative neighbourhood graph', () => {
  it('agrees with its definition, on loose points and on a lattice full of ties', async () => {
    await fc.assert(
      fc.property(
        random,
        fc.integer({ min: 2, max: 30 }),
        fc.boolean(),
        (stream, count, lattice) => {
          const cells = stream.shuffled(
            Array.from({ length: 64 }, (_, cell) => [cell % 8, cell >> 3]),
          );
          const points = lattice ? cells.slice(0, count) : graphOf(stream, count).points;
          const expected = points.map((one) =>
            points.flatMap((other, index) =>
              other !== one &&
              points.every(
                (third) =>
                  Math.max(distance(third, one), distance(third, other)) >= distance(one, other),
              )
                ? [index]
                : [],
            ),
          );
          expect(neighbourhoodLinks(points)).toEqual(expected);
        },
      ),
      RUNS,
    );
  });
});

describe('the constraint solver', () => {
  it('finds a solution exactly when trying everything does', async () => {
    const variable = fc.nat(5);
    const rule = fc.tuple(variable, variable, variable, fc.nat(4));
    await fc.assert(
      fc.property(fc.array(rule, { maxLength: 25, size: 'max' }), (rules) => {
        const constraints = rules.map(([a, b, c, banned]) => ({
          scope: [a, b, c],
          allows: (values) =>
            values.includes(undefined) || (values[0] + 2 * values[1] + values[2]) % 5 !== banned,
        }));
        const solves = (values) =>
          constraints.every(({ scope, allows }) => allows(scope.map((index) => values[index])));
        const all = Array.from({ length: 3 ** 6 }, (_, code) =>
          [...code.toString(3).padStart(6, '0')].map(Number),
        );
        expect(satisfy(Array(6).fill([0, 1, 2]), constraints)).toEqual(all.find(solves));
      }),
      RUNS,
    );
  });

  it('jumps over choices that have no part in a failure', () => {
    // Backing up a step at a time would try 2^30 settings of the idle variables.
    const last = 31;
    const constraints = [
      {
        scope: [0, last, last + 1],
        allows: ([first, a, b]) => a === undefined || b === undefined || first === 1,
      },
    ];
    expect(satisfy(Array(last + 2).fill([0, 1]), constraints, 200)?.[0]).toBe(1);
  });
});

describe('contents', () => {
  it('keep every rule', async () => {
    await fc.assert(
      fc.property(random, difficulty, fc.integer({ min: 12, max: 30 }), (stream, level, count) => {
        const objectives = missionOf(level, { vaults: true }, stream).map(({ type }) => type);
        const spots = neighbourhoodLinks(graphOf(stream, count).points).map(
          (neighbours, index) => ({ neighbours, objective: objectives[index] }),
        );
        const contents = contentsOf(spots, level, stream);
        const danger = contents.reduce((sum, content) => sum + DANGER[content], 0);
        expect(danger).toBeGreaterThanOrEqual(DANGER_BUDGET[level][0] * count);
        expect(danger).toBeLessThanOrEqual(DANGER_BUDGET[level][1] * count);
        spots.forEach(({ neighbours, objective }, spot) => {
          expect(neighbours.map((other) => contents[other])).not.toContain(contents[spot]);
          if (neighbours.length === 1 && !objective) expect(REWARDS).toContain(contents[spot]);
          const near = neighbours.flatMap((other) => [other, ...spots[other].neighbours]);
          if (contents[spot] === 'champion')
            expect(near.map((other) => contents[other])).toContain('healing');
        });
      }),
      { ...RUNS, numRuns: 150 },
    );
  });
});
