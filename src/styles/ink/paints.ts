import type { Paint } from '../../output/drawing.ts';

export const [BLACK, WHITE] = ['#000000', '#ffffff'];

export const HATCH: Paint = {
  type: 'stripes',
  step: [1.7, 1.1],
  stops: [
    [0.2, WHITE],
    [0.42, BLACK],
    [0.58, BLACK],
    [0.8, WHITE],
  ],
};
