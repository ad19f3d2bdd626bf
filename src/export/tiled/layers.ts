import { depthIn, distanceAndLabel } from '../../grid/distance.ts';
import { TILE, type TileName } from '../../map/tiles.ts';
import type { Place } from '../../map/types.ts';
import { noiseField } from '../../random/noise.ts';
import type { TileContext } from './context.ts';
import type { CutFigures } from './figures.ts';
import { shapeAt, SHAPES, WHOLE } from './shapes.ts';
import { SPRITE_ROW, type SpriteName } from './sprites.ts';
import { ROW_SHAPES } from './terrain-tiles.ts';
import type { Terrain } from './terrains.ts';
import { COLLISION_TILE, firstTileOf } from './tileset.ts';

export interface TileLayer {
  name: string;
  /** For each cell, its tile's number plus one, or 0 for none. */
  data: number[];
}

const DRY: readonly TileName[] = ['ground', 'sand', 'floor'];
const SUNKEN: readonly TileName[] = ['water', 'deeps', 'ice', 'lava', 'chasm'];
/** What stands on other terrain, and the terrains that may show round its edges. */
const STANDS_ON: Partial<Record<TileName, readonly TileName[]>> = {
  bridge: SUNKEN,
  clutter: DRY,
  building: DRY,
  wall: [...DRY, ...SUNKEN],
  rock: [...DRY, ...SUNKEN],
};
/** A terrain also runs on under these. */
const RUNS_UNDER: Partial<Record<TileName, readonly TileName[]>> = {
  water: ['deeps', 'reef', 'ice'],
  road: ['bridge'],
  sand: ['water', 'deeps', 'reef', 'ice'],
};
/** The share of open ground that has a tuft on it, and of high ground that has a peak. */
const TUFTS = 0.14;
const PEAKS = 0.3;
/** In cells: the breadth of a meadow, and how far from its shore a lake grows deep. */
const MEADOW = 14;
const SHELF = 3.5;

/** A layer for each terrain that the map has, then its scenery, its marks and its collision. */
export function tileLayersOf(
  context: TileContext,
  terrains: readonly Terrain[],
  figures: CutFigures,
  places: readonly Place[],
): TileLayer[] {
  const { map, grid, setting } = context;
  const random = context.random.fork('tiles');
  const beneath = beneathOf(context);
  const layer = (name: string, tileAt: (cell: number) => number | undefined): TileLayer => ({
    name,
    data: Array.from({ length: grid.size }, (_, cell) => (tileAt(cell) ?? -1) + 1),
  });
  const sprite = (name: SpriteName | undefined): number | undefined =>
    name && random.int(SPRITE_ROW.indexOf(name), SPRITE_ROW.lastIndexOf(name));

  const tiles = tilesShown(context, figures, beneath);
  const terrainLayers = terrains.map(({ name }, index) => {
    const mask = maskOf(context, name, tiles, beneath);
    return layer(name === 'trees' ? 'woodland' : name, (cell) => {
      if (!mask[cell]) return undefined;
      const shape = shapeAt(grid, mask, cell);
      const variant = shape === WHOLE ? random.int(0, ROW_SHAPES.length - SHAPES.length) : 0;
      return firstTileOf(index) + SHAPES.indexOf(shape) + variant;
    });
  });

  const highness = depthIn(grid, (cell) => tiles[cell] === TILE.rock);
  const sceneryAt = (cell: number): SpriteName | undefined => {
    const tile = tiles[cell];
    if (tile === TILE.trees) return 'tree';
    if (tile === TILE.ground) return random.chance(TUFTS) ? 'tuft' : undefined;
    if (highness[cell] > 1.5 && !setting.underground)
      return setting.distant || random.chance(PEAKS) ? 'peak' : undefined;
    if (tile !== TILE.clutter) return undefined;
    if (beneath[cell] !== TILE.floor) return 'scrub';
    return setting.underground ? undefined : 'stores';
  };
  const marks = new Map<number, SpriteName>([
    // Underground, the gates are among the figures.
    ...(setting.underground ? [] : map.gates).flatMap(({ cells }) =>
      cells.map((at) => [grid.cellAt(...at), 'gate'] as const),
    ),
    ...places.map((place) => [grid.cellAt(place.x, place.y), markOf(context, place)] as const),
  ]);
  return [
    ...terrainLayers,
    layer('scenery', (cell) => sprite(sceneryAt(cell))),
    layer('figures', (cell) => {
      const tile = figures.tileAt.get(cell);
      return tile === undefined ? undefined : firstTileOf(terrains.length) + tile;
    }),
    layer('marks', (cell) => sprite(marks.get(cell))),
    layer('collision', (cell) => (map.walkable[cell] ? undefined : COLLISION_TILE)),
  ].filter(({ data }) => data.some(Boolean));
}

/** The map's tiles, but where a figure shows the building or the furniture itself, the ground under that. */
function tilesShown({ map }: TileContext, { tileAt }: CutFigures, beneath: Uint8Array): Uint8Array {
  return map.tiles.map((tile, cell) =>
    tileAt.has(cell) && (tile === TILE.building || tile === TILE.clutter) ? beneath[cell] : tile,
  );
}

/** 1 on the cells that a terrain's layer covers. */
function maskOf(
  { grid, random, setting, composer }: TileContext,
  name: Terrain['name'],
  tiles: Uint8Array,
  beneath: Uint8Array,
): Uint8Array {
  const cellsOf = (...names: TileName[]): Uint8Array => {
    const own = new Set<number>(names.map((one) => TILE[one]));
    return grid.mask((cell) => own.has(tiles[cell]) || own.has(beneath[cell]));
  };
  if (name === 'ground') return grid.mask(() => true);
  if (name === 'meadow') {
    const [drift, open] = [noiseField(grid, random.fork('meadow'), MEADOW, 2), cellsOf('ground')];
    return grid.mask((cell) => open[cell] === 1 && drift[cell] > 0.1);
  }
  if (name === 'floor' && setting.underground) return cellsOf('floor', ...SUNKEN);
  // Unless the map says otherwise, the sea has shallows too, and a lake its deeps.
  if (name === 'deeps' && !composer.hasDeeps) {
    const offshore = depthIn(grid, cellsOf('water', 'deeps'));
    return grid.mask((cell) => offshore[cell] > SHELF);
  }
  const present = name === 'water' || tiles.includes(TILE[name]);
  return present ? cellsOf(name, ...(RUNS_UNDER[name] ?? [])) : grid.mask(() => false);
}

/** For each cell, the terrain under whatever stands there: the nearest that it could stand on. */
function beneathOf({ map: { tiles }, grid }: TileContext): Uint8Array {
  const beneath = tiles.slice();
  for (const [name, bases] of Object.entries(STANDS_ON)) {
    const tile = TILE[name as TileName];
    const allowed = new Set<number>(bases.map((base) => TILE[base]));
    const nearest = Int16Array.from(tiles);
    const isBase = grid.mask((cell) => allowed.has(tiles[cell]));
    distanceAndLabel(grid, isBase, nearest);
    for (const cell of grid.cells((other) => tiles[other] === tile)) beneath[cell] = nearest[cell];
  }
  return beneath;
}

function markOf({ map }: TileContext, { id, role, leadsTo }: Place): SpriteName {
  if (role === 'start' || role === 'goal') return role;
  if (map.gates.some(({ needs }) => needs.includes(id))) return 'key';
  return leadsTo ? 'entrance' : 'place';
}
