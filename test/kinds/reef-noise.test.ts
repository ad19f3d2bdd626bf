import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src/random/random.ts';
import { CUT_OFF, reefNoise } from '../../src/kinds/reef/noise.ts';

/** The paper's method a sample at a time: four weights, three blends. */
function sampleBySample(random, { width, height, octaves, frequency, persistence }) {
  const blend = (x) => 10 * x ** 3 - 15 * x ** 4 + 6 * x ** 5;
  const sums = Array(width * height).fill(0);
  for (let octave = 0; octave < octaves; octave++) {
    const [across, down] = frequency.map((start) => start * 2 ** octave);
    const draw = () => (random.next() * 2 - 1) * persistence ** octave;
    const gradients = Array.from({ length: Math.floor(((height - 1) / height) * down) + 2 }, () =>
      Array.from({ length: across + 1 }, () => [draw(), draw()]),
    );
    sums.forEach((_, at) => {
      const [u, v] = [((at % width) / width) * across, (Math.floor(at / width) / height) * down];
      const [x, y] = [u % 1, v % 1];
      const weight = (east, south) => {
        const [dx, dy] = gradients[Math.floor(v) + south][Math.floor(u) + east];
        return dx * (x - east) + dy * (y - south);
      };
      const [top, bottom] = [0, 1].map(
        (south) => (1 - blend(x)) * weight(0, south) + blend(x) * weight(1, south),
      );
      sums[at] += (1 - blend(y)) * top + blend(y) * bottom;
    });
  }
  const swing = Math.max(...sums.map(Math.abs));
  return sums.map((sum) => sum / swing);
}

describe('reef noise', () => {
  it('is the paper’s noise, normalised and cut off, for any parameters', async () => {
    const options = fc.record({
      width: fc.integer({ min: 17, max: 60 }),
      height: fc.integer({ min: 17, max: 60 }),
      octaves: fc.integer({ min: 1, max: 5 }),
      frequency: fc.tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 8 })),
      persistence: fc.constantFrom(0.1, 0.5, 0.9),
    });
    const property = fc.property(fc.string(), options, (seed, chosen) => {
      const expected = sampleBySample(new Random(seed), chosen);
      const wrong = [...reefNoise(new Random(seed), chosen)].filter(
        (tone, at) =>
          Math.abs(expected[at] - CUT_OFF) > 1e-5 &&
          !(Math.abs(tone - (expected[at] < CUT_OFF ? 0 : expected[at])) < 1e-5),
      );
      expect(wrong).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('leaves patches, unless it is lifted or lowered', () => {
    const coverage = (lift) => {
      const options = { width: 128, height: 128, octaves: 5, frequency: [8, 8], persistence: 0.5 };
      const field = reefNoise(new Random('reef'), {
        ...options,
        lift: new Float32Array(128 * 128).fill(lift),
      });
      expect(field.every((tone) => tone === 0 || (tone >= CUT_OFF && tone <= 1))).toBe(true);
      return field.filter(Boolean).length / field.length;
    };
    expect(coverage(0)).toBeGreaterThan(0.1);
    expect(coverage(0)).toBeLessThan(0.4);
    expect([coverage(-1), coverage(1.21)]).toEqual([0, 1]);
  });
});
