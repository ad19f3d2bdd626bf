import { hermite, lengthOf, resampled } from '../../../geometry/line.ts';
import { between, distance, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Road } from '../map.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { PathTree } from './hilbert-path.ts';

/** The part of a way between two of the tree's points. */
export interface Stretch {
  joins: readonly [number, number];
  /** Indexes into the way's points. */
  first: number;
  last: number;
}

export interface Way extends Road {
  stretches: Stretch[];
}

/** Cells between a way's points. */
export const WAY_STEP = 0.7;
/** How far each bend is drawn toward its neighbours, which hides the lattice's right angles. */
const EASING = 0.24;
// In spacings.
const WIND_WAVELENGTH = 0.62;
const WIND_REACH = 0.105;

/** Turns each chain into a winding line: the main way first, running from start to goal. */
export function windingWays(grid: Grid, tree: PathTree, spacing: number, random: Random): Way[] {
  const points = [...tree.points];
  for (const chain of tree.chains) {
    chain.slice(1, -1).forEach((stop, before) => {
      const middle = between(tree.points[chain[before]], tree.points[chain[before + 2]], 0.5);
      points[stop] = between(tree.points[stop], middle, EASING);
    });
  }
  // One warp for the whole sheet keeps every branch on its junction.
  const [windX, windY] = [0, 1].map(() => gradientNoise(random, WIND_WAVELENGTH * spacing));
  const wound = ([x, y]: Point): Point => [
    x + windX(x, y) * WIND_REACH * spacing,
    y + windY(x, y) * WIND_REACH * spacing,
  ];

  const line = (chain: number[], rank: Way['rank']): Way => {
    const stops = chain.map((stop) => points[stop]);
    const velocity = (index: number): Point => {
      const [from, to] = [
        stops[Math.max(0, index - 1)],
        stops[Math.min(stops.length - 1, index + 1)],
      ];
      return [(to[0] - from[0]) * 0.6, (to[1] - from[1]) * 0.6];
    };
    const way: Way = { rank, points: [wound(stops[0])], stretches: [] };
    for (let index = 1; index < stops.length; index++) {
      const samples = Array.from({ length: 25 }, (_, step) =>
        wound(
          hermite(stops[index - 1], velocity(index - 1), stops[index], velocity(index), step / 24),
        ),
      );
      const first = way.points.length - 1;
      way.points.push(...resampled(samples, WAY_STEP).slice(1));
      way.stretches.push({
        joins: [chain[index - 1], chain[index]],
        first,
        last: way.points.length - 1,
      });
    }
    return way;
  };

  const [main, ...branches] = tree.chains;
  return [
    line(goalOf(grid, tree) === main[0] ? main.toReversed() : main, 'main'),
    ...branches.map((chain) => line(chain, 'branch')),
  ];
}

/** The end of the longest chain that is nearer the middle, where a great landmark has room. */
export function goalOf(grid: Grid, { points, chains: [main] }: PathTree): number {
  const offCentre = (stop: number): number =>
    distance(points[stop], [grid.width / 2, grid.height * 0.6]);
  const last = main[main.length - 1];
  return offCentre(main[0]) < offCentre(last) ? main[0] : last;
}

export function endOf(way: Road): Point {
  return way.points[way.points.length - 1];
}

/** Whether, measured along the ways as they wind, no two ends lie further apart than start and goal. */
export function mainWayIsLongest(ways: readonly Way[]): boolean {
  const legs = ways.flatMap(({ points, stretches }) =>
    stretches.map(({ joins, first, last }) => ({
      joins,
      length: lengthOf(points.slice(first, last + 1)),
    })),
  );
  const furthest = (stop: number, cameFrom: number): number =>
    legs.reduce((most, { joins, length }) => {
      const next = joins[0] === stop ? joins[1] : joins[1] === stop ? joins[0] : cameFrom;
      return next === cameFrom ? most : Math.max(most, length + furthest(next, stop));
    }, 0);
  const main = lengthOf(ways[0].points);
  return ways
    .slice(1)
    .every(({ stretches }) => furthest(stretches[stretches.length - 1].joins[1], -1) < main);
}
