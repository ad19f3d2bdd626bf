import type { Canvas } from '../../draw/canvas.ts';
import { lookOf as caveLook } from '../../kinds/cave/scene/looks.ts';
import { lookOf as dungeonLook } from '../../kinds/dungeon/scene/looks.ts';
import { CELL } from '../../scene/field.ts';
import type { Figure } from '../../scene/figure.ts';
import { drawPlace as drawRealmPlace } from '../../kinds/realm/scene/places.ts';

import { drawPlace as drawReefPlace } from '../../kinds/reef/scene/figures.ts';
import { reefCanvasOf } from '../../kinds/reef/scene/chart.ts';
import { drawSights } from '../../kinds/town/scene/sights/index.ts';
import { drawDoors } from '../../underground/scene/crossings.ts';
import { figuresOf } from '../../underground/scene/figures.ts';
import { sceneOf, type Drawable, type Look } from '../../underground/scene/scene.ts';
import type { WildsCanvas } from '../../kinds/wilds/scene/canvas.ts';
import { drawPlaces } from '../../kinds/wilds/scene/places.ts';
import type { CaveMap } from '../../kinds/cave/map.ts';
import type { DungeonMap } from '../../kinds/dungeon/map.ts';
import type { RealmMap } from '../../kinds/realm/map.ts';
import type { ReefMap } from '../../kinds/reef/map.ts';
import type { TownMap } from '../../kinds/town/map.ts';
import type { Kind } from '../../spec/types.ts';
import { pixelsOf } from './atlas.ts';
import { SIDE } from './textures.ts';

/** The landmarks and furniture of a map, as its picture draws them, cut into tiles. */
export interface CutFigures {
  /** RGBA pixels, with no tile twice. */
  tiles: Buffer[];
  /** The index of the tile on each cell that has one. */
  tileAt: Map<number, number>;
}

/** Cells to the side of the pieces in which a map is rendered, so that a large one needs no more memory. */
const PIECE = 64;

function furniture(canvas: Canvas<Drawable>, look: Look): Figure[] {
  const scene = sceneOf(canvas, look);
  const { defs, flat, upright } = figuresOf(scene);
  return [{ y: -1, svg: defs + flat + drawDoors(scene), lights: [] }, ...upright];
}

const FIGURES: Record<Kind, (canvas: never) => Figure[]> = {
  wilds: (canvas: WildsCanvas) => drawPlaces(canvas),
  realm: (canvas: Canvas<RealmMap>) =>
    canvas.map.places.map((place) => drawRealmPlace(canvas, place)),
  cave: (canvas: Canvas<CaveMap>) => furniture(canvas, caveLook(canvas.map.theme)),
  dungeon: (canvas: Canvas<DungeonMap>) => furniture(canvas, dungeonLook(canvas.map.theme)),
  reef: (canvas: Canvas<ReefMap>) => {
    const chart = reefCanvasOf(canvas);
    return canvas.map.places.flatMap((place) => drawReefPlace(chart, place));
  },
  town: (canvas: Canvas<TownMap>) => drawSights(canvas),
};

/** Markup in drawing units, from north to south. */
export function drawFigures(canvas: Canvas): string {
  const { map, style, typecase } = canvas;
  const figures = FIGURES[map.spec.kind](canvas as never).sort((a, b) => a.y - b.y);
  return `<defs>${style.defs}${typecase.defs()}</defs>${figures.map(({ svg }) => svg).join('')}`;
}

export async function cutFigures(canvas: Canvas): Promise<CutFigures> {
  const { grid } = canvas;
  const drawing = drawFigures(canvas);
  const cut: CutFigures = { tiles: [], tileAt: new Map() };
  const indexes = new Map<string, number>();
  const blank = Buffer.alloc(SIDE * SIDE * 4);

  for (let top = 0; top < grid.height; top += PIECE) {
    for (let left = 0; left < grid.width; left += PIECE) {
      const [across, down] = [
        Math.min(PIECE, grid.width - left),
        Math.min(PIECE, grid.height - top),
      ];
      const view = [left, top, across, down].map((cells) => cells * CELL).join(' ');
      const pixels = await pixelsOf(drawing, across * SIDE, down * SIDE, view);
      for (let at = 0; at < across * down; at++) {
        const [x, y] = [at % across, Math.floor(at / across)];
        const tile = Buffer.allocUnsafe(blank.length);
        for (let row = 0; row < SIDE; row++) {
          const start = ((y * SIDE + row) * across + x) * SIDE * 4;
          pixels.copy(tile, row * SIDE * 4, start, start + SIDE * 4);
        }
        if (tile.equals(blank)) continue;
        const key = tile.toString('latin1');
        const index = indexes.get(key) ?? cut.tiles.push(tile) - 1;
        indexes.set(key, index);
        cut.tileAt.set(grid.cellAt(left + x, top + y), index);
      }
    }
  }
  return cut;
}
