import type { Point } from '../geometry/point.ts';
import type { Prop } from '../map/props.ts';
import type { GameMap, Place } from '../map/types.ts';

// What caves and dungeons have in common. A cell is a table's square, five feet a side.

/** What kind of space a cell is part of, whatever stands or flows in it. */
export const SPACE = {
  rock: 0,
  built: 1,
  /** Hollowed by water or by picks, with rough walls. */
  natural: 2,
  outside: 3,
  /** Behind a secret door. */
  secret: 4,
} as const;

/** Whole cells, from the top left one. */
export interface Plot {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** Fixtures that can be walked over or past. All others fill their plot. */
export const SLIGHT = [
  'bones',
  'straw',
  'coins',
  'candles',
  'pebbles',
  'sprouts',
  'shards',
  'web',
  'torch',
  'banner',
  'trap',
  'rats',
  'bats',
  'spider',
  'guard',
  'champion',
] as const;

/** Fixtures that the players' version leaves out. */
export const UNSEEN: readonly FixtureType[] = [
  'key',
  'lever',
  'trap',
  'rats',
  'bats',
  'spider',
  'guard',
  'champion',
];

export type FixtureType =
  | (typeof SLIGHT)[number]
  | ('key' | 'lever' | 'chest' | 'hoard' | 'fountain' | 'spring' | 'lectern' | 'stele')
  | ('pillar' | 'statue' | 'brazier' | 'altar' | 'pew' | 'throne' | 'tomb' | 'urn' | 'skulls')
  | ('table' | 'bed' | 'shelves' | 'arms' | 'crates' | 'barrel' | 'cauldron' | 'well')
  | (
      | 'cage'
      | 'rack'
      | 'anvil'
      | 'cart'
      | 'ore'
      | 'prop'
      | 'bell'
      | 'basin'
      | 'boat'
      | 'stump'
      | 'cask'
    )
  | ('stalagmite' | 'boulder' | 'crystal' | 'mushroom' | 'icicle' | 'basalt' | 'vent' | 'root')
  | ('tent' | 'campfire' | 'nest' | 'ribs' | 'totem' | 'rimstone' | 'sapling')
  | 'wonder';

export interface Fixture extends Plot {
  type: FixtureType;
  /** What a `wonder` is, if it is not the theme's. */
  shows?: SetPiece;
}

/** The set pieces, one of which is a map's centrepiece. */
export type Wonder =
  | ('effigy' | 'skull' | 'idol' | 'orrery' | 'cage' | 'wheel' | 'kraken')
  | ('geode' | 'shrine' | 'toadstool' | 'organ' | 'ship')
  | ('dragon' | 'portal' | 'colossus' | 'forge' | 'crystals' | 'obelisk' | 'geyser')
  | ('giant-sword' | 'giant-bones' | 'fallen-star');

/** Centrepieces that lie in a floor, and are seen from above. */
export const BUILT_PIECES = [
  'pool',
  'pit',
  'labyrinth',
  'dial',
  'tree',
  'hearth',
  'throne',
  'tomb-ring',
  'theatre',
  'stacks',
] as const;
export const NATURAL_PIECES = [
  'terraces',
  'whirlpool',
  'sinkhole',
  'lava-well',
  'druse',
  'taproot',
  'fairy-ring',
  'clutch',
] as const;
export const SET_PIECES = [...BUILT_PIECES, ...NATURAL_PIECES];
export type BuiltPiece = (typeof BUILT_PIECES)[number];
export type SetPiece = (typeof SET_PIECES)[number];
export type Centrepiece = Wonder | SetPiece;

export function isSetPiece(centrepiece: Centrepiece): centrepiece is SetPiece {
  return SET_PIECES.includes(centrepiece as SetPiece);
}

/** A line from wall to wall. A `gate` is one of the map's gates; the rest open to anyone who finds them. */
export interface Door {
  type: 'door' | 'bars' | 'secret' | 'gate';
  from: Point;
  to: Point;
}

export interface Chamber<Use extends string = string> extends Place {
  /** What the room or chamber is, which its fixtures show. */
  use: Use;
  /** The index of the gate that stands on the way into it, if one does. */
  behind?: number;
}

export interface UndergroundMap<Use extends string = string> extends GameMap {
  places: Chamber<Use>[];
  /** Values of `SPACE`. */
  space: Uint8Array;
  fixtures: Fixture[];
  doors: Door[];
  /** The middle line of each passage, from the heart of one room to the next. */
  lanes: Point[][];
  bridges: Point[][];
  /** The track outside, from the edge of the sheet to the way in. */
  approach: Point[];
  /** What grows and lies outside. */
  props: Prop[];
}

export function isSlight(type: FixtureType): boolean {
  return (SLIGHT as readonly FixtureType[]).includes(type);
}

export function middleOf({ x, y, w, h }: Plot): Point {
  return [x + w / 2, y + h / 2];
}

/** A room's plot, with the same cut made at each corner: `round` to the middle is a circle, and `notch` a cross. */
export interface RoomShape extends Plot {
  corner: 'square' | 'round' | 'bevel' | 'notch';
  /** How far the cut reaches along each wall, in cells. */
  cut: number;
}

/** How far a point lies east or west, and north or south, of the room's uncut middle part. */
export function intoCorner({ x, y, w, h, cut }: RoomShape, [atX, atY]: Point): Point {
  const beyond = (offset: number, side: number): number =>
    Math.sign(offset) * Math.max(0, Math.abs(offset) - (side / 2 - cut));
  return [beyond(atX - x - w / 2, w), beyond(atY - y - h / 2, h)];
}

/** Whether a point of a room's plot is on its floor, and not in a corner that is cut off. */
export function isInRoom(room: RoomShape, point: Point): boolean {
  const [dx, dy] = intoCorner(room, point).map(Math.abs);
  if (dx === 0 || dy === 0) return true;
  if (room.corner === 'round') return dx * dx + dy * dy < room.cut * room.cut;
  return room.corner === 'bevel' && dx + dy < room.cut;
}
