import type { Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import type { GameMap } from '../map/types.ts';
import type { SceneContext } from './context.ts';
import type { Figure } from './figure.ts';
import type { Light, Marks } from './marks.ts';
import type { SceneSetting } from './setting.ts';

/** Says what is on one kind of map. The title, names and key are added for it. */
export interface Composer<Map extends GameMap = GameMap> {
  setting(map: Map): SceneSetting;
  /** A few words for the margin, such as "Taiga country, in winter". */
  subtitle(map: Map): string;
  /** What the side of a cell measures. */
  scale: { length: number; unit: string };
  compose(context: SceneContext<Map>): Composition;
  /** The landmarks and furniture alone, for a map of tiles. */
  figures(context: SceneContext<Map>): Figure[];
  /** On the surface, for the skyline. */
  relief?(map: Map): Relief;
  /** True if the map's tiles tell deep water from shallow. */
  hasDeeps?: boolean;
  /** For the kinds that can be played on a virtual table. */
  tabletop?(map: Map): Tabletop;
}

export interface Relief {
  /** For each cell, in any unit, with the sea or the plain at 0. */
  heights: ArrayLike<number>;
  /** A skyline is scaled to at least this height, so that flat country looks flat. */
  least: number;
  /** They are the heights of buildings. */
  built?: boolean;
}

/** The land, and what the lettering must know of it. Boxes and marks are in drawing units. */
export interface Composition {
  /** Where each place is shown, in their order. Its name goes beside that. */
  pictures: Box[];
  /** Whatever else no name may cover. */
  sights: Box[];
  /** How much it is a pity to hide each cell: about 1 for a road, and 0 for plain ground. */
  busy: Float32Array;
  /** Underground: 1 on each cell under the roof. */
  floor?: Uint8Array;
  /** 1 on each cell of a corridor or a bridge, which no name may touch. By default, the bridges. */
  passages?: Uint8Array;
  /** Cells of the widest river, which its name must clear. */
  riverWidth?: number;
  /** The cells on which a compass rose may lie, or `drawn` if the land has one. Otherwise it goes in the margin. */
  compass?: Uint8Array | 'drawn';
  /** Called once the names are placed, so that small things can keep out from under them. */
  land(lettered: readonly Box[]): Scenery;
}

export interface Scenery {
  /** All that lies flat, which light falls on, and all that stands in it. */
  ground: Marks;
  standing: Marks;
  lights: Light[];
  /** Underground, for each cell: what light cannot pass, where the sky is, and the value of `TILE`. */
  enclosure?: { rock: Uint8Array; outside: Uint8Array; tiles: Uint8Array };
}

/** What a virtual table needs, in cells, lying exactly on what is drawn. */
export interface Tabletop {
  /** Lines that stop sight, with a gap at each door. A closed one ends on its first point. */
  walls: Point[][];
  doors: { from: Point; to: Point; secret?: boolean }[];
  lights: Light[];
}
