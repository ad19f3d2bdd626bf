import type { Point } from '../../geometry/point.ts';
import type { RoomShape, UndergroundMap } from '../../underground/map.ts';
import type { DungeonTheme } from './themes.ts';

export type RoomUse =
  | (
      | 'entry'
      | 'sanctum'
      | 'bare'
      | 'hall'
      | 'guardroom'
      | 'store'
      | 'library'
      | 'treasury'
      | 'well'
    )
  | ('tombs' | 'ossuary' | 'chapel' | 'gallery' | 'refectory' | 'dormitory' | 'belfry' | 'bath')
  | ('cages' | 'torture' | 'court' | 'kitchen' | 'seam' | 'smithy' | 'depot' | 'cistern');

export interface Room extends RoomShape {
  use: RoomUse;
}

export interface DungeonMap extends UndergroundMap<RoomUse> {
  theme: DungeonTheme;
  rooms: Room[];
  /** Each flight, from the middle of its top edge to that of its foot. */
  stairs: [Point, Point][];
}

export function roomAt(rooms: readonly Room[], [x, y]: Point): Room | undefined {
  return rooms.find(
    (room) => x >= room.x && x < room.x + room.w && y >= room.y && y < room.y + room.h,
  );
}
