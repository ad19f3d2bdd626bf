import type { Point } from '../geometry/point.ts';
import type { Difficulty, Spec } from '../spec/types.ts';
import type { Landmark, Settlement } from '../themes/landmarks.ts';
import type { Theme } from '../themes/traits.ts';

// Positions are in cells, y downward; cell (3, 4) covers 3..4 by 4..5. Layers hold a value a cell, row by row.

export const WATER = { none: 0, sea: 1, lake: 2, river: 3 } as const;

/** Rows of lower ground that the face of one level's drop covers, south of its edge. */
export const FACE_ROWS = 3;

export interface Place {
  id: string;
  /** A `reward` ends a side branch; a `wayside` stands by the main road or just off it. */
  role: 'start' | 'goal' | 'reward' | 'wayside';
  landmark: Landmark | Settlement;
  centrepiece: boolean;
  /** The cell it stands on. */
  x: number;
  y: number;
  /** How wide it is, in cells. */
  span: number;
  /** The side, west or east, on which its water lies. */
  side: -1 | 1;
  /** How far along the main road it, or the turning to it, is met: 0 to 1. */
  along: number;
  name: string;
  /** Its entry in the key: what a traveller does or finds here. */
  note: string;
}

export interface Gate {
  cells: Point[];
  needs: string[];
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

export type PropType =
  | 'tree'
  | 'bush'
  | 'boulder'
  | 'peak'
  | 'volcano'
  | 'hill'
  | 'dune'
  | 'spire'
  | 'reeds'
  | 'floe'
  | 'field'
  | 'ship'
  | 'serpent'
  | 'herd';

export interface Prop {
  type: PropType;
  x: number;
  y: number;
  /** Half its width, in cells. */
  size: number;
}

/** A named stretch of water or country. */
export interface Region {
  type: 'sea' | 'lake' | 'river' | 'wood' | 'heights' | 'mountains' | 'chasm' | 'dunes';
  /** A line through its middle, which its name may follow. */
  spine: Point[];
  /** Where the main road passes close by, 0 to 1; absent if it never does. */
  along?: number;
  name: string;
}

export interface Terrain {
  width: number;
  height: number;
  /** 1 where a traveller can stand. */
  walkable: Uint8Array;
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
  gates: Gate[];
}

/** What a kind builds: a map with no words yet. Places come in the order they are met. */
export interface Land extends Terrain {
  places: Omit<Place, 'name' | 'note'>[];
  regions: Omit<Region, 'name'>[];
}

/** A motto in a script made for one map. */
export interface Inscription {
  /** What it says, in English. */
  text: string;
  /** The grid that letters are drawn on, counted in points. */
  columns: number;
  rows: number;
  /** For each lower-case letter of the text, lines through the grid's points. A line of one point is a dot. */
  letters: Record<string, Point[][]>;
}

export interface Words {
  title: string;
  caption: string;
  alt: string;
  travelogue: string;
  inscription: Inscription;
  places: Place[];
  regions: Region[];
}

export interface GameMap extends Terrain, Words {
  spec: Spec;
  theme: Theme;
  difficulty: Difficulty;
}
