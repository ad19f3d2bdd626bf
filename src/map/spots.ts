import type { Point } from '../geometry/point.ts';
import type { Gate, Place } from './types.ts';

// The sheet and the gallery's page must agree on these.

export const gateLetter = (index: number): string => String.fromCharCode(65 + index);

/** Where a place is pointed at. One whose picture does not stand on its own cell has a `stand`. */
export function spotOfPlace({ x, y, stand }: Place & { stand?: Point }): Point {
  return stand ?? [x + 0.5, y + 0.5];
}

export function spotOfGate({ cells }: Gate): Point {
  const [x, y] = cells[cells.length >> 1];
  return [x + 0.5, y + 0.5];
}
