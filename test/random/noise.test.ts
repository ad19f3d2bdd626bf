import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Grid } from '../../src/grid/grid.ts';
import { gradientNoise, noiseField } from '../../src/random/noise.ts';
import { Random } from '../../src/random/random.ts';

it('fills a field with the noise that each of its cells has alone', async () => {
  const grid = new Grid(23, 9);
  const property = fc.property(
    fc.string(),
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 1, max: 5 }),
    (seed, wavelength, octaves) => {
      const noise = gradientNoise(new Random(seed), wavelength, octaves);
      const misses = noiseField(grid, new Random(seed), wavelength, octaves).map((value, cell) =>
        Math.abs(value - noise(cell % 23, Math.floor(cell / 23))),
      );
      expect(Math.max(...misses)).toBeLessThan(1e-5);
    },
  );
  await fc.assert(property, { seed: 1 });
});

it('gives a fork the same stream however much of its parent was used', () => {
  const used = new Random('a');
  used.next();
  expect(used.fork('trees').next()).toBe(new Random('a').fork('trees').next());
  expect(used.fork('trees').next()).not.toBe(used.fork('rocks').next());
});
