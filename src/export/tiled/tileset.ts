import type { Canvas } from '../../draw/canvas.ts';
import { blend, hex, rgb } from '../../styles/shared/colour.ts';
import { filled } from '../../draw/markup.ts';
import { rectangle } from '../../scene/path.ts';
import { Atlas, pixelsOf } from './atlas.ts';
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
export function describeTileset(terrains: readonly Terrain[], name: string): object {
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
    wangsets: terrains.map(({ name, colour }, index) => {
      const tile = firstTileOf(index) + SHAPES.length - 1;
      return {
        name,
        type: 'mixed',
        tile,
        colors: [{ name, color: colour, probability: 1, tile }],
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
export async function paintTileset(canvas: Canvas, terrains: readonly Terrain[]): Promise<Buffer> {
  const { style, random } = canvas;
  const atlas = atlasOf(terrains);
  const sprites = [...drawSprites(canvas), filled(rectangle(0, 0, SIDE, SIDE), '#e0202a', 0.6)]
    .map((svg, tile) => `<g transform="translate(${atlas.cornerOf(tile).join(' ')})">${svg}</g>`)
    .join('');
  const pixels = await pixelsOf(`<defs>${style.defs}</defs>${sprites}`, atlas.width, atlas.height);

  terrains.forEach((terrain, index) => {
    const glows = terrain.name === 'lava' && style.dark;
    const seen = glows ? (colour: string) => colour : style.coloured ? style.seen : inWash;
    paintTerrain(terrain, seen, random.fork(terrain.name)).forEach((tile, offset) =>
      atlas.put(pixels, firstTileOf(index) + offset, tile),
    );
  });
  return atlas.png(pixels, style.coloured);
}

/** Tiles have no room for hatching, so in ink a colour becomes a wash of grey. */
function inWash(colour: string): string {
  const [red, green, blue] = rgb(colour);
  const grey = 0.3 * red + 0.55 * green + 0.15 * blue;
  return blend(hex([grey, grey, grey]), '#ffffff', grey / 255);
}
