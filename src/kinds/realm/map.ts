import type { Point } from '../../geometry/point.ts';
import type { RealmTheme } from './themes.ts';
import type { GameMap, Ground, Place, Region, Unnamed } from '../../map/types.ts';

/** What lies on each cell. The first three are water. */
export const COVER = {
  sea: 0,
  lake: 1,
  river: 2,
  plain: 3,
  farmland: 4,
  forest: 5,
  marsh: 6,
  desert: 7,
  hills: 8,
  mountains: 9,
  lava: 10,
} as const;

/** The top of the `moisture` layer's scale. */
export const WETTEST = 35;

export type TownPicture = 'village' | 'market-town' | 'walled-town' | 'capital';
export type Picture =
  | TownPicture
  | 'lighthouse'
  | 'cave'
  | 'barrow'
  | 'rock-tomb'
  | 'ruined-keep'
  | 'mine'
  | 'step-temple'
  | 'castle'
  | 'wizard-tower'
  | 'great-tree'
  | 'dragon'
  | 'floating-isle'
  | 'abbey'
  | 'pagoda'
  | 'pyramid'
  | 'watchtower'
  | 'camp'
  | 'graveyard'
  | 'forge'
  | 'inn'
  | 'windmill'
  | 'observatory'
  | 'stone-circle'
  | 'obelisk'
  | 'colossus'
  | 'giant-bones'
  | 'giant-sword'
  | 'crystals'
  | 'geyser';

export interface RealmPlace extends Place {
  role: 'start' | 'goal' | 'stop';
  /** All but a `sight` lead to another map; a harbour's is a reef. */
  type: 'town' | 'harbour' | 'cave' | 'dungeon' | 'sight';
  picture: Picture;
  /** How many gates lie between it and the start. */
  province: number;
  /** The water that it stands by. */
  water: 'none' | 'river' | 'coast' | 'lake' | 'spring';
  /** The side, west or east, on which the nearest water lies. */
  side: -1 | 1;
}

export interface River {
  /** From source to mouth. */
  points: Point[];
  /** In cells, at each point. */
  widths: number[];
  /** What it ends in; `beyond` is off the sheet. It runs on through any lake. */
  into: 'sea' | 'river' | 'beyond';
}

export interface Road {
  rank: 'highway' | 'byway';
  points: Point[];
}

/** The way through a frontier. */
export interface Passage {
  type: 'pass' | 'bridge' | 'ferry';
  from: Point;
  /** Where its gate stands. */
  at: Point;
  to: Point;
}

export interface Bridge {
  from: Point;
  to: Point;
}

/** Something with no number that is worth a look. */
export interface Sight {
  type: 'volcano' | 'ship' | 'serpent' | 'hamlet' | 'herd';
  at: Point;
}

export interface RealmRegion extends Region {
  type: 'sea' | 'lake' | 'river' | 'mountains' | 'forest' | 'marsh' | 'desert' | 'province';
}

export interface Country extends Ground {
  /** How large things are, in cells: a town is about seven times this across. */
  grain: number;
  /** Metres above the sea, and negative under it. */
  heights: Int16Array;
  /** From 0 to `WETTEST`. */
  moisture: Uint8Array;
  /** Values of `COVER`. */
  cover: Uint8Array;
  rivers: River[];
  lavaFlows: Point[][];
  roads: Road[];
  /** The unguarded ones. */
  bridges: Bridge[];
  /** In the order of `gates`. */
  passages: Passage[];
  sights: Sight[];
}

/** A realm with no words yet, but for the names of the places that lead to other maps. */
export interface Unworded extends Country {
  places: (Unnamed<RealmPlace> & { name?: string })[];
  regions: Unnamed<RealmRegion>[];
}

export interface RealmMap extends GameMap, Country {
  theme: RealmTheme;
  places: RealmPlace[];
  regions: RealmRegion[];
}
