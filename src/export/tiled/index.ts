import { zipSync } from 'fflate';
import type { Canvas } from '../../draw/canvas.ts';
import type { DrawOptions } from '../../draw/options.ts';
import { canvasFor } from '../../draw/svg.ts';
import type { GameMap } from '../../map/types.ts';
import { permalinkOf } from '../../spec/permalink.ts';
import { tileLayersOf } from './layers.ts';
import { gateObject, placeObject, propertiesOf } from './objects.ts';
import { terrainsOf, type Terrain } from './terrains.ts';
import { SIDE } from './textures.ts';
import { describeTileset, paintTileset } from './tileset.ts';

const FILES = { map: 'map.tmj', tileset: 'tileset.png' };
/** With no zone, this is read as local time, which is what a zip holds: so the bytes are the same everywhere. */
const DATED = '2000-01-01T12:00:00';

/** A zip of the map for the Tiled editor, and the tileset that it is laid with. */
export async function writeTiled(map: GameMap, options: DrawOptions): Promise<Buffer> {
  const canvas = canvasFor(map, options);
  const terrains = terrainsOf(canvas.style.palette, map.spec.kind);
  const zip = zipSync(
    {
      [FILES.map]: Buffer.from(`${JSON.stringify(tiledMapOf(canvas, terrains))}\n`),
      [FILES.tileset]: [await paintTileset(canvas, terrains), { level: 0 }],
    },
    { mtime: DATED },
  );
  return Buffer.from(zip);
}

function tiledMapOf(canvas: Canvas, terrains: readonly Terrain[]): object {
  const { map, secrets } = canvas;
  const { width, height, title, caption, difficulty } = map;
  const places = map.places.filter(({ secret }) => secrets || !secret);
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
    ...tileLayersOf(canvas, terrains, places).map((layer) => ({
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
    properties: propertiesOf({ title, caption, difficulty, permalink: permalinkOf(map.spec) }),
    tilesets: [describeTileset(terrains, FILES.tileset)],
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
