import type { Point } from '../../geometry/point.ts';
import type { DungeonTheme } from './themes.ts';
import type { Plot, UndergroundMap } from '../../underground/map.ts';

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

/** A room's plot, with the same cut made at each corner: `round` to the middle is a circle, and `notch` a cross. */
export interface RoomShape extends Plot {
  corner: 'square' | 'round' | 'bevel' | 'notch';
  /** How far the cut reaches along each wall, in cells. */
  cut: number;
}

export interface Room extends RoomShape {
  use: RoomUse;
}

export interface DungeonMap extends UndergroundMap<RoomUse> {
  theme: DungeonTheme;
  rooms: Room[];
  /** Each flight, from the middle of its top edge to that of its foot. */
  stairs: [Point, Point][];
}

/** How far a point lies east or west, and north or south, of the room's uncut middle part. */
export function intoCorner({ x, y, w, h, cut }: RoomShape, [atX, atY]: Point): Point {
  const beyond = (offset: number, side: number): number =>
    Math.sign(offset) * Math.max(0, Math.abs(offset) - (side / 2 - cut));
  return [beyond(atX - x - w / 2, w), beyond(atY - y - h / 2, h)];
}

export function roomAt(rooms: readonly Room[], [x, y]: Point): Room | undefined {
  return rooms.find(
    (room) => x >= room.x && x < room.x + room.w && y >= room.y && y < room.y + room.h,
  );
}
