import { lengthOf } from '../geometry/line.ts';
import { distance, type Point } from '../geometry/point.ts';
import { distanceTo } from '../grid/distance.ts';
import { Grid } from '../grid/grid.ts';
import { TILE, type TileName } from '../map/tiles.ts';
import type { Ground } from '../map/types.ts';
import { REWARDS } from '../missions/contents.ts';
import { countBlindAlleys, waysOf, type Walked, type Ways } from './ways.ts';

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
const SHORTEST_ALLEY = 0.12;
const IN_USE_WITHIN = 0.09;
const BLANK_BEYOND = 0.035;
/** The route is measured in strides of this many cells, or a diagonal would count as a staircase. */
const STRIDE = 4;

const TERRAINS = {
  land: ['ground', 'road', 'bridge', 'floor', 'sand', 'field'],
  water: ['deeps', 'water', 'lava', 'ice'],
  cover: ['trees', 'clutter', 'reef', 'building'],
  rock: ['rock', 'wall', 'chasm'],
} satisfies Record<string, TileName[]>;

export function measure(map: Walked & Pick<Ground, 'tiles'>): Metrics {
  const grid = new Grid(map.width, map.height);
  const diagonal = distance([0, 0], [map.width, map.height]);
  const ways = waysOf(map);
  const metrics: Metrics = {
    ...measureWays(map, ways, grid, diagonal),
    ...measureTerrain(map.tiles, grid, diagonal),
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
  map: Walked,
  ways: Ways,
  grid: Grid,
  diagonal: number,
): Pick<Metrics, 'detour' | 'branches' | 'deadEnds' | 'used'> {
  const { route, spurs } = ways;
  const line = route
    .filter((_, index) => index % STRIDE === 0 || index === route.length - 1)
    .map((cell) => grid.centre(cell));
  const branches = spurs.filter(({ cells }) => cells.length > SHORTEST_BRANCH * diagonal);
  const barren = branches.filter(({ place, cells }) => {
    const leadsOn = spurs.some((other) => cells.slice(0, -1).includes(other.cells.at(-1) ?? -1));
    return !leadsOn && !place.objective && !place.centrepiece && !REWARDS.includes(place.content);
  });
  const fromWays = distanceTo(
    grid,
    grid.mask((cell) => ways.steps[cell] === 0),
  );
  return {
    detour: lengthOf(line) / Math.max(1, distance(line[0], line[line.length - 1])),
    branches: branches.length,
    deadEnds: barren.length + countBlindAlleys(map, ways, SHORTEST_ALLEY * diagonal),
    used: shareOf(grid, (cell) => fromWays[cell] <= IN_USE_WITHIN * diagonal),
  };
}

function measureTerrain(
  tiles: Uint8Array,
  grid: Grid,
  diagonal: number,
): Pick<Metrics, 'blank' | 'land' | 'water' | 'cover' | 'balance'> {
  const shares = Object.values(TERRAINS).map((names) => {
    const values: number[] = names.map((name) => TILE[name]);
    return shareOf(grid, (cell) => values.includes(tiles[cell]));
  });
  const edges = new Uint8Array(grid.size);
  for (let cell = 0; cell < grid.size; cell++) {
    grid.neighbours(cell, (next) => (edges[cell] |= Number(tiles[next] !== tiles[cell])));
  }
  const fromEdges = distanceTo(grid, edges);
  const [land, water, cover] = shares;
  return {
    blank: shareOf(grid, (cell) => fromEdges[cell] > BLANK_BEYOND * diagonal),
    land,
    water,
    cover,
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
