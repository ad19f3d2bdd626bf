import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { pair, pointsOf } from '../../src/scene/path.ts';

const number = fc.oneof(
  fc.double({ min: -9e3, max: 9e3, noNaN: true }),
  fc.integer({ min: -500, max: 500 }),
);

it('reads back the points of any path', async () => {
  const property = fc.property(fc.array(fc.tuple(number, number), { minLength: 1 }), (points) => {
    const read = pointsOf(`${points.map(([x, y]) => `L${x} ${y}`).join('')}Z`).flat();
    expect(read).toHaveLength(points.length * 2);
    points.flat().forEach((value, index) => expect(read[index]).toBeCloseTo(value, 8));
  });
  await fc.assert(property, { seed: 1 });
  expect(pointsOf('M1-2L.5.25')).toEqual([
    [1, -2],
    [0.5, 0.25],
  ]);
});

it('prints a point to tenths, on the sheet and far off it', () => {
  expect([pair([1.26, -0.04]), pair([-999.99, 70000.5])]).toEqual(['1.3 0', '-1000 70000.5']);
});
