import type { Point } from '../../geometry/point.ts';
import type { Prop } from '../../map/props.ts';
import type { GameMap, Ground, Place, Region, Unnamed } from '../../map/types.ts';
import type { Landmark, Settlement } from '../../themes/landmarks.ts';
import type { Theme } from '../../themes/traits.ts';

export const WATER = { none: 0, sea: 1, lake: 2, river: 3 } as const;

/** Rows of lower ground that the face of one level's drop covers, south of its edge. */
export const FACE_ROWS = 3;

export interface WildsPlace extends Place {
  /** A `reward` ends a side branch; a `wayside` stands by the main road or just off it. */
  role: 'start' | 'goal' | 'reward' | 'wayside';
  landmark: Landmark | Settlement;
  /** How wide it is, in cells. */
  span: number;
  /** The side, west or east, on which its water lies. */
  side: -1 | 1;
  /** How far along the main road it, or the turning to it, is met: 0 to 1. */
  along: number;
}

export interface Road {
  rank: 'main' | 'branch' | 'trail';
  points: Point[];
}

export interface River {
  /** From source to mouth. */
  points: Point[];
  widths: number[];
  levels: number[];
}

export interface Waterfall {
  /** The middle of its lip. */
  at: Point;
  width: number;
  /** How many levels it falls. */
  drop: number;
}

export interface Crossing {
  type: 'bridge' | 'ford';
  over: 'water' | 'chasm';
  from: Point;
  to: Point;
  /** How far along the main road it lies, 0 to 1; absent on other roads. */
  along?: number;
}

export interface WildsRegion extends Region {
  type: 'sea' | 'lake' | 'river' | 'wood' | 'heights' | 'mountains' | 'chasm' | 'dunes';
  /** Where the main road passes close by, 0 to 1; absent if it never does. */
  along?: number;
}

export interface Terrain extends Ground {
  /** Height in steps, -2 to 2. Roads run at 0. */
  level: Int8Array;
  /** Values of `WATER`. */
  water: Uint8Array;
  /** 1 where the theme's ground gives way to its companion: bare earth in grass, scrub in sand. */
  patches: Uint8Array;
  /** What fills rivers and lakes. The sea is always water. */
  liquid: 'water' | 'ice' | 'lava';
  /** The main road from start to goal, a line for each stretch. */
  route: Point[][];
  roads: Road[];
  rivers: River[];
  waterfalls: Waterfall[];
  crossings: Crossing[];
  props: Prop[];
  /** In the order of `gates`. */
  gatehouses: Gatehouse[];
}

export interface Gatehouse {
  at: Point;
  /** The way that the road runs through it, as a unit vector. */
  heading: Point;
  /** How wide it is, in cells. */
  span: number;
  /** How far along the main road it stands, 0 to 1. */
  along: number;
}

/** The wilds with no words yet. Places come in the order they are met. */
export interface Land extends Terrain {
  places: Unnamed<WildsPlace>[];
  regions: Unnamed<WildsRegion>[];
}

export interface WildsMap extends GameMap, Terrain {
  theme: Theme;
  places: WildsPlace[];
  regions: WildsRegion[];
}
