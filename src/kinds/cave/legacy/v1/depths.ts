import { distance } from '../../../../geometry/point.ts';
import { distanceTo, withoutSlivers } from '../../../../grid/distance.ts';
import { components } from '../../../../grid/search.ts';
import { TILE } from '../../../../map/tiles.ts';
import { gradientNoise } from '../../../../random/noise.ts';
import type { Random } from '../../../../random/random.ts';
import type { CaveTheme } from './themes.ts';
import { cutRift, sink } from '../../../../underground/build/hazards.ts';
import type { Level } from '../../../../underground/build/level.ts';
import { SANCTUM } from '../../../../underground/build/quest.ts';
import type { Chambers } from '../../build/chambers.ts';

/** The height of the noise below which the floor is under water. */
const WATERLINES: Record<CaveTheme['depths'], number> = {
  pools: 0.12,
  lake: -0.2,
  stream: -0.35,
  chasm: -0.25,
};
/** The fewest cells in a pool. */
const PUDDLE = 6;

/** Lets in the pools, and then the stream, the lake or the chasm. */
export function addDepths(
  level: Level,
  { points, radii, spacing }: Chambers,
  { cavern, depths }: CaveTheme,
  random: Random,
): void {
  const { grid, tiles, firm } = level;
  const liquid = cavern === 'lava' ? TILE.lava : TILE.water;
  const height = gradientNoise(random, spacing * 0.8, 2);
  const fromLanes = distanceTo(grid, level.kept);
  const low = grid.mask(
    (cell) =>
      fromLanes[cell] > 1.2 && !firm[cell] && height(...grid.centre(cell)) < WATERLINES[depths],
  );
  const pools = withoutSlivers(grid, low, 1);
  for (const pool of components(grid, (cell) => pools[cell] === 1 && tiles[cell] === TILE.floor))
    if (pool.length >= PUDDLE) for (const cell of pool) sink(level, cell, liquid);

  if (depths === 'stream') cutRift(level, liquid, spacing * 0.13, random.fork('stream'));
  if (depths === 'chasm') cutRift(level, TILE.chasm, spacing * 0.19, random.fork('chasm'));
  if (depths === 'lake') {
    grid.disc(points[SANCTUM], radii[SANCTUM] * 1.9, (cell) => {
      const at = grid.centre(cell);
      if (distance(at, points[SANCTUM]) < radii[SANCTUM] * (1.45 + 0.4 * height(...at)))
        sink(level, cell, liquid);
    });
  }
}
