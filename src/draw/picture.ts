import { InputError } from '../errors.ts';
import { playersView } from '../map/players.ts';
import type { GameMap } from '../map/types.ts';
import type { Picture } from '../output/drawing.ts';
import { writeSvg } from '../output/svg.ts';
import type { Composer } from '../scene/composer.ts';
import { CELL } from '../scene/field.ts';
import { sceneOf } from '../scene/scene.ts';
import type { SceneSetting } from '../scene/setting.ts';
import { checkGrid } from '../spec/look.ts';
import type { Style } from '../styles/style.ts';
import { Recolourer } from './colours/recolour.ts';
import { schemeOf } from './colours/scheme.ts';
import { resolveDrawOptions, type DrawOptions } from './options.ts';
import { pixelsPerSquare } from './squares.ts';
import { xmpOf } from './xmp.ts';

/** A map's picture, and its size in pixels. */
export interface Sheet {
  /** The map as the picture's readers may see it. */
  map: GameMap;
  picture: Picture;
  size: readonly [width: number, height: number];
}

/** The map as these options' readers may see it. Every file is written from this. */
export function viewFor(map: GameMap, options: DrawOptions = {}): GameMap {
  if (!(map?.walkable instanceof Uint8Array)) {
    throw new InputError(
      'Only a map from generateMap can be drawn. For JSON, call generateMap(json.spec) first.',
    );
  }
  const { grid, players } = resolveDrawOptions(options);
  checkGrid(map.spec.kind, grid);
  return players ? playersView(map) : map;
}

/** Composes a map's scene and draws it. */
export function sheetOf(
  map: GameMap,
  composer: Composer,
  style: Style,
  options: DrawOptions,
): Sheet {
  const { grid, bare, width } = resolveDrawOptions(options);
  const scene = sceneOf(map, composer, { ...style.view, bare });
  const drawn = bare
    ? {
        width: map.width * CELL,
        height: map.height * CELL,
        drawing: style.land(scene, grid),
      }
    : style.sheet(scene, grid);
  const drawing = recolourerFor(options, style, scene.setting)?.drawing(drawn.drawing);
  const picture = drawing ? { ...drawn, drawing } : drawn;
  const square = pixelsPerSquare(map, options);
  const size: Sheet['size'] = bare
    ? [map.width * square, map.height * square]
    : [width, Math.round((width * picture.height) / picture.width)];
  return { map, picture, size };
}

/** Nothing, unless the options give colours. */
export function recolourerFor(
  options: DrawOptions,
  style: Style,
  setting: SceneSetting,
): Recolourer | undefined {
  const { colours } = resolveDrawOptions(options);
  return colours && new Recolourer(schemeOf(colours, setting, style.flatColours(setting)));
}

export function svgOf({ map, picture, size }: Sheet, options: DrawOptions): string {
  const metadata = xmpOf(map, resolveDrawOptions(options));
  return writeSvg(picture, size, { title: map.title, description: map.alt, metadata });
}
