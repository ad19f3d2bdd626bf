import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Grid } from '../../src/grid/grid.ts';
import { Random } from '../../src/random/random.ts';
import { ellipse, placing, rectangle } from '../../src/scene/path.ts';
import { hourOf, inLight } from '../../src/styles/oil/pigments.ts';
import { eachSpan, flattened } from '../../src/styles/oil/scan.ts';
import { Study, SUBJECT } from '../../src/styles/oil/study.ts';
import { Tracer } from '../../src/styles/oil/tracer.ts';

const SEEDED = { seed: 15, numRuns: 60 };
const between = (min, max) => fc.double({ min, max, noNaN: true });

function areaOf(rings, evenOdd) {
  let area = 0;
  eachSpan(rings, evenOdd, (_row, from, to) => (area += to - from));
  return area;
}

describe('the oil style', () => {
  test('scan-converts a ring to its area, wherever it lies and however it is turned', async () => {
    await fc.assert(
      fc.property(between(-300, 300), between(40, 120), between(0, 7), (at, radius, angle) => {
        const path = [ellipse(0, 0, radius, radius / 2), ellipse(0, 0, radius / 2, radius / 4)];
        const rings = flattened(path, placing([at, -at], 1, angle));
        const whole = (Math.PI * radius * radius) / 2;
        expect(areaOf(rings, false) / whole).toBeCloseTo(1, 1);
        expect(areaOf(rings, true) / whole).toBeCloseTo(0.75, 1);
      }),
      SEEDED,
    );
  });

  test('gives every size of map a study of bounded size that covers it', async () => {
    const side = fc.integer({ min: 40, max: 400 });
    await fc.assert(
      fc.property(side, side, (width, height) => {
        const { grid, scale } = new Study(new Grid(width, height));
        expect(grid.size).toBeLessThan(285_000);
        expect(grid.width).toBeGreaterThan(10 * width * scale - 1e-6);
        expect(grid.height).toBeGreaterThan(10 * height * scale - 1e-6);
      }),
      SEEDED,
    );
  });

  test('never carries a stroke over a stream, even one of the same colour', async () => {
    const study = new Study(new Grid(40, 40));
    const stream = flattened(rectangle(100, 0, 2, 600), placing([0, 0]));
    study.fill(stream, false, { colour: [0, 0, 0], strength: 1, subject: SUBJECT.water });
    await fc.assert(
      fc.property(between(80, 99), between(-1, 1), between(8, 40), (x, angle, length) => {
        const flow = { angleAt: () => angle, bandAt: () => 0 };
        const tracer = new Tracer({ study, flow, random: new Random(String(x)) });
        const spine = tracer.trace(x, 200, 3, { length, side: 1, tolerance: 60, least: 2 });
        expect(Math.max(spine[0], spine[4])).toBeLessThan(102);
      }),
      SEEDED,
    );
  });

  test('makes any colour lighter in the sun than in the shade, and grey warmer', async () => {
    const level = fc.integer({ min: 30, max: 255 });
    await fc.assert(
      fc.property(fc.string(), level, level, level, (seed, red, green, blue) => {
        const hour = hourOf({}, new Random(seed));
        const grey = ([r, g, b]) => 0.3 * r + 0.55 * g + 0.15 * b;
        const [shade, sun] = [0.1, 1].map((light) => inLight(hour, [red, green, blue], light));
        expect(grey(sun)).toBeGreaterThan(grey(shade));
        const [cool, warm] = [0.1, 1].map((light) => inLight(hour, [red, red, red], light));
        expect(cool[2]).toBeGreaterThan(cool[0]);
        expect(warm[0]).toBeGreaterThan(warm[2]);
      }),
      SEEDED,
    );
  });
});
