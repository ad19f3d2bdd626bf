import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '../../src/random/random.ts';
import { inscribe } from '../../src/words/script.ts';

const PANGRAM = 'the quick brown fox jumps over a lazy dog';
const forScripts = async (check) =>
  await fc.assert(
    fc.property(fc.nat(), (seed) => check(inscribe(PANGRAM, new Random(`${seed}`)))),
    { seed: 1, numRuns: 150 },
  );
const strokesOf = (lines) =>
  lines.flatMap((line) => line.slice(1).map((to, index) => [line[index], to]));

it('draws every letter in short steps on a small grid', async () => {
  await forScripts(({ columns, rows, letters }) => {
    expect([3, 4]).toContain(columns);
    expect([4, 5]).toContain(rows);
    expect(Object.keys(letters)).toHaveLength(26);
    const lines = Object.values(letters).flat();
    expect(lines.flat().every(([x, y]) => x >= 0 && x < columns && y >= 0 && y < rows)).toBe(true);
    const steps = strokesOf(lines).map(([from, to]) =>
      Math.max(Math.abs(from[0] - to[0]), Math.abs(from[1] - to[1])),
    );
    expect(new Set(steps)).toEqual(new Set([1]));
  });
});

it('gives no two letters the same strokes', async () => {
  await forScripts(({ letters }) => {
    const shapes = Object.values(letters).map((lines) =>
      strokesOf(lines)
        .map((stroke) => stroke.map(String).sort().join('-'))
        .sort()
        .join(' '),
    );
    expect(new Set(shapes).size).toBe(26);
  });
});

it('makes each letter a maze without loops, in the fewest lines possible', async () => {
  await forScripts(({ letters }) => {
    for (const lines of Object.values(letters)) {
      const strokes = strokesOf(lines);
      const meetings = Object.values(Object.groupBy(strokes.flat(), String));
      expect(meetings).toHaveLength(strokes.length + 1);
      const oddPoints = meetings.filter((ends) => ends.length % 2 === 1).length;
      expect(lines.filter((line) => line.length > 1)).toHaveLength(oddPoints / 2);
    }
  });
});

it('makes another script for another map', () => {
  const scripts = Array.from({ length: 100 }, (_, seed) =>
    JSON.stringify(inscribe('road', new Random(`${seed}`))),
  );
  expect(new Set(scripts).size).toBe(100);
});
