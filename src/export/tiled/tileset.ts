import { filled, placed } from '../../output/drawing.ts';
import { pixelsOf } from '../../output/node/pixels.ts';
import { placing, rectangle } from '../../scene/path.ts';
import { Atlas } from './atlas.ts';
import type { TileContext } from './context.ts';
import { joins, SHAPES } from './shapes.ts';
import { drawSprites, SPRITE_ROW } from './sprites.ts';
import { paintTerrain, ROW_SHAPES } from './terrain-tiles.ts';
import type { Terrain } from './terrains.ts';
import { SIDE } from './textures.ts';

// Tiles are numbered from 0: the sprites and the collision tile, and then each terrain in turn.

const COLUMNS = 28;
export const COLLISION_TILE = SPRITE_ROW.length;

export function firstTileOf(terrainIndex: number): number {
  return (terrainIndex + 1) * ROW_SHAPES.length;
}

function atlasOf(terrains: readonly Terrain[]): Atlas {
  return new Atlas(firstTileOf(terrains.length), COLUMNS);
}

/** The tileset as a map embeds it, with a brush for each terrain. */
export function describeTileset(
  { colourOf }: TileContext,
  terrains: readonly Terrain[],
  name: string,
): object {
  return {
    ...atlasOf(terrains).describe(name, 1),
    tiles: [
      ...SPRITE_ROW.map((type, id) => ({ id, type })),
      {
        id: COLLISION_TILE,
        type: 'collision',
        properties: [{ name: 'collides', type: 'bool', value: true }],
      },
    ],
    wangsets: terrains.map(({ name, surface }, index) => {
      const tile = firstTileOf(index) + SHAPES.length - 1;
      return {
        name,
        type: 'mixed',
        tile,
        colors: [{ name, color: colourOf(surface), probability: 1, tile }],
        // A lone tile joins nothing, so a brush has no use for it.
        wangtiles: ROW_SHAPES.flatMap((shape, offset) =>
          shape === 0
            ? []
            : {
                tileid: firstTileOf(index) + offset,
                wangid: Array.from({ length: 8 }, (_, side) => Number(joins(shape, side))),
              },
        ),
      };
    }),
  };
}

/** The tileset's picture, as a PNG. */
export function paintTileset(context: TileContext, terrains: readonly Terrain[]): Promise<Buffer> {
  const atlas = atlasOf(terrains);
  const sprites = [...drawSprites(context), filled(rectangle(0, 0, SIDE, SIDE), '#e0202a', 0.6)];
  const drawing = sprites.map((sprite, tile) => placed(placing(atlas.cornerOf(tile)), sprite));
  const pixels = pixelsOf({ width: atlas.width, height: atlas.height, drawing });
  terrains.forEach((terrain, index) =>
    paintTerrain(terrain, context.colourOf, context.random.fork(terrain.name)).forEach(
      (tile, offset) => atlas.put(pixels, firstTileOf(index) + offset, tile),
    ),
  );
  return atlas.png(pixels, context.grey);
}
