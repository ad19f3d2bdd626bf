import type { Point } from '../geometry/point.ts';

const NINTHS = [
  ['north-west', 'north', 'north-east'],
  ['west', 'centre', 'east'],
  ['south-west', 'south', 'south-east'],
];

/** Every ninth of a sheet, in reading order. */
export const BEARINGS = NINTHS.flat();

/** The ninth of the sheet in which a point lies. */
export function bearingOf([x, y]: Point, sheet: { width: number; height: number }): string {
  const third = (share: number): number => Math.max(0, Math.min(2, Math.floor(share * 3)));
  return NINTHS[third(y / sheet.height)][third(x / sheet.width)];
}
