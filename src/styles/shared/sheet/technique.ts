import type { Box } from '../../../geometry/box.ts';
import type { Drawing } from '../../../output/drawing.ts';
import type { Random } from '../../../random/random.ts';
import type { Scenery } from '../../../scene/composer.ts';
import type { Extent, View } from '../../../scene/context.ts';
import type { Surface } from '../../../scene/materials.ts';
import type { Scene } from '../../../scene/scene.ts';
import type { SceneSetting } from '../../../scene/setting.ts';
import type { Typefaces } from '../lettering/typefaces.ts';
import type { Medium } from '../medium.ts';
import type { Palette } from '../palette/palette.ts';
import type { Inks } from './inks.ts';
import type { Layout } from './layout.ts';

// A sheet is 1,600 units wide. Round the land, which fills `layout.window`, there are 22 units above,
// 62 at each side and 71 below. The lowest 42 hold the key. On the surface the skyline lies in the
// 28 above those, along all but the ends of the lower border.

/** What a style gives to `sheetStyle`. */
export interface Technique {
  view: View;
  /** The Fell types, unless given. */
  typefaces?: Typefaces;
  /** The seed chooses one. With none, the land has two ruled lines round it. */
  frames?: readonly Frame[];
  inksOf(palette: Palette, setting: SceneSetting): Inks;
  mediumOf(palette: Palette, setting: SceneSetting, extent: Extent): Medium;
  flatColours(palette: Palette, setting: SceneSetting): (surface: Surface) => string;
  /** What lies under all that stands, and what lies over it. */
  light?(
    scene: Scene,
    land: Scenery,
    palette: Palette,
    lettered: readonly Box[],
  ): { under: Drawing; over: Drawing };
  /** Draws the whole land in a way of its own, and not mark by mark. `lettered` is where the names will lie. */
  land?(scene: Scene, land: Scenery, palette: Palette, lettered: readonly Box[]): Drawing;
  /** A compass about the origin, all within the radius: about 64 on open sea, or 19 in the margin. */
  compass?(sheet: SheetContext, radius: number, isOnSea: boolean): Drawing;
  /** What a place's number or a gate's letter is written on, about the origin, on the land and in the key. */
  badge?(sheet: SheetContext, radius: number, role: 'place' | 'gate'): Drawing;
  /** Draws the skyline's strip, from lines in sheet units. */
  skyline?(sheet: SheetContext, strip: SkylineStrip): Drawing;
}

export interface Frame {
  /** Colours that differ with this frame, such as `lettering` where its margin is dark. */
  inks?(palette: Palette): Partial<Inks>;
  /** All of the margins but the key and the skyline. It lies over the land, whose edge it may fray. */
  border(sheet: SheetContext): Drawing;
  /** The title and subtitle. The sheet sets it across the border where it hides least, smaller if need be. */
  title(sheet: SheetContext): Panel;
  /** Over everything, names too: folds, foxing, varnish. */
  finish?(sheet: SheetContext): Drawing;
}

/** A drawing from the origin rightward and down. A title is best under 460 by 90, or 70 by 460 upright. */
export interface Panel {
  width: number;
  height: number;
  drawing: Drawing;
}

export interface SkylineStrip {
  box: Box;
  /** From left to right: the highest ground in sight of the route, and the ground close by it. */
  far: readonly (readonly [x: number, y: number])[];
  near: SkylineStrip['far'];
}

/** What each part of a sheet is drawn from. */
export interface SheetContext {
  scene: Scene;
  layout: Layout;
  palette: Palette;
  inks: Inks;
  typefaces: Typefaces;
  technique: Technique;
  /** Fork it. */
  random: Random;
}
