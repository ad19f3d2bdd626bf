import { filled, type Drawing, type Paint } from '../../output/drawing.ts';
import type { Path } from '../../scene/path.ts';

export const [BLACK, WHITE] = ['#000000', '#ffffff'];

/** Parallel lines, a step apart, that blacken a share of the paper. Only their edges are soft. */
function ruling(step: readonly [number, number], share: number): Paint {
  const [from, to] = [0.5 - share / 2, 0.5 + share / 2];
  return {
    type: 'stripes',
    step,
    stops: [
      [from - 0.1, WHITE],
      [from + 0.1, BLACK],
      [to - 0.1, BLACK],
      [to + 0.1, WHITE],
    ],
  };
}

export const HATCH = ruling([1.5, 1], 0.32);
export const FINE_HATCH = ruling([0.8, 0.8], 0.36);
export const DARK_HATCH = ruling([2.3, -0.9], 0.62);
/** Nearly black from afar, but it leaves a landmark's stones and beams in view. */
export const DENSE_HATCH = ruling([1.9, -0.5], 0.78);
/** Down a cliff. */
export const FALL_HATCH = ruling([2.3, -0.2], 0.34);
/** For a shadow on level ground. */
export const LEVEL_HATCH = ruling([0, 1.9], 0.4);
export const WATER_HATCH = ruling([0, 3.1], 0.5);
/** A line of this is dotted, at far less cost than dashes. */
export const DOTTED = ruling([0.95, 0.95], 0.45);

const BATCH = 600;

/** Many strokes of the pen, as black shapes. A canvas slows down on one very long path. */
export function inked(strokes: readonly Path[]): Drawing {
  return Array.from({ length: Math.ceil(strokes.length / BATCH) }, (_, batch) =>
    filled(strokes.slice(batch * BATCH, (batch + 1) * BATCH), BLACK),
  );
}
