import { zipSync } from 'fflate';
import type { DrawOptions } from '../../draw/options.ts';
import type { GameMap } from '../../map/types.ts';
import { permalinkOf } from '../../spec/permalink.ts';
import type { UndergroundMap } from '../../underground/map.ts';
import { Atlas } from './atlas.ts';
import { tileContextOf, type TileContext } from './context.ts';
import { cutFigures, type CutFigures } from './figures.ts';
import { tileLayersOf } from './layers.ts';
import { doorObject, gateObject, placeObject, propertiesOf } from './objects.ts';
import { terrainsOf, type Terrain } from './terrains.ts';
import { SIDE } from './textures.ts';
import { describeTileset, firstTileOf, paintTileset } from './tileset.ts';

const FIGURE_COLUMNS = 64;
/** With no zone, this is read as local time, which is what a zip holds: so the bytes are the same everywhere. */
const DATED = '2000-01-01T12:00:00';

/** A zip of the map for the Tiled editor, and the two tilesets that it is laid with. */
export async function writeTiled(map: GameMap, options: DrawOptions): Promise<Buffer> {
  const context = tileContextOf(map, options);
  const terrains = terrainsOf(context.setting);
  const figures = cutFigures(context);
  const atlas = new Atlas(figures.tiles.length, FIGURE_COLUMNS);
  const pixels = Buffer.alloc(atlas.width * atlas.height * 4);
  figures.tiles.forEach((tile, index) => atlas.put(pixels, index, tile));
  const tilesets = [
    describeTileset(context, terrains, 'tileset'),
    atlas.describe('figures', firstTileOf(terrains.length) + 1),
  ];
  const zip = zipSync(
    {
      'map.tmj': Buffer.from(
        `${JSON.stringify({ ...tiledMapOf(context, terrains, figures), tilesets })}\n`,
      ),
      'tileset.png': [await paintTileset(context, terrains), { level: 0 }],
      'figures.png': [await atlas.png(pixels, context.grey), { level: 0 }],
    },
    { mtime: DATED },
  );
  return Buffer.from(zip);
}

function tiledMapOf(
  context: TileContext,
  terrains: readonly Terrain[],
  figures: CutFigures,
): object {
  const { map, secrets } = context;
  const { width, height, title, caption, difficulty, places } = map;
  const permalink = secrets ? permalinkOf(map.spec) : undefined;
  const { doors } = map as Partial<UndergroundMap>;
  let nextObject = 1;
  const objectLayer = (
    name: string,
    objects: object[],
  ): { name: string; [more: string]: unknown } => ({
    type: 'objectgroup',
    name,
    draworder: 'topdown',
    objects: objects.map((object) => ({ id: nextObject++, ...object })),
  });
  const layers = [
    ...tileLayersOf(context, terrains, figures, places).map((layer) => ({
      type: 'tilelayer',
      width,
      height,
      ...layer,
    })),
    objectLayer(
      'places',
      places.map((place) => placeObject(place, secrets)),
    ),
    objectLayer(
      'gates',
      map.gates.map((gate, index) => gateObject(gate, index, secrets)),
    ),
    ...(doors ? [objectLayer('doors', doors.map(doorObject))] : []),
  ];
  return {
    type: 'map',
    version: '1.10',
    orientation: 'orthogonal',
    renderorder: 'right-down',
    infinite: false,
    width,
    height,
    tilewidth: SIDE,
    tileheight: SIDE,
    nextlayerid: layers.length + 1,
    nextobjectid: nextObject,
    properties: propertiesOf({ title, caption, difficulty, permalink }),
    layers: layers.map((layer, index) => ({
      id: index + 1,
      x: 0,
      y: 0,
      opacity: 1,
      visible: layer.name !== 'collision',
      ...layer,
    })),
  };
}
