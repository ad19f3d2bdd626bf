import FlatQueue from 'flatqueue';
import { distance, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { River } from '../map.ts';
import { isArid, traced, type Plot } from './plot.ts';
import { HILLY } from './ranges.ts';
import type { Relief } from './relief.ts';

/** In square grains: the first lake's area. Each later one is smaller. */
const AREA = { usual: [45, 120], lakeland: [210, 300] } as const;
const SHRINKAGE = 0.66;
/** In metres: how much a shore wanders from the contour, and what each grain from the middle counts for. */
const SHORE = { noise: 42, pull: 7 };

/** Floods the roomiest hollows along the rivers, lowest ground first. Gives 1 in each lake. */
export function floodLakes(
  { grid, grain, theme }: Plot,
  land: Uint8Array,
  { heights, massif }: Relief,
  hollows: Float32Array,
  rivers: readonly River[],
  sealed: Uint8Array,
  keptDry: readonly Point[][],
  random: Random,
): Uint8Array {
  const lakes = new Uint8Array(grid.size);
  const lakeland = theme.wilderness === 'lakes';
  const valley = theme.outline === 'valley';
  const count = lakeland ? 6 : Math.max(Number(valley), isArid(theme) ? 0 : random.int(1, 2));
  const reserved = traced(grid, keptDry, 3 * grain);
  const room = distanceTo(grid, (cell) => !land[cell] || sealed[cell] + reserved[cell] > 0);
  const ripple = gradientNoise(random.fork('shore'), 6 * grain, 2);
  const spots = rivers.flatMap(({ points, widths }) =>
    points.flatMap((at, index) => (index % 4 === 0 ? { at, width: widths[index] / grain } : [])),
  );

  const middles: Point[] = [];
  const [least, most] = AREA[lakeland || valley ? 'lakeland' : 'usual'];
  let area = grain * grain * random.between(least, most);
  while (middles.length < count) {
    const spot = best(spots, ({ at, width }) => {
      const cell = grid.cellAt(...at);
      const clear =
        Math.min(
          room[cell],
          grid.inset(...at),
          ...middles.map((other) => distance(at, other) - 9 * grain),
        ) / grain;
      if (clear < 5 || massif[cell] > 2 * HILLY) return -Infinity;
      return Math.min(clear, 11) + hollows[cell] / 15 + 4 * width;
    });
    if (!spot) break;
    middles.push(spot.at);
    const queue = new FlatQueue<number>();
    let left = area;
    for (
      let cell: number | undefined = grid.cellAt(...spot.at);
      cell !== undefined && left > 0;
      cell = queue.pop()
    ) {
      if (lakes[cell]) continue;
      lakes[cell] = 1;
      left--;
      grid.neighbours(cell, (next) => {
        const at = grid.centre(next);
        const level = heights[next] - hollows[next] + SHORE.noise * ripple(...at);
        const crowding = (6 * SHORE.noise * grain) / room[next];
        if (room[next] > Math.max(2, 3.2 * grain))
          queue.push(next, level + crowding + (SHORE.pull * distance(at, spot.at)) / grain);
      });
    }
    area *= SHRINKAGE;
  }
  return lakes;
}
