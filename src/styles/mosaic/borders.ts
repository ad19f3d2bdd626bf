import { offset } from '../../geometry/line.ts';
import type { Point } from '../../geometry/point.ts';
import { ellipse, polyline, rectangle, transformed } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { blend } from '../shared/colour.ts';
import { STONES } from './colours.ts';
import type { Inlay, Motif } from './inlay.ts';

const { basalt, marble } = STONES;
/** The breadth of a border, in sheet units. */
export const BORDER = 28;

/** One side of a border, of some length, in two stones beside black and white. */
export type Pattern = (length: number, stones: readonly [string, string]) => Inlay;

function repeats<T>(
  length: number,
  about: number,
  make: (left: number, period: number, index: number) => T[],
): T[] {
  const count = Math.max(1, Math.round(length / about));
  return Array.from({ length: count }, (_, index) =>
    make((index * length) / count, length / count, index),
  ).flat();
}

/** Two strands, each shaded from its colour to white, that pass over and under each other. */
export const guilloche: Pattern = (length, stones) => {
  const course = 3.3;
  const crossing = (left: number, period: number, way: number): Point[] =>
    Array.from({ length: 11 }, (_, step) => [
      left + (period * step) / 10,
      BORDER / 2 + way * 7.2 * Math.cos((Math.PI * step) / 10),
    ]);
  const strand = (line: Point[], stone: string): Motif[] =>
    [stone, blend(stone, marble, 0.42), marble].map((each, index) => [
      polyline(offset(line, () => (1 - index) * course)),
      each,
      course,
    ]);
  const motifs = repeats<Motif>(length, 29, (left, period, index) => {
    const over = crossing(left, period, 1);
    return [
      ...strand(crossing(left, period, -1), stones[index % 2]),
      [polyline(over.slice(3, -3)), basalt, 5 * course],
      ...strand(over, stones[1 - (index % 2)]),
    ];
  });
  return { width: length, height: BORDER, size: 3.6, ground: () => basalt, motifs };
};

const WAVE = trace`M0 25L0 21Q7 21 9 13Q12 3 22 3.6Q31 4.5 30.5 12Q29.5 17 24.5 16.4Q27 10.5 22 10Q17.5 10.5 18.5 16Q21 22 34 21L34 25Z`;

/** The running wave. */
export const waveScroll: Pattern = (length, [stone]) => {
  const waves = repeats<Motif>(length, 34, (left, period) => [
    [transformed(WAVE, [period / 34, 0, 0, 1, left, 0]), stone],
  ]);
  const motifs: Motif[] = [...waves, [rectangle(0, BORDER - 3.4, length, 3.4), basalt]];
  return { width: length, height: BORDER, size: 3.4, ground: () => marble, motifs };
};

const KEY = [
  '########',
  '........',
  '1111111.',
  '1.....1.',
  '1.111.1.',
  '1.1...1.',
  '1.11111.',
  '1.......',
  '11111111',
];

/** The Greek key, stone by stone. */
export const meander: Pattern = (length, [stone]) => ({
  width: length,
  height: BORDER,
  size: BORDER / KEY.length,
  ground: (column, row) => ({ '#': basalt, '1': stone })[KEY[row][column % 8]] ?? marble,
});

/** What closes a corner, where the sides would not meet: a flower of four petals. */
export function cornerOf([stone, other]: readonly [string, string]): Inlay {
  const middle = BORDER / 2;
  const motifs: Motif[] = [
    [rectangle(3.1, 3.1, BORDER - 6.2, BORDER - 6.2), marble],
    [[ellipse(middle, middle, 10.5, 3.6), ellipse(middle, middle, 3.6, 10.5)], stone],
    [ellipse(middle, middle, 3.2), other],
  ];
  return { width: BORDER, height: BORDER, size: 3.1, ground: () => basalt, motifs };
}
