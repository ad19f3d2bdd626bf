import type { Drawing, Picture } from '../output/drawing.ts';
import type { Extent, View } from '../scene/context.ts';
import type { Marks } from '../scene/marks.ts';
import type { Surface } from '../scene/materials.ts';
import type { Scene } from '../scene/scene.ts';
import type { SceneSetting } from '../scene/setting.ts';

/** A square for each cell, hexes, or neither. */
export type Ruling = boolean | 'hex';

/** One technique: a scene goes in, and a drawing in colours comes out. */
export interface Style {
  view: View;
  /** The whole sheet, with its frame and lettering. */
  sheet(scene: Scene, grid: Ruling): Picture;
  /** The land alone, in drawing units. */
  land(scene: Scene, grid: Ruling): Drawing;
  /** Some marks as they are, with no light or vignette over them. */
  marks(marks: Marks, setting: SceneSetting, extent: Extent): Drawing;
  /** One flat colour for each surface, for a map of tiles. */
  flatColours(setting: SceneSetting): (surface: Surface) => string;
}
