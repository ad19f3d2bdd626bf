import { composerOf, styleOf } from '../../draw/image.ts';
import { isGrey, type DrawOptions } from '../../draw/options.ts';
import { recolourerFor } from '../../draw/picture.ts';
import type { GameMap } from '../../map/types.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Composer } from '../../scene/composer.ts';
import { contextOf, type SceneContext } from '../../scene/context.ts';
import type { Marks } from '../../scene/marks.ts';
import type { Surface } from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';

/** What a map of tiles is laid from. */
export interface TileContext extends SceneContext {
  composer: Composer;
  setting: SceneSetting;
  /** How the style draws marks, and the flat colour that it gives a surface. */
  draw(marks: Marks, setting?: SceneSetting): Drawing;
  colourOf(surface: Surface): string;
  grey: boolean;
}

export function tileContextOf(map: GameMap, options: DrawOptions): TileContext {
  const [composer, style] = [composerOf(map), styleOf(options)];
  const context = contextOf(map, style.view);
  const setting = composer.setting(map);
  const [recolourer, flat] = [recolourerFor(options, style, setting), style.flatColours(setting)];
  return {
    ...context,
    composer,
    setting,
    draw(marks, within = setting) {
      const drawing = style.marks(marks, within, context);
      return recolourer?.drawing(drawing) ?? drawing;
    },
    colourOf: (surface) => recolourer?.colour(flat(surface)) ?? flat(surface),
    grey: isGrey(options),
  };
}
