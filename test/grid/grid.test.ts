import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hilbertCurve } from '../../src/geometry/hilbert.ts';
import { lengthOf, resampled } from '../../src/geometry/line.ts';
import { distance } from '../../src/geometry/point.ts';
import { neighbourhoodSums, settleByMajority } from '../../src/grid/automaton.ts';
import { depthIn, distanceAndLabel, distanceTo } from '../../src/grid/distance.ts';
import { Grid } from '../../src/grid/grid.ts';
import { cheapestPath, components } from '../../src/grid/search.ts';
import { facesOf } from '../../src/kinds/wilds/faces.ts';
import { Random } from '../../src/random/random.ts';

const RUNS = { seed: 3, numRuns: 100 };
const grid = new Grid(9, 7);
const masks = fc
  .array(fc.nat(grid.size - 1), { minLength: 1, maxLength: 20 })
  .map((cells) => grid.mask((cell) => cells.includes(cell)));
const digits = (text) => Uint8Array.from(text.replaceAll(' ', ''), Number);

describe('random streams', () => {
  it('fork alike however much of the parent is used, and differ by name', () => {
    const used = new Random('a');
    used.next();
    expect(used.fork('trees').next()).toBe(new Random('a').fork('trees').next());
    expect(used.fork('trees').next()).not.toBe(used.fork('roads').next());
    expect(new Random('1').next()).not.toBe(new Random('11').next());
  });
});

describe('lines', () => {
  it('the Hilbert curve visits every point once, a step at a time', () => {
    const curve = hilbertCurve(16);
    expect(new Set(curve.map(String)).size).toBe(256);
    expect(lengthOf(curve)).toBe(255);
  });

  it('resampling spaces points evenly round a corner', () => {
    expect(
      resampled(
        [
          [0, 0],
          [3, 0],
          [3, 3],
        ],
        2,
      ),
    ).toEqual([
      [0, 0],
      [2, 0],
      [3, 1],
      [3, 3],
    ]);
  });
});

describe('grids', () => {
  it('measure distance to within 7%', async () => {
    await fc.assert(
      fc.property(masks, (mask) => {
        const marked = grid.cells((cell) => mask[cell] === 1);
        distanceTo(grid, mask).forEach((measured, cell) => {
          const exact = Math.min(
            ...marked.map((other) => distance(grid.centre(cell), grid.centre(other))),
          );
          expect(Math.abs(measured - exact)).toBeLessThanOrEqual(exact * 0.07);
        });
      }),
      RUNS,
    );
  });

  it('measure depth in a mask as the distance to what lies outside it', async () => {
    await fc.assert(
      fc.property(masks, (outside) => {
        const inside = outside.map((marked) => 1 - marked);
        expect(depthIn(grid, inside)).toEqual(distanceTo(grid, outside));
      }),
      RUNS,
    );
  });

  it('label each cell after a marked one that is as near as any', async () => {
    await fc.assert(
      fc.property(masks, (mask) => {
        const labels = Int16Array.from(mask, (marked, cell) => (marked ? cell : -1));
        const nearest = distanceTo(grid, mask);
        expect(distanceAndLabel(grid, mask, labels)).toEqual(nearest);
        labels.forEach((source, cell) => {
          expect(mask[source]).toBe(1);
          const alone = grid.mask((other) => other === source);
          expect(distanceTo(grid, alone)[cell]).toBe(nearest[cell]);
        });
      }),
      RUNS,
    );
  });

  it('sum neighbourhoods exactly', async () => {
    await fc.assert(
      fc.property(masks, fc.integer({ min: 1, max: 3 }), (mask, radius) => {
        neighbourhoodSums(grid, mask, radius).forEach((sum, cell) => {
          const [x, y] = grid.centre(cell);
          let expected = 0;
          for (let dy = -radius; dy <= radius; dy++)
            for (let dx = -radius; dx <= radius; dx++)
              expected += mask[grid.cellAt(x + dx, y + dy)];
          expect(sum).toBe(expected);
        });
      }),
      RUNS,
    );
  });

  it('settle by majority, except where locked', () => {
    const [small, lone] = [new Grid(3, 3), digits('000 010 000')];
    expect(settleByMajority(small, lone, 1)).toEqual(digits('000 000 000'));
    expect(settleByMajority(small, lone, 1, lone)).toEqual(lone);
  });

  it('do not join cells that touch only at a corner', () => {
    const cells = digits('110 001 001');
    expect(components(new Grid(3, 3), (cell) => cells[cell] === 1)).toEqual([
      [0, 1],
      [5, 8],
    ]);
  });

  it('find the cheap way round, and none through a wall', () => {
    const search = (costs) =>
      cheapestPath(
        new Grid(3, 2),
        0,
        (cell) => cell === 2,
        (cell) => costs[cell],
      );
    expect(search([1, 9, 1, 1, 1, 1])).toEqual([0, 4, 2]);
    expect(search([1, Infinity, 1, 1, Infinity, 1])).toBeUndefined();
  });

  it('hang three rows of face from each level of a drop', () => {
    const faces = (levels) => facesOf(new Grid(1, levels.length), Int8Array.from(levels)).join('');
    expect(faces([0, 1, 0, 0, 0, 0])).toBe('001110');
    expect(faces([0, -2, -2, -2, -2, -2, -2, -2, 0])).toBe('011111100');
  });
});
