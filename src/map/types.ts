import type { Point } from '../geometry/point.ts';
import type { Content } from '../missions/contents.ts';
import type { ObjectiveType } from '../missions/grammar.ts';
import type { Difficulty, Spec } from '../spec/types.ts';
import type { AnyTheme } from '../themes/traits.ts';

// What every kind of map has. Positions are in cells, y downward; cell (3, 4) covers 3..4 by 4..5.
// A layer is a typed array with a value for each cell, row by row.

/** As many as the key under the map can hold. */
export const MOST_PLACES = 18;

/** A numbered place. The first has the id `p1` and the number 1. */
export interface Place {
  id: string;
  /** One place is the `start` and one the `goal`. Other roles belong to the kind. */
  role: string;
  /** The cell it stands on, which is walkable. */
  x: number;
  y: number;
  /** The one place that the map is remembered by. */
  centrepiece: boolean;
  /** Its part in the mission, if it has one. */
  objective?: ObjectiveType;
  content: Content;
  /** Left off the players' version. */
  secret?: boolean;
  /** The map that it is a way into, whose title is this place's name. */
  leadsTo?: Spec;
  name: string;
  /** Its entry in the key: what a traveller does or finds here. */
  note: string;
  /** For a game master to read aloud. */
  text: string;
}

/** Walkable cells that stay shut until the places it `needs`, by id, have been visited. */
export interface Gate {
  /** As whole numbers. */
  cells: Point[];
  needs: string[];
}

/** A named stretch of water or country. */
export interface Region {
  /** A `sea`, `lake` or `river` is lettered as water, and any other type as country. */
  type: string;
  /** A line through its middle, which its name may follow. */
  spine: Point[];
  name: string;
}

export type Unnamed<Thing> = Omit<Thing, 'name' | 'note' | 'text'>;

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

export interface Ground {
  width: number;
  height: number;
  /** 1 where a traveller can stand; on a reef, where a ship can sail. */
  walkable: Uint8Array;
  /** What each cell is: values of `TILE`. */
  tiles: Uint8Array;
  gates: Gate[];
}

export interface Words {
  title: string;
  caption: string;
  alt: string;
  travelogue: string;
  inscription: Inscription;
}

export interface GameMap extends Ground, Words {
  spec: Spec;
  theme: AnyTheme;
  difficulty: Difficulty;
  places: Place[];
  regions: Region[];
}
