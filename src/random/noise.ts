import type { Grid } from '../grid/grid.ts';
import type { Random } from './random.ts';

export type Noise = (x: number, y: number) => number;

const PERIOD = 32;
const WRAP = PERIOD - 1;
/** Brings a typical peak of gradient noise to about 1. */
const GAIN = 2.2;
/** Keeps the octaves' lattices from lining up. */
const OCTAVE_SHIFT = [7.3, 3.7];

function quintic(share: number): number {
  return share * share * share * (share * (share * 6 - 15) + 10);
}

/** The slopes at the corners of a lattice that repeats, and where its origin lies. */
function latticeOf(random: Random): { slopes: Float32Array; shiftX: number; shiftY: number } {
  const slopes = new Float32Array(PERIOD * PERIOD * 2);
  for (let index = 0; index < slopes.length; index++) slopes[index] = random.next() * 2 - 1;
  return { slopes, shiftX: random.next(), shiftY: random.next() };
}

/** Perlin's gradient noise, from about -1 to 1, with one swell in each `wavelength`. */
export function gradientNoise(random: Random, wavelength: number, octaves: number = 1): Noise {
  const { slopes, shiftX, shiftY } = latticeOf(random);

  const octave = (x: number, y: number): number => {
    const column = Math.floor(x);
    const row = Math.floor(y);
    const dx = x - column;
    const dy = y - row;
    const west = (column & WRAP) * 2;
    const east = ((column + 1) & WRAP) * 2;
    const north = (row & WRAP) * PERIOD * 2;
    const south = ((row + 1) & WRAP) * PERIOD * 2;
    const northWest = slopes[north + west] * dx + slopes[north + west + 1] * dy;
    const northEast = slopes[north + east] * (dx - 1) + slopes[north + east + 1] * dy;
    const southWest = slopes[south + west] * dx + slopes[south + west + 1] * (dy - 1);
    const southEast = slopes[south + east] * (dx - 1) + slopes[south + east + 1] * (dy - 1);
    const across = quintic(dx);
    const top = northWest + (northEast - northWest) * across;
    return top + (southWest + (southEast - southWest) * across - top) * quintic(dy);
  };

  return (x, y) => {
    let sum = 0;
    let amplitude = GAIN;
    let frequency = 1 / wavelength;
    for (let count = 0; count < octaves; count++) {
      sum +=
        amplitude *
        octave(
          x * frequency + shiftX + count * OCTAVE_SHIFT[0],
          y * frequency + shiftY + count * OCTAVE_SHIFT[1],
        );
      amplitude *= 0.5;
      frequency *= 2;
    }
    return sum;
  };
}

/** The same noise at every cell of a grid, worked a row of a lattice square at a time, which is several times quicker. */
export function noiseField(
  grid: Grid,
  random: Random,
  wavelength: number,
  octaves: number = 1,
): Float32Array {
  const { slopes, shiftX, shiftY } = latticeOf(random);
  const { width, height } = grid;
  const field = new Float32Array(grid.size);
  const columns = new Int32Array(width);
  const [offsets, blends] = [new Float64Array(width), new Float64Array(width)];
  for (
    let count = 0, amplitude = GAIN, frequency = 1 / wavelength;
    count < octaves;
    count++, amplitude *= 0.5, frequency *= 2
  ) {
    for (let x = 0; x < width; x++) {
      const across = x * frequency + shiftX + count * OCTAVE_SHIFT[0];
      columns[x] = Math.floor(across);
      offsets[x] = across - columns[x];
      blends[x] = quintic(offsets[x]);
    }
    for (let y = 0; y < height; y++) {
      const down = y * frequency + shiftY + count * OCTAVE_SHIFT[1];
      const row = Math.floor(down);
      const dy = down - row;
      const lower = quintic(dy) * amplitude;
      const upper = amplitude - lower;
      const north = (row & WRAP) * PERIOD * 2;
      const south = ((row + 1) & WRAP) * PERIOD * 2;
      for (let x = 0, cell = y * width; x < width;) {
        // Along a row, the pull of each side of a square is a straight line in the offset.
        const column = columns[x];
        const west = (column & WRAP) * 2;
        const east = ((column + 1) & WRAP) * 2;
        const westSlope = slopes[north + west] * upper + slopes[south + west] * lower;
        const eastSlope = slopes[north + east] * upper + slopes[south + east] * lower;
        const westBase =
          slopes[north + west + 1] * dy * upper + slopes[south + west + 1] * (dy - 1) * lower;
        const eastBase =
          slopes[north + east + 1] * dy * upper +
          slopes[south + east + 1] * (dy - 1) * lower -
          eastSlope;
        for (; x < width && columns[x] === column; x++) {
          const fromWest = westBase + westSlope * offsets[x];
          field[cell++] += fromWest + (eastBase + eastSlope * offsets[x] - fromWest) * blends[x];
        }
      }
    }
  }
  return field;
}
