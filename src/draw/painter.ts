import type { Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import type { GameMap } from '../map/types.ts';
import type { Palette } from '../styles/shared/palette/country.ts';
import type { Canvas } from './canvas.ts';

/** Draws one kind of map. The frame, title, names, key and compass are added for it. */
export interface Painter<Map extends GameMap = GameMap> {
  palette(theme: Map['theme']): Palette;
  /** A few words for the top margin, such as "Taiga country, in winter". */
  subtitle(map: Map): string;
  /** What the side of a cell measures. */
  scale(map: Map): { length: number; unit: string };
  paint(canvas: Canvas<Map>): Painting;
  /** For the kinds that can be played on a virtual table. */
  tabletop?(map: Map): Tabletop;
}

/** The land, and what the lettering must know of it. Boxes and markup are in drawing units. */
export interface Painting {
  /** Where each place is shown, in their order. Its name goes beside that. */
  pictures: Box[];
  /** Whatever else no name may cover. */
  sights: Box[];
  /** How much it is a pity to hide each cell: about 1 for a road, and 0 for plain ground. */
  busy: Float32Array;
  /** Cells of the widest river, which its name must clear. */
  riverWidth?: number;
  /** The cells on which a compass rose may lie, or `drawn` if the painting has one. Otherwise it goes in the margin. */
  compass?: Uint8Array | 'drawn';
  /** For place names on a ground where the style's own lettering would not suit. */
  lettering?: { colour: string; halo: string };
  /** Called once the names are placed, so that small things can keep out from under them. */
  svg(lettered: readonly Box[]): string;
}

/** What a virtual table needs, in cells, lying exactly on what is drawn. */
export interface Tabletop {
  /** Lines that stop sight, with a gap at each door. A closed one ends on its first point. */
  walls: Point[][];
  doors: { from: Point; to: Point; secret?: boolean }[];
  lights: { at: Point; range: number; colour: string }[];
}
