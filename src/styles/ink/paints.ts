import type { Point } from '../../geometry/point.ts';
import type { Paint, Stop } from '../../output/drawing.ts';

export const [BLACK, WHITE] = ['#000000', '#ffffff'];

const stripes = (step: Point, ...stops: Stop[]): Paint => ({ type: 'stripes', step, stops });

export const HATCH = stripes([1.7, 1.1], [0.2, WHITE], [0.42, BLACK], [0.58, BLACK], [0.8, WHITE]);

/** Nearly black: white lines cut through it. */
export const SCRATCHED = stripes(
  [3.4, 1.2],
  [0.38, BLACK],
  [0.47, WHITE],
  [0.53, WHITE],
  [0.62, BLACK],
);
