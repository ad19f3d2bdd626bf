import type { Spec } from '../../spec/types.ts';
import type { Setting } from '../../themes/traits.ts';

export const SIZES = { small: [44, 33], medium: [52, 39], large: [64, 48] } as const;
export const ROOMS = { least: 6, most: 40 };
export const MOST_LEVELS = 4;

/** Cells of the sheet to each room: as the builders like it, and at the tightest. */
const CELLS_TO_A_ROOM = { usual: 104, least: 72 };
/** On a larger sheet the rooms grow in size instead. */
const MOST_UNASKED = 48;

const NAMES = ['small', 'medium', 'large'] as const;

export function usualRoomsIn(cells: number): number {
  return Math.min(MOST_UNASKED, Math.round(cells / CELLS_TO_A_ROOM.usual));
}

function mostRoomsIn([width, height]: readonly number[]): number {
  return Math.min(ROOMS.most, Math.floor((width * height) / CELLS_TO_A_ROOM.least));
}

/** The smallest size that holds the rooms without crowding them. */
export function sizeFor({ rooms }: Pick<Spec, 'rooms'>): Setting['size'] | undefined {
  if (!rooms) return undefined;
  return NAMES.find((name) => rooms <= 0.8 * mostRoomsIn(SIZES[name])) ?? 'large';
}

export function conflictIn({ size, rooms, levels = 1, level = 1 }: Spec): string | undefined {
  if (level > levels)
    return `There is no level ${level} in a dungeon of ${levels === 1 ? 'one level' : `${levels} levels`}: ask for ${level} levels, or for an earlier level.`;
  if (!size || !rooms) return undefined;
  const most = mostRoomsIn(
    size in SIZES ? SIZES[size as Setting['size']] : size.split('x').map(Number),
  );
  if (rooms <= most) return undefined;
  const fitting = NAMES.find((name) => rooms <= mostRoomsIn(SIZES[name]));
  return `${rooms} rooms do not fit the size ${size}, which holds ${ROOMS.least} to ${most}: ask for fewer, or for the size ${fitting}.`;
}
