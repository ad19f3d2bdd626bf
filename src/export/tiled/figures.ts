import { placed, type Drawing } from '../../output/drawing.ts';
import { pixelsOf } from '../../output/node/pixels.ts';
import { CELL } from '../../scene/field.ts';
import { inOrder } from '../../scene/figure.ts';
import { placing } from '../../scene/path.ts';
import type { TileContext } from './context.ts';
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

/** In drawing units, from north to south. */
export function drawFigures(context: TileContext): Drawing {
  return context.draw(inOrder(context.composer.figures(context)).standing);
}

export function cutFigures(context: TileContext): CutFigures {
  const { grid } = context;
  const drawing = drawFigures(context);
  const cut: CutFigures = { tiles: [], tileAt: new Map() };
  const indexes = new Map<string, number>();
  const blank = Buffer.alloc(SIDE * SIDE * 4);

  for (let top = 0; top < grid.height; top += PIECE) {
    for (let left = 0; left < grid.width; left += PIECE) {
      const across = Math.min(PIECE, grid.width - left);
      const down = Math.min(PIECE, grid.height - top);
      const piece = {
        width: across * CELL,
        height: down * CELL,
        drawing: placed(placing([-left * CELL, -top * CELL]), drawing),
      };
      const pixels = pixelsOf(piece, [across * SIDE, down * SIDE]);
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
