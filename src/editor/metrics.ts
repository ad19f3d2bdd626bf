import { lengthOf } from '../geometry/line.ts';
import { distance, type Point } from '../geometry/point.ts';
import { distanceTo } from '../grid/distance.ts';
import { Grid } from '../grid/grid.ts';
import { TILE, type TileName } from '../map/tiles.ts';
import type { GameMap } from '../map/types.ts';
import { countDeadEnds, waysOf, type Walked } from './ways.ts';

/** What is measured of every map, after Thompson's "Sure Footing". */
export const METRICS = {
  detour: 'route against the straight line',
  branches: 'side ways to a place',
  deadEnds: 'dead ends without reward',
  used: 'share of the sheet in use',
  blank: 'share of the sheet that is blank',
  land: 'share of open land',
  water: 'share of water',
  cover: 'share of cover',
  rock: 'share of rock and high ground',
  shore: 'length of shore, in diagonals',
  balance: 'balance of land, water, cover and rock',
  spread: 'spread of the places',
  elbowRoom: 'gap between the closest places',
  centrality: 'centrality of the centrepiece',
} as const;

export type Metric = keyof typeof METRICS;
export type Metrics = Record<Metric, number>;
export const METRIC_NAMES = Object.keys(METRICS) as Metric[];

// As shares of the sheet's diagonal, so that sizes and kinds compare.
const SHORTEST_BRANCH = 0.05;
const SHORTEST_DEAD_END = 0.12;
const IN_USE_WITHIN = 0.09;
const BLANK_BEYOND = 0.035;
/** In cells: the far corner of a room is no dead end, however small the sheet. */
const DEEPEST_NOOK = 16;
/** The route is measured in strides of this many cells, or a diagonal would count as a staircase. */
const STRIDE = 4;

const TERRAINS = {
  land: ['ground', 'road', 'bridge', 'floor', 'sand', 'field'],
  water: ['deeps', 'water', 'lava', 'ice'],
  cover: ['trees', 'clutter', 'reef', 'building'],
  rock: ['rock', 'wall', 'chasm'],
} satisfies Record<string, TileName[]>;

type Measurable = Walked & Pick<GameMap, 'tiles'>;

export function measure(map: Measurable, iceIsCover = false): Metrics {
  const grid = new Grid(map.width, map.height);
  const diagonal = distance([0, 0], [map.width, map.height]);
  // At sea, pack ice stands in for coral; ashore, ice is frozen water.
  const tiles = map.tiles.map((tile) => (iceIsCover && tile === TILE.ice ? TILE.reef : tile));
  const metrics: Metrics = {
    ...measureWays(map, grid, diagonal),
    ...measureTerrain(tiles, grid, diagonal),
    ...measurePlaces(map, diagonal),
  };
  for (const name of METRIC_NAMES) metrics[name] = rounded(metrics[name]);
  return metrics;
}

/** To thousandths, which is all that is stored or shown. */
export function rounded(value: number): number {
  return Math.round(value * 1000) / 1000;
}

export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

function measureWays(
  map: Measurable,
  grid: Grid,
  diagonal: number,
): Pick<Metrics, 'detour' | 'branches' | 'deadEnds' | 'used'> {
  const { route, spurs, steps } = waysOf(map);
  const line = route
    .filter((_, index) => index % STRIDE === 0 || index === route.length - 1)
    .map((cell) => grid.centre(cell));
  const fromWays = distanceTo(grid, (cell) => steps[cell] === 0);
  // Open sea sets the land off, and is wasted only on those who sail it.
  const usable = grid.cells((cell) => map.walkable[cell] === 1 || map.tiles[cell] !== TILE.deeps);
  return {
    detour: lengthOf(line) / Math.max(1, distance(line[0], line[line.length - 1])),
    branches: spurs.filter((cells) => cells.length > SHORTEST_BRANCH * diagonal).length,
    deadEnds: countDeadEnds(map, Math.max(DEEPEST_NOOK, SHORTEST_DEAD_END * diagonal)),
    used:
      usable.filter((cell) => fromWays[cell] <= IN_USE_WITHIN * diagonal).length / usable.length,
  };
}

function measureTerrain(
  tiles: Uint8Array,
  grid: Grid,
  diagonal: number,
): Pick<Metrics, 'blank' | 'land' | 'water' | 'cover' | 'rock' | 'shore' | 'balance'> {
  const masks = Object.values(TERRAINS).map((names) => {
    const values: number[] = names.map((name) => TILE[name]);
    return grid.mask((cell) => values.includes(tiles[cell]));
  });
  const shares = masks.map((mask) => shareOf(grid, (cell) => mask[cell] === 1));
  const [, wet] = masks;
  let shore = 0;
  const edges = new Uint8Array(grid.size);
  for (let cell = 0; cell < grid.size; cell++) {
    grid.neighbours(cell, (next) => {
      if (tiles[next] !== tiles[cell]) edges[cell] = 1;
      if (wet[cell] && !wet[next]) shore++;
    });
  }
  const fromEdges = distanceTo(grid, edges);
  const [land, water, cover, rock] = shares;
  return {
    blank: shareOf(
      grid,
      (cell) => fromEdges[cell] > BLANK_BEYOND * diagonal && tiles[cell] !== TILE.deeps,
    ),
    land,
    water,
    cover,
    rock,
    shore: shore / diagonal,
    // Simpson's index, scaled so that equal shares give 1.
    balance: (1 - sumOf(shares.map((share) => share * share))) / (1 - 1 / shares.length),
  };
}

function measurePlaces(
  { width, height, places }: Walked,
  diagonal: number,
): Pick<Metrics, 'spread' | 'elbowRoom' | 'centrality'> {
  const points = places.map(({ x, y }): Point => [x + 0.5, y + 0.5]);
  const gaps = points.flatMap((point, index) =>
    points.slice(index + 1).map((other) => distance(point, other)),
  );
  const [x, y] = points[places.findIndex(({ centrepiece }) => centrepiece)] ?? [0, 0];
  return {
    spread: sumOf(gaps) / gaps.length / diagonal,
    elbowRoom: Math.min(...gaps) / diagonal,
    centrality: 2 * Math.min(x / width, 1 - x / width, y / height, 1 - y / height),
  };
}

function shareOf(grid: Grid, includes: (cell: number) => boolean): number {
  return grid.cells(includes).length / grid.size;
}
