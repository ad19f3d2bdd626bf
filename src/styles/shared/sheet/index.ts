import { grown, type Box } from '../../../geometry/box.ts';
import { clipped, filled, placed, type Drawing } from '../../../output/drawing.ts';
import { CELL } from '../../../scene/field.ts';
import { placing, rectangle } from '../../../scene/path.ts';
import type { Scene } from '../../../scene/scene.ts';
import type { Ruling, Style } from '../../style.ts';
import { centrepieceOf } from '../emphasis.ts';
import { drawGrid } from '../grid.ts';
import { arrangeLettering, type Arrangement } from '../lettering/arrangement.ts';
import { clearedFor } from '../lettering/clearings.ts';
import { FELL } from '../lettering/fell.ts';
import { drawNames } from '../lettering/names.ts';
import { drawIn } from '../medium.ts';
import { paletteOf } from '../palette/index.ts';
import { plainCompass, ROSE_RADIUS } from './compass.ts';
import { SHEET_WIDTH } from './frame.ts';
import { drawKey } from './key.ts';
import { layoutOf } from './layout.ts';
import { boxOutline, OUTER_MARGIN, RULED_FRAME, scaleBar } from './margins.ts';
import { drawSkyline } from './skyline.ts';
import type { Frame, Panel, SheetContext, Technique } from './technique.ts';

const MARGIN_COMPASS = 19;
/** The ground that is left bare round the centrepiece, against its width. */
const CLEARING = 0.12;

/** A sheet's frame and title, and where its lettering goes. */
export interface SheetPlan extends Arrangement {
  sheet: SheetContext;
  frame: Frame;
  panel: Panel;
}

export function planSheet(technique: Technique, scene: Scene): SheetPlan {
  const { frames = [RULED_FRAME], typefaces = FELL } = technique;
  const random = scene.random.fork('sheet');
  const frame = random.fork('frame').pick(frames);
  const palette = paletteOf(scene.setting);
  const inks = { ...technique.inksOf(palette, scene.setting), ...frame.inks?.(palette) };
  const layout = layoutOf(scene.grid);
  const sheet = { scene, layout, palette, inks, typefaces, technique, random };
  const panel = frame.title(sheet);
  return { sheet, frame, panel, ...arrangeLettering(sheet, panel) };
}

/** A style whose sheet has the land in a frame, with its names, title, compass, skyline and key. */
export function sheetStyle(technique: Technique): Style & { technique: Technique } {
  const { view, inksOf, mediumOf, flatColours, light } = technique;
  const drawLand = (scene: Scene, ruled: Ruling, names?: readonly Box[]): Drawing => {
    const lettered = names ?? [];
    const { setting } = scene;
    const palette = paletteOf(setting);
    const [inks, medium] = [inksOf(palette, setting), mediumOf(palette, setting, scene)];
    const whole = scene.land(lettered);
    // A bare map is for playing on, and keeps every tree.
    const cleared = names
      ? [
          ...names,
          ...centrepieceOf(scene).map((box) => grown(box, CLEARING * (box.right - box.left))),
        ]
      : [];
    const land = { ...whole, standing: clearedFor(cleared, whole.standing) };
    const markByMark = (): Drawing => {
      const { under = [], over = [] } = light?.(scene, land, palette, lettered) ?? {};
      return [drawIn(medium, land.ground), under, drawIn(medium, land.standing), over];
    };
    return [
      filled(rectangle(...scene.coarse.extent), inks.paper),
      technique.land?.(scene, land, palette, lettered) ?? markByMark(),
      drawGrid(scene, ruled, inks, names),
    ];
  };

  return {
    technique,
    view,
    land: drawLand,
    marks: (marks, setting, extent) => drawIn(mediumOf(paletteOf(setting), setting, extent), marks),
    flatColours: (setting) => flatColours(paletteOf(setting), setting),
    sheet(scene, ruled) {
      const { sheet, frame, panel, title, compass, names, lettered } = planSheet(technique, scene);
      const { window, cell, height, fromSheet } = sheet.layout;
      const land = drawLand(scene, ruled, lettered.map(fromSheet));
      const titleScale = (title.right - title.left) / panel.width;
      const drawing = [
        filled(rectangle(-8, -8, SHEET_WIDTH + 16, height + 16), sheet.inks.paper),
        clipped(boxOutline(window), placed(placing([window.left, window.top], cell / CELL), land)),
        frame.border(sheet),
        drawCompass(sheet, compass),
        scaleBar(sheet),
        drawSkyline(sheet),
        drawKey(sheet),
        placed(placing([title.left, title.top], titleScale), panel.drawing),
        drawNames(sheet, names),
        frame.finish?.(sheet) ?? [],
      ];
      return { width: SHEET_WIDTH, height, drawing };
    },
  };
}

/** On the sea, or else in the margin, unless the land has one of its own. */
function drawCompass(sheet: SheetContext, onSea: Arrangement['compass']): Drawing {
  if (sheet.scene.compass === 'drawn') return [];
  const { compass = plainCompass } = sheet.technique;
  const centre = onSea ?? [SHEET_WIDTH - OUTER_MARGIN, sheet.layout.frame.top + 26];
  return placed(placing(centre), compass(sheet, onSea ? ROSE_RADIUS : MARGIN_COMPASS, !!onSea));
}
