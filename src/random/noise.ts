import type { Grid } from '../grid/grid.ts';
import type { Random } from './random.ts';

export type Noise = (x: number, y: number) => number;

const PERIOD = 32;
const WRAP = PERIOD - 1;
/** Brings a typical peak of gradient noise to about 1. */
const GAIN = 2.2;

function quintic(share: number): number {
  return share * share * share * (share * (share * 6 - 15) + 10);
}

/** Perlin's gradient noise, from about -1 to 1, with one swell in each `wavelength`. */
export function gradientNoise(random: Random, wavelength: number, octaves: number = 1): Noise {
  const slopes = new Float32Array(PERIOD * PERIOD * 2);
  for (let index = 0; index < slopes.length; index++) slopes[index] = random.next() * 2 - 1;
  const [shiftX, shiftY] = [random.next(), random.next()];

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
        octave(x * frequency + shiftX + count * 7.3, y * frequency + shiftY + count * 3.7);
      amplitude *= 0.5;
      frequency *= 2;
    }
    return sum;
  };
}

/** The noise at every cell of a grid. */
export function noiseField(
  grid: Grid,
  random: Random,
  wavelength: number,
  octaves: number = 1,
): Float32Array {
  const noise = gradientNoise(random, wavelength, octaves);
  const field = new Float32Array(grid.size);
  for (let y = 0, cell = 0; y < grid.height; y++) {
    for (let x = 0; x < grid.width; x++) field[cell++] = noise(x, y);
  }
  return field;
}
