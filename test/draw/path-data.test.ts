import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { pathData } from '../../src/output/path-data.ts';
import { polyline } from '../../src/scene/path.ts';

it.each([1, 2])('writes any number as JavaScript would, to %i decimals', async (decimals) => {
  const number = fc.oneof(fc.double({ min: -2000, max: 2000 }), fc.double(), fc.integer());
  const rounded = (value) => String(Math.round(value * 10 ** decimals) / 10 ** decimals);
  const property = fc.property(fc.array(fc.tuple(number, number), { minLength: 1 }), (points) => {
    expect(pathData(polyline(points), decimals)).toBe(`M${points.flat().map(rounded).join(' ')}`);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

it('writes a path of any length whole', () => {
  const strokes = Array.from({ length: 50_000 }, (_, x) => polyline([[x, 0.25]]));
  expect(pathData(strokes, 2)).toBe(strokes.map((_, x) => `M${x} 0.25`).join(''));
});
