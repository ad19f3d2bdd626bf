import { moved, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Random } from '../../../random/random.ts';
import { STEPS } from '../../../underground/build/level.ts';

/** The line that a building is laid out along, from one edge of the sheet to the opposite. */
export interface Axis {
  /** The middle of its first cell. */
  edge: Point;
  inward: Point;
  /** At right angles to it. */
  aside: Point;
  /** In cells. */
  length: number;
}

/** The cells that stairs between levels take, counted from either end of the axis. */
export const STAIRWELL = { first: 2, last: 4 };

/** One line serves every level, and each runs back under the last, so that their stairs line up. */
export function axisOf(
  { width, height }: Grid,
  central: boolean,
  level: number,
  random: Random,
): Axis {
  const sides = width > 1.5 * height ? [1, 3] : height > 1.5 * width ? [0, 2] : [0, 0, 1, 1, 2, 3];
  const inward = STEPS[(random.pick(sides) + (level % 2 === 1 ? 0 : 2)) % 4];
  const share = central ? 0.5 : 0.5 + random.pick([-1, 1]) * random.between(0.05, 0.2);
  const at = (step: number, side: number): number =>
    0.5 + (step > 0 ? 0 : step < 0 ? side - 1 : Math.floor((side - 1) * share));
  return {
    edge: [at(inward[0], width), at(inward[1], height)],
    inward,
    aside: acrossFrom(inward),
    length: inward[0] ? width : height,
  };
}

/** East or south, whichever is at right angles to a step. */
export function acrossFrom([east, south]: Point): Point {
  return [Math.abs(south), Math.abs(east)];
}

export function onAxis({ edge, inward }: Axis, along: number): Point {
  return moved(edge, inward, along);
}

export function offAxis({ edge, aside }: Axis, [x, y]: Point): number {
  return (x - edge[0]) * aside[0] + (y - edge[1]) * aside[1];
}
