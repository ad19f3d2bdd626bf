import { clamp } from '../geometry/point.ts';
import type { GameMap } from '../map/types.ts';
import { resolveDrawOptions, WIDTHS, type DrawOptions } from './options.ts';

// Pages import this file, so it imports nothing that draws.

/** Pixels to a square. Most tables assume the usual. */
const SQUARE = { least: 4, usual: 70, most: 140 };
/** The least that Foundry takes, and that it took before version 12. */
export const FOUNDRY_SQUARE = { least: 20, leastBefore12: 50 };
/** The longest side, in pixels, that every table's graphics take as one texture. */
const SAFE_TEXTURE = 4096;

/** For a picture that lies exactly on its grid. */
export function pixelsPerSquare(
  { width, height }: Pick<GameMap, 'width' | 'height'>,
  options: DrawOptions,
): number {
  const longest = Math.max(width, height);
  const most = Math.min(SQUARE.most, WIDTHS.most / longest);
  if (options.width)
    return Math.floor(clamp(resolveDrawOptions(options).width / width, SQUARE.least, most));
  const { least, leastBefore12 } = FOUNDRY_SQUARE;
  const fewest = most >= leastBefore12 ? leastBefore12 : least;
  return Math.floor(clamp(SAFE_TEXTURE / longest, fewest, SQUARE.usual));
}
