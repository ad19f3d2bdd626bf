import type { Random } from '../../random/random.ts';

/** The parameters of Korn et al., "Procedural Content Generation for Game Props?", Fig. 7. */
export interface ReefNoise {
  width: number;
  height: number;
  octaves: number;
  /** Lattice cells across and down the field in the first octave. Each octave doubles them. */
  frequency: readonly [across: number, down: number];
  /** What each octave's amplitude is of the one before. */
  persistence: number;
  /** Added to each sample before the cut, to say where reefs are likely: -1 never, 1.2 always. */
  lift?: Float32Array;
}

export const CUT_OFF = 0.2;

const blend = (x: number): number => x * x * x * (10 + x * (6 * x - 15));

/**
 * Gradient noise, normalised so that its greatest swing is 1, and cut off. Each sample, row by row, is
 * 0 where there is no reef, and otherwise the reef's tone, from `CUT_OFF` to 1.
 */
export function reefNoise(random: Random, options: ReefNoise): Float32Array {
  const { width, height, octaves, frequency, persistence, lift } = options;
  const field = new Float32Array(width * height);
  for (let octave = 0, amplitude = 1; octave < octaves; octave++, amplitude *= persistence) {
    const [across, down] = frequency.map((start) => start * (1 << octave));
    addOctave(field, width, across, down, amplitude, random);
  }

  let swing = Number.MIN_VALUE;
  for (let at = 0; at < field.length; at++) {
    const size = Math.abs(field[at]);
    if (size > swing) swing = size;
  }
  for (let at = 0; at < field.length; at++) {
    const tone = field[at] / swing + (lift ? lift[at] : 0);
    field[at] = tone < CUT_OFF ? 0 : tone > 1 ? 1 : tone;
  }
  return field;
}

/**
 * The paper's four weights and three blends, regrouped. Along a lattice row the noise and its
 * downward slope depend on x alone, so they are found once for all the rows of samples beside it.
 */
function addOctave(
  field: Float32Array,
  width: number,
  across: number,
  down: number,
  amplitude: number,
  random: Random,
): void {
  const height = field.length / width;
  const gradients = new Float64Array(2 * (Math.ceil(across) + 1));
  const nextLatticeRow = (values: Float64Array, slopes: Float64Array): void => {
    for (let at = 0; at < gradients.length; at++)
      gradients[at] = (random.next() * 2 - 1) * amplitude;
    for (let column = 0; column < width; column++) {
      const position = (column / width) * across;
      const cell = Math.floor(position);
      const x = position - cell;
      const east = blend(x);
      values[column] =
        (1 - east) * gradients[2 * cell] * x + east * gradients[2 * cell + 2] * (x - 1);
      slopes[column] = (1 - east) * gradients[2 * cell + 1] + east * gradients[2 * cell + 3];
    }
  };

  let [above, aboveSlopes, below, belowSlopes] = [0, 1, 2, 3].map(() => new Float64Array(width));
  nextLatticeRow(below, belowSlopes);
  for (let row = 0, latticeRow = -1; row < height; row++) {
    const position = (row / height) * down;
    for (; latticeRow < Math.floor(position); latticeRow++) {
      [above, aboveSlopes, below, belowSlopes] = [below, belowSlopes, above, aboveSlopes];
      nextLatticeRow(below, belowSlopes);
    }
    const y = position - latticeRow;
    const south = blend(y);
    for (let column = 0, at = row * width; column < width; column++, at++) {
      const top = above[column] + aboveSlopes[column] * y;
      field[at] += top + south * (below[column] + belowSlopes[column] * (y - 1) - top);
    }
  }
}
