import { lengthOf, nearestIndex, smoothed } from '../../../geometry/line.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { depthIn } from '../../../grid/distance.ts';
import type { Grid } from '../../../grid/grid.ts';
import { components } from '../../../grid/search.ts';
import type { PropType } from '../../../map/props.ts';
import { WATER, type Land, type WildsRegion } from '../map.ts';
import type { Scene } from './scene.ts';

/** The least area worth a name, in square spacings. */
const SMALLEST = 0.42;
const MOST_ON_LAND = 3;
const SPINE_STEP = 3;
const PASSING = 0.65;

/** Finds the waters and the stretches of country that deserve a name. */
export function regionsOf(scene: Scene): Land['regions'] {
  const { grid, spacing, water, level, props, rivers, ways } = scene;
  const under = (reach: number, ...types: PropType[]): Uint8Array => {
    const mask = new Uint8Array(grid.size);
    for (const { type, x, y, size } of props)
      if (types.includes(type)) grid.disc([x, y - 1], size * reach, (cell) => (mask[cell] = 1));
    return mask;
  };
  const largest = (
    type: WildsRegion['type'],
    includes: (cell: number) => boolean,
  ): { type: WildsRegion['type']; cells: number[] }[] =>
    components(grid, includes)
      .slice(0, 1)
      .filter((cells) => cells.length > SMALLEST * spacing * spacing)
      .map((cells) => ({ type, cells }));
  const [wood, mountains, dunes] = [
    under(1.6, 'tree'),
    under(1, 'peak', 'volcano'),
    under(1.3, 'dune'),
  ];
  const waters = [
    ...largest('sea', (cell) => water[cell] === WATER.sea),
    ...largest('lake', (cell) => water[cell] === WATER.lake),
  ];
  const country = [
    ...largest('chasm', (cell) => level[cell] < 0),
    ...largest('mountains', (cell) => mountains[cell] === 1),
    ...largest('wood', (cell) => wood[cell] === 1),
    ...largest('dunes', (cell) => dunes[cell] === 1),
    ...largest(
      'heights',
      (cell) => level[cell] > 0 && wood[cell] + mountains[cell] + dunes[cell] === 0,
    ),
  ].slice(0, MOST_ON_LAND);
  const [river] = rivers
    .filter(({ points }) => lengthOf(points) > spacing * 1.6)
    .sort((a, b) => b.points.length - a.points.length);

  const road = ways[0].points;
  return [
    ...waters.map(({ type, cells }) => ({ type, spine: spineOf(grid, cells, spacing) })),
    ...(river
      ? [{ type: 'river' as const, spine: river.points.filter((_, index) => index % 3 === 0) }]
      : []),
    ...country.map(({ type, cells }) => ({ type, spine: spineOf(grid, cells, spacing) })),
  ].map((region) => {
    const passes = region.spine
      .map((point) => nearestIndex(road, point))
      .filter((index, at) => distance(road[index], region.spine[at]) < PASSING * spacing);
    return passes.length > 0 ? { ...region, along: Math.min(...passes) / road.length } : region;
  });
}

/** Follows a region's deepest ground both ways from its heart: across the sheet, unless down it is much longer. */
function spineOf(grid: Grid, cells: readonly number[], spacing: number): Point[] {
  const mask = new Uint8Array(grid.size);
  for (const cell of cells) mask[cell] = 1;
  const depths = depthIn(grid, mask);
  const depthAt = ([x, y]: Point): number =>
    Math.min(depths[grid.cellAt(x, y)], grid.inset(x, y) - 1);
  let heart = grid.centre(cells[0]);
  let deepest = depthAt(heart);
  for (const cell of cells) {
    if (depths[cell] <= deepest || depthAt(grid.centre(cell)) <= deepest) continue;
    heart = grid.centre(cell);
    deepest = depthAt(heart);
  }

  const walk = ([dx, dy]: Point): Point[] => {
    const points: Point[] = [];
    for (let at = heart; points.length * SPINE_STEP < spacing * 1.5; points.push(at)) {
      const [x, y] = at;
      at = [0, -1, 1, -2, 2]
        .map((aside): Point => [x + dx * SPINE_STEP + dy * aside, y + dy * SPINE_STEP + dx * aside])
        .reduce((best, point) => (depthAt(point) > depthAt(best) ? point : best));
      if (depthAt(at) < 1.5 && points.length > 0) break;
    }
    return points;
  };
  const across = [...walk([-1, 0]).reverse(), heart, ...walk([1, 0])];
  const down = [...walk([0, -1]).reverse(), heart, ...walk([0, 1])];
  return smoothed(down.length > across.length * 1.7 ? down : across, 1);
}
