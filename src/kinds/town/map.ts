import { hullOf } from '../../geometry/convex.ts';
import type { Point } from '../../geometry/point.ts';
import type { Prop } from '../../map/props.ts';
import type { GameMap, Ground, Place, Region, Unnamed } from '../../map/types.ts';
import type { TownTheme } from './themes.ts';

export type TownUse =
  'market' | 'temple' | 'castle' | 'merchants' | 'crafts' | 'docks' | 'homes' | 'gardens' | 'pool';
export type CountryUse = 'fields' | 'orchard' | 'pasture' | 'wood' | 'waste';

export interface Ward {
  use: TownUse | CountryUse;
  /** True within the town's bounds. */
  urban: boolean;
  outline: Point[];
  /** What the streets, walls and water round it leave; empty if nothing. */
  block: Point[];
}

export interface Street {
  rank: 'road' | 'lane' | 'quay' | 'alley' | 'path';
  width: number;
  points: Point[];
}

/** A straight way over water. */
export interface Deck {
  type: 'bridge' | 'pier' | 'mole';
  width: number;
  from: Point;
  to: Point;
}

export interface Water {
  type: 'sea' | 'lake' | 'river' | 'spring';
  outline: Point[];
}

export interface Building {
  type: 'house' | 'shop' | 'workshop' | 'warehouse' | 'cottage' | 'barn';
  /** Its ground plan, a rectangle. The side from the first corner to the second faces the street. */
  corners: Point[];
  /** How far north of that plan its eaves are drawn. */
  height: number;
  /** Buildings of one terrace share party walls. */
  terrace: number;
  /** True in a yard or against the town wall, where it has no street to face. */
  backland: boolean;
}

export type Fabric = 'stone' | 'palisade';

/** A length of wall. It stops at each gateway. */
export interface Wall {
  fabric: Fabric;
  /** The town's own wall, or a lower one round a precinct. */
  rank: 'town' | 'precinct';
  points: Point[];
}

export interface Tower {
  fabric: Fabric;
  at: Point;
  radius: number;
}

/** An opening, from the middle of one gatepost to the other. */
export interface Gateway {
  type: 'town' | 'bridge' | 'precinct';
  fabric: Fabric;
  from: Point;
  to: Point;
  /** Its index in `gates`, if the quest shuts it. */
  gate?: number;
}

/** A rock face under a hill town's wall: each point of the brink has one at the foot. */
export interface Crag {
  brink: Point[];
  foot: Point[];
}

/** Tilled or fenced ground. */
export interface Plot {
  type: 'strip' | 'vines' | 'garden' | 'paddock' | 'orchard';
  /** The direction of its furrows. */
  rows: Point;
  outline: Point[];
}

export type FixtureType =
  | 'lamp'
  | 'stall'
  | 'tent'
  | 'maypole'
  | 'fountain'
  | 'well'
  | 'cargo'
  | 'cart'
  | 'haystack'
  | 'folk'
  | 'boat'
  | 'sailboat'
  | 'steam'
  | 'bunting'
  | 'beacon';

export interface Fixture {
  type: FixtureType;
  at: Point;
  /** The way that a boat points, or that bunting is strung. */
  heading?: Point;
}

export type Sight =
  | TownTheme['seat']
  | 'abbey'
  | 'domed-temple'
  | 'market-hall'
  | 'clock-tower'
  | 'bath-house'
  | 'crane'
  | 'inn'
  | 'forge'
  | 'windmill'
  | 'watermill'
  | 'lighthouse'
  | 'graveyard'
  | 'camp'
  | 'watchtower'
  | 'stone-circle'
  | 'ruined-keep'
  | 'obelisk'
  | 'barrow';

export interface TownPlace extends Place {
  role: 'start' | 'goal' | 'landmark';
  sight: Sight;
  /** The middle of its picture's foot, and that picture's width. The place's own cell is at its door. */
  at: Point;
  span: number;
  /** The ground that it covers. */
  footprint: Point[];
  /** The side, west or east, on which the nearest water lies. */
  side: -1 | 1;
}

export interface TownRegion extends Region {
  type: Water['type'] | TownUse | CountryUse;
}

export interface TownPlan extends Ground {
  /** The lie of the land, for shading. */
  relief: Uint8Array;
  waters: Water[];
  wards: Ward[];
  streets: Street[];
  decks: Deck[];
  walls: Wall[];
  towers: Tower[];
  gateways: Gateway[];
  crags: Crag[];
  buildings: Building[];
  plots: Plot[];
  fixtures: Fixture[];
  props: Prop[];
  /** Trees that were planted, and so are not of the wild kind: fruit trees and palms. */
  gardenTrees: Prop[];
}

/** A town with no words yet. */
export interface BuiltTown extends TownPlan {
  places: Unnamed<TownPlace>[];
  regions: Unnamed<TownRegion>[];
}

export interface TownMap extends GameMap, TownPlan {
  theme: TownTheme;
  places: TownPlace[];
  regions: TownRegion[];
}

/** All the ground that a building hides, from its foot to its eaves. No one can walk there. */
export function silhouetteOf({ corners, height }: Pick<Building, 'corners' | 'height'>): Point[] {
  return hullOf([...corners, ...corners.map(([x, y]): Point => [x, y - height])]);
}
