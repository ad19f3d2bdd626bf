import { resampled, smoothed } from '../../geometry/line.ts';
import { distance, moved, type Point } from '../../geometry/point.ts';
import type { Grid } from '../../grid/grid.ts';
import { TILE } from '../../map/tiles.ts';
import { SPACE } from '../map.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import type { Country } from '../../themes/traits.ts';
import { leavesWayRound } from './fixtures.ts';
import { dig, STEPS, type Level } from './level.ts';

/** A bay of open country at the edge of the sheet. */
export interface Bay {
  /** The middle of a cell on the edge. */
  edge: Point;
  inward: Point;
  /** In cells: how far it reaches in, and along the edge either way. */
  depth: number;
  reach: number;
}

/** The share of things outside that are trees. */
const WOODED: Record<Country['vegetation'], number> = {
  dense: 0.9,
  focused: 0.75,
  sparse: 0.55,
  sporadic: 0.35,
  none: 0,
};

/** Chooses an edge, and on it either the middle or anywhere. */
export function bayOf({ width, height }: Grid, central: boolean, random: Random): Bay {
  const sides = width > 1.7 * height ? [1, 3] : height > 1.7 * width ? [0, 2] : [0, 0, 1, 2, 3];
  const inward = STEPS[random.pick(sides)];
  const share = central ? 0.5 : random.pick([random.between(0.14, 0.3), random.between(0.7, 0.86)]);
  const at = (step: number, side: number): number =>
    0.5 + (step > 0 ? 0 : step < 0 ? side - 1 : Math.floor((side - 1) * share));
  const depth = Math.round(2 + Math.min(width, height) / 10);
  return { edge: [at(inward[0], width), at(inward[1], height)], inward, depth, reach: depth * 1.9 };
}

/** Clears the bay, and lays a track up its middle. */
export function openBay(level: Level, { edge, inward, depth, reach }: Bay, random: Random): void {
  const { grid } = level;
  const noise = gradientNoise(random, depth * 0.8);
  const aside: Point = [inward[1], inward[0]];
  grid.disc(edge, reach * 1.4, (cell) => {
    const [x, y] = grid.centre(cell);
    const inside = ((x - edge[0]) * inward[0] + (y - edge[1]) * inward[1]) / (depth - 0.5);
    const along = ((x - edge[0]) * aside[0] + (y - edge[1]) * aside[1]) / reach;
    const ragged = noise(x, y) * 0.6 * Math.abs(along);
    if (inside < 1 && inside * inside + along * along < 1 + ragged) dig(level, cell, SPACE.outside);
  });
  const bend = random.spread(depth * 0.7);
  const track = [
    moved(moved(edge, inward, -1.5), aside, bend),
    moved(moved(edge, inward, depth * 0.3), aside, bend * 0.7),
    moved(edge, inward, depth * 0.55),
    moved(edge, inward, depth - 0.5),
  ];
  level.approach = resampled(smoothed(track, 2), 0.5);
  for (const point of level.approach) {
    grid.disc(point, 0.9, (cell) => {
      if (level.space[cell] === SPACE.outside) level.tiles[cell] = TILE.road;
    });
  }
}

/** Plants the bay with the country's trees, bushes and boulders. */
export function plantBay(level: Level, { vegetation, trees }: Country, random: Random): void {
  const { grid, space, tiles, props, approach } = level;
  const wooded = trees === 'none' ? 0 : WOODED[vegetation];
  const scale = Math.max(1, Math.sqrt(grid.size) / 60);
  const planted = new Uint8Array(grid.size);
  for (const point of approach) grid.disc(point, 2.3 * scale, (cell) => (planted[cell] = 1));
  for (const cell of random.shuffled(grid.cells((other) => space[other] === SPACE.outside))) {
    if (planted[cell] || tiles[cell] !== TILE.ground) continue;
    const [x, y] = grid.centre(cell);
    grid.disc([x, y], (2.9 - 1.2 * wooded) * scale, (near) => (planted[near] = 1));
    if (!leavesWayRound(level, { x: x - 0.5, y: y - 0.5, w: 1, h: 1 })) continue;
    // A tree stands tall, so it must have open air behind it, and must not hide the way in.
    const crown: Point = [x, y - 2 * scale];
    const clear =
      space[grid.cellAt(...crown)] === SPACE.outside &&
      distance(crown, approach[approach.length - 1]) > 2.5;
    const type =
      clear && random.chance(wooded) ? 'tree' : random.chance(wooded) ? 'bush' : 'boulder';
    const size = (type === 'tree' ? random.between(1, 1.35) : random.between(0.5, 0.8)) * scale;
    props.push({ type, x: x + random.spread(0.3), y: y + 0.3, size });
    tiles[cell] = type === 'tree' ? TILE.trees : TILE.clutter;
  }
}
