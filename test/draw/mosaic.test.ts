import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src/random/random.ts';
import { Cartoon } from '../../src/styles/mosaic/cartoon.ts';
import { fillGaps, layFigures } from '../../src/styles/mosaic/figures.ts';
import { layEchoes, layOpenGround } from '../../src/styles/mosaic/ground.ts';
import { Guides } from '../../src/styles/mosaic/guides.ts';
import { lossesOf } from '../../src/styles/mosaic/losses.ts';
import { inRomanNumerals } from '../../src/styles/mosaic/numerals.ts';
import { Pavement } from '../../src/styles/mosaic/pavement.ts';
import { areaOf, scan } from '../../src/styles/mosaic/scan.ts';
import { subjectOf, type Sort } from '../../src/styles/mosaic/subjects.ts';

const [WIDTH, HEIGHT] = [200, 150];
const RUNS = { seed: 15, numRuns: 8 };
const seeds = fc.string({ minLength: 1 });
const [PALE, RED, GREY, BLACK] = [230, 160, 120, 30].map((level) => [level, level, level] as const);

/** A road from edge to edge and a square keep, on plain ground. */
function floorOf(seed: string) {
  const random = new Random(seed);
  const piece = (sort: Sort, lines: number[][], colour: typeof PALE, breadth = 0) => {
    const [subject, broad] = [subjectOf(sort), sort === 'ground'];
    return { subject, lines, colour, breadth, broad, outline: BLACK, edged: false };
  };
  const cartoon = new Cartoon(WIDTH, HEIGHT, piece('ground', [], PALE));
  cartoon.add(piece('route', [[0, random.between(10, 60), WIDTH, random.between(10, 60)]], RED, 6));
  const [x, y] = [random.between(5, 160), random.between(80, 115)];
  cartoon.add(piece('landmark', [[x, y, x + 30, y, x + 30, y + 30, x, y + 30, x, y]], GREY));
  const pavement = new Pavement(WIDTH, HEIGHT, random);
  layFigures(pavement, cartoon);
  layEchoes(pavement, cartoon, new Guides(cartoon));
  layOpenGround(pavement, cartoon);
  fillGaps(pavement, cartoon);
  return { cartoon, pavement };
}

describe('a mosaic floor', () => {
  it('is nearly all covered, by stones that hardly overlap', async () => {
    await fc.assert(
      fc.property(seeds, (seed) => {
        const layers = new Uint8Array(WIDTH * HEIGHT);
        for (const { corners } of floorOf(seed).pavement.tesserae)
          scan([corners], { width: WIDTH, height: HEIGHT }, false, (row, from, to) => {
            for (let x = from; x < to; x++) layers[row * WIDTH + x]++;
          });
        expect(layers.filter((count) => count === 0).length / layers.length).toBeLessThan(0.08);
        expect(layers.filter((count) => count > 1).length / layers.length).toBeLessThan(0.02);
      }),
      RUNS,
    );
  });

  it('lays a landmark in smaller stones than the ground', async () => {
    await fc.assert(
      fc.property(seeds, (seed) => {
        const { tesserae } = floorOf(seed).pavement;
        const meanArea = (colour: typeof PALE) => {
          const own = tesserae.filter((tessera) => tessera.colour === colour);
          return own.reduce((sum, { corners }) => sum + areaOf(corners), 0) / own.length;
        };
        const ground = tesserae.filter(({ colour }) => colour[0] > 200);
        expect(meanArea(GREY)).toBeLessThan((0.4 * WIDTH * HEIGHT) / ground.length);
      }),
      RUNS,
    );
  });

  it('loses stones, but none of a route or a landmark', async () => {
    let count = 0;
    await fc.assert(
      fc.property(seeds, (seed) => {
        const { cartoon, pavement } = floorOf(seed);
        const lost = [...lossesOf(pavement, cartoon, [])];
        count += lost.length;
        expect(lost.filter(({ colour }) => [RED, GREY, BLACK].includes(colour))).toEqual([]);
      }),
      RUNS,
    );
    expect(count).toBeGreaterThan(0);
  });
});

it('writes soundings in Roman numerals', () => {
  const numerals = [1, 4, 9, 14, 40, 68, 99, 120].map(inRomanNumerals);
  expect(numerals).toEqual(['I', 'IV', 'IX', 'XIV', 'XL', 'LXVIII', 'XCIX', 'CXX']);
});
