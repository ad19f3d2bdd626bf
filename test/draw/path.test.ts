import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  blob,
  curve,
  joined,
  placing,
  POINTS_PER_STEP,
  pointsOf,
  polygon,
  polyline,
  segment,
  transformed,
} from '../../src/scene/path.ts';
import { trace } from '../../src/scene/trace.ts';

const flat = (path) => transformed(path, placing([0, 0]));

it('traces numbers, points and other paths, with a letter holding until the next', () => {
  expect(
    flat(
      trace`M1-2 ${3} .5Q${[
        [1, 2],
        [3, 4],
      ]}l1 1 2 2${joined(segment([7, 7], [8, 8]))}Z`,
    ),
  ).toEqual({
    letters: 'MLQLLLLZ',
    numbers: [1, -2, 3, 0.5, 1, 2, 3, 4, 4, 5, 6, 7, 7, 7, 8, 8],
  });
});

it.each([
  ['a lost number', () => trace`M0 ${NaN}`],
  ['half a step', () => trace`M0 0Q1 1`],
  ['a letter that it lacks', () => trace`M0 0h4`],
  ['a minus sign before a value', () => trace`M0 -${4}`],
])('refuses %s', (_, traced) => expect(traced).toThrow(/path/));

it('gives every shape as many numbers as its letters take', async () => {
  const point = fc.tuple(fc.integer({ min: -500, max: 500 }), fc.integer({ min: -500, max: 500 }));
  const property = fc.property(fc.array(point, { minLength: 1 }), (points) => {
    for (const shape of [polyline, polygon, curve, blob]) {
      const { letters, numbers } = flat(shape(points));
      expect(numbers).toHaveLength(
        [...letters].reduce((sum, letter) => sum + 2 * POINTS_PER_STEP[letter], 0),
      );
    }
    expect(pointsOf(polygon(points))).toEqual(points);
  });
  await fc.assert(property, { seed: 1 });
});
