import sharp from 'sharp';
import type { Canvas } from '../../draw/canvas.ts';
import { blend, hex, rgb } from '../../draw/colour.ts';
import { filled } from '../../draw/markup.ts';
import { rectangle } from '../../draw/path.ts';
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

function sizeOf(terrains: readonly Terrain[]): { width: number; height: number } {
  return { width: COLUMNS * SIDE, height: (firstTileOf(terrains.length) / COLUMNS) * SIDE };
}

function cornerOf(tile: number): [x: number, y: number] {
  return [(tile % COLUMNS) * SIDE, Math.floor(tile / COLUMNS) * SIDE];
}

/** The tileset as a map embeds it, with a brush for each terrain. */
export function describeTileset(terrains: readonly Terrain[], image: string): object {
  const { width, height } = sizeOf(terrains);
  return {
    firstgid: 1,
    name: 'hinterland',
    image,
    imagewidth: width,
    imageheight: height,
    tilewidth: SIDE,
    tileheight: SIDE,
    columns: COLUMNS,
    tilecount: firstTileOf(terrains.length),
    margin: 0,
    spacing: 0,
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
  const { width, height } = sizeOf(terrains);
  const sprites = [...drawSprites(canvas), filled(rectangle(0, 0, SIDE, SIDE), '#e0202a', 0.6)]
    .map((svg, tile) => `<g transform="translate(${cornerOf(tile).join(' ')})">${svg}</g>`)
    .join('');
  const sheet = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" stroke-linecap="round" stroke-linejoin="round"><defs>${style.defs}</defs>${sprites}</svg>`;
  const pixels = await sharp(Buffer.from(sheet)).ensureAlpha().raw().toBuffer();

  terrains.forEach((terrain, index) => {
    const glows = terrain.name === 'lava' && style.dark;
    const seen = glows ? (colour: string) => colour : style.coloured ? style.seen : inWash;
    paintTerrain(terrain, seen, random.fork(terrain.name)).forEach((tile, offset) => {
      const [x, y] = cornerOf(firstTileOf(index) + offset);
      for (let row = 0; row < SIDE; row++)
        pixels.set(
          tile.subarray(row * SIDE * 4, (row + 1) * SIDE * 4),
          ((y + row) * width + x) * 4,
        );
    });
  });
  const image = sharp(pixels, { raw: { width, height, channels: 4 } });
  return (style.coloured ? image : image.greyscale()).png().toBuffer();
}

/** Tiles have no room for hatching, so in ink a colour becomes a wash of grey. */
function inWash(colour: string): string {
  const [red, green, blue] = rgb(colour);
  const grey = 0.3 * red + 0.55 * green + 0.15 * blue;
  return blend(hex([grey, grey, grey]), '#ffffff', grey / 255);
}
