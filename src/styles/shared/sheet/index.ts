import type { Box } from '../../../geometry/box.ts';
import type { Grid } from '../../../grid/grid.ts';
import { clipped, filled, placed, stroked, type Drawing } from '../../../output/drawing.ts';
import type { Scenery } from '../../../scene/composer.ts';
import type { Extent, View } from '../../../scene/context.ts';
import { CELL } from '../../../scene/field.ts';
import type { Surface } from '../../../scene/materials.ts';
import { placing, rectangle, segment, type Path } from '../../../scene/path.ts';
import type { Scene } from '../../../scene/scene.ts';
import type { SceneSetting } from '../../../scene/setting.ts';
import type { Style } from '../../style.ts';
import { arrangeLettering } from '../lettering/arrangement.ts';
import { drawNames } from '../lettering/names.ts';
import { drawIn, type Medium } from '../medium.ts';
import { paletteOf } from '../palette/index.ts';
import type { Palette } from '../palette/palette.ts';
import { drawCompass, ROSE_RADIUS } from './compass.ts';
import { SHEET_WIDTH } from './frame.ts';
import type { Inks } from './inks.ts';
import { layoutOf } from './layout.ts';
import { boxOutline, drawMargins } from './margins.ts';

/** What tells apart the styles that share this sheet. */
interface Technique {
  view: View;
  inksOf(palette: Palette, setting: SceneSetting): Inks;
  mediumOf(palette: Palette, setting: SceneSetting, extent: Extent): Medium;
  flatColours(palette: Palette, setting: SceneSetting): (surface: Surface) => string;
  /** What lies under all that stands, and what lies over it. */
  light?(scene: Scene, land: Scenery, palette: Palette): { under: Drawing; over: Drawing };
  /** Draws the whole land in a way of its own, and not mark by mark. `lettered` is where the names will lie. */
  land?(scene: Scene, land: Scenery, palette: Palette, lettered: readonly Box[]): Drawing;
}

/** A style whose sheet has the title on a ribbon, a band down each side and the key below. */
export function sheetStyle(technique: Technique): Style {
  const { view, inksOf, mediumOf, flatColours, light } = technique;
  const drawLand = (scene: Scene, ruled: boolean, lettered: readonly Box[] = []): Drawing => {
    const { setting, grid } = scene;
    const palette = paletteOf(setting);
    const [inks, medium] = [inksOf(palette, setting), mediumOf(palette, setting, scene)];
    const land = scene.land(lettered);
    const markByMark = (): Drawing => {
      const { under = [], over = [] } = light?.(scene, land, palette) ?? {};
      return [drawIn(medium, land.ground), under, drawIn(medium, land.standing), over];
    };
    return [
      filled(rectangle(...scene.coarse.extent), inks.paper),
      technique.land?.(scene, land, palette, lettered) ?? markByMark(),
      ruled
        ? stroked(gridLines(grid), inks.lettering, (0.7 * CELL) / layoutOf(grid).cell, 0.4)
        : [],
    ];
  };

  return {
    view,
    land: drawLand,
    marks: (marks, setting, extent) => drawIn(mediumOf(paletteOf(setting), setting, extent), marks),
    flatColours: (setting) => flatColours(paletteOf(setting), setting),
    sheet(scene, ruled) {
      const inks = inksOf(paletteOf(scene.setting), scene.setting);
      const layout = layoutOf(scene.grid);
      const { window, cell, height } = layout;
      const { compass, names, lettered } = arrangeLettering(scene, layout);
      const land = drawLand(scene, ruled, lettered.map(layout.fromSheet));
      const drawing = [
        filled(rectangle(-8, -8, SHEET_WIDTH + 16, height + 16), inks.paper),
        clipped(boxOutline(window), placed(placing([window.left, window.top], cell / CELL), land)),
        compass ? drawCompass(inks, compass, ROSE_RADIUS, inks.compass.line) : [],
        drawNames(inks, names),
        drawMargins(scene, layout, inks, !compass && scene.compass !== 'drawn'),
      ];
      return { width: SHEET_WIDTH, height, drawing };
    },
  };
}

/** The lines between the cells, in drawing units. */
function gridLines({ width, height }: Grid): Path {
  const rules = (count: number, rule: (at: number) => Path): Path =>
    Array.from({ length: count - 1 }, (_, index) => rule((index + 1) * CELL));
  return [
    rules(width, (x) => segment([x, 0], [x, height * CELL])),
    rules(height, (y) => segment([0, y], [width * CELL, y])),
  ];
}
