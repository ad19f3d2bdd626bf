import type { Point } from '../../geometry/point.ts';
import type { RoomShape, UndergroundMap } from '../../underground/map.ts';
import type { DungeonTheme } from './themes.ts';

export type FirstUse =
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

export type RoomUse =
  | FirstUse
  | ('landing' | 'arcade' | 'cloister' | 'cell' | 'armoury' | 'scriptorium' | 'furnace' | 'shrine')
  | ('pools' | 'camp' | 'thicket' | 'rubble' | 'stairs');

export interface Room extends RoomShape {
  use: RoomUse;
}

export interface DungeonMap extends UndergroundMap<RoomUse> {
  /** A first version has no fate. */
  theme: Omit<DungeonTheme, 'fate'> & Partial<Pick<DungeonTheme, 'fate'>>;
  /** Which of how many levels this is, from 1 at the top, if there are several. */
  storey?: { level: number; levels: number };
  rooms: Room[];
  /** Each flight, from the middle of its top edge to that of its foot. */
  stairs: [Point, Point][];
}

export function roomAt(rooms: readonly Room[], [x, y]: Point): Room | undefined {
  return rooms.find(
    (room) => x >= room.x && x < room.x + room.w && y >= room.y && y < room.y + room.h,
  );
}
