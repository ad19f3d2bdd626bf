import { offset, resampled, tangentAt } from '../../../geometry/line.ts';
import { distance, heading, moved, smoothstep, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { randomDirection } from '../../../random/direction.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Frontiers } from './frontiers.ts';
import { runsOf, traced, type Plot } from './plot.ts';

export interface Ranges {
  crests: Point[][];
  /** 1 on a crest, falling to 0 beyond the foothills. */
  massif: Float32Array;
}

/** The `massif` above which there are mountains, and above which foothills. */
export const MOUNTAINOUS = 0.55;
export const HILLY = 0.22;

/** A range's half width, and the share of the land that ranges should take. */
const RELIEFS = {
  gentle: { girth: 3.7, share: 0.075 },
  rugged: { girth: 4.3, share: 0.13 },
  alpine: { girth: 5, share: 0.19 },
};
const MOST_FREE_RANGES = 7;
/** How far a valley's walls stand from its floor, as a share of the sheet's shorter side. */
const VALLEY_WALLS = 0.42;

/** Ranges along the frontiers that call for them and the walls of a valley, then spurs and ranges of their own. */
export function raiseRanges(
  plot: Plot,
  land: Uint8Array,
  { stretches, greatRivers }: Frontiers,
  floor: readonly Point[],
  random: Random,
): Ranges {
  const { grid, grain, theme } = plot;
  const { girth, share } = RELIEFS[theme.relief];
  const swell = gradientNoise(random.fork('swell'), 21 * grain);
  const massif = new Float32Array(grid.size);
  const crests: Point[][] = [];
  const raise = (line: readonly Point[], bulk: number, tapers: boolean): void => {
    const crest = resampled(line, grain);
    crests.push(crest);
    crest.forEach((at, index) => {
      const taper = tapers ? smoothstep(-5, 9, Math.min(index, crest.length - 1 - index)) : 1;
      const half = Math.max(
        tapers ? 2 * taper : 3.4,
        girth * bulk * taper * (1.05 + 0.85 * swell(...at)),
      );
      const reach = Math.max(1.2, half * grain) / (1 - MOUNTAINOUS);
      grid.disc(at, reach, (cell) => {
        massif[cell] = Math.max(massif[cell], 1 - distance(grid.centre(cell), at) / reach);
      });
    });
  };

  for (const { points, gate } of stretches) if (gate === 'pass') raise(points, 1, false);
  if (floor.length > 0) {
    const [dx, dy] = heading(floor[0], floor[floor.length - 1]);
    const aside = VALLEY_WALLS * Math.min(grid.width, grid.height);
    for (const side of [-1, 1]) {
      const wall = floor.map((point) => moved(point, [-dy, dx], side * aside));
      raise(
        offset(wall, (index) => 3 * grain * swell(...wall[index])),
        1.45,
        false,
      );
    }
  }

  const rivers = traced(
    grid,
    greatRivers.map(({ points }) => points),
    1,
  );
  const fromWater = distanceTo(grid, (cell) => !land[cell] || rivers[cell] === 1);
  const isInland = (at: Point): boolean =>
    fromWater[grid.cellAt(...at)] > 3.5 * grain && grid.inset(...at) > -3 * grain;
  const dry = grid.cells((cell) => land[cell] === 1);
  const strike = randomDirection(random);
  for (let count = 0; count < MOST_FREE_RANGES; count++) {
    if (dry.filter((cell) => massif[cell] > MOUNTAINOUS).length > share * dry.length) break;
    const fromCrest = distanceTo(grid, traced(grid, crests, 1));
    const isSpur = crests.length > 0 && count % 3 === 1;
    const line = isSpur
      ? spurOf(plot, random.pick(crests), random)
      : freeRange(
          plot,
          dry,
          strike,
          (cell) => Math.min(fromWater[cell], fromCrest[cell] * 0.55),
          random,
        );
    const isFree = (at: Point): boolean =>
      isInland(at) && (isSpur || fromCrest[grid.cellAt(...at)] > 13 * grain);
    const run = best(runsOf(line, isFree), ([first, last]) => last - first);
    if (run && run[1] - run[0] > 12)
      raise(line.slice(run[0], run[1] + 1), isSpur ? 0.75 : 0.6 + (run[1] - run[0]) / 130, true);
  }
  return { crests, massif };
}

function wandering(
  { grain }: Plot,
  from: Point,
  way: Point,
  steps: number,
  random: Random,
): Point[] {
  const line = [from];
  let turn = random.spread(0.04);
  while (line.length < steps) {
    turn = 0.9 * turn + random.spread(0.035);
    way = heading([0, 0], [way[0] - turn * way[1], way[1] + turn * way[0]]);
    line.push(moved(line[line.length - 1], way, grain));
  }
  return line;
}

function spurOf(plot: Plot, crest: readonly Point[], random: Random): Point[] {
  const root = random.int(0, crest.length - 1);
  const [dx, dy] = tangentAt(crest, root, 3);
  const [side, lean] = [random.pick([-1, 1]), random.spread(1)];
  const way = heading([0, 0], [lean * dx - side * dy, lean * dy + side * dx]);
  return wandering(plot, crest[root], way, random.int(18, 30), random);
}

/** Through the emptiest of some spots. A land's ranges were folded together, so they share a `strike`. */
function freeRange(
  plot: Plot,
  cells: readonly number[],
  [dx, dy]: Point,
  roomAt: (cell: number) => number,
  random: Random,
): Point[] {
  const spots = Array.from({ length: 24 }, () => random.pick(cells));
  const middle = plot.grid.centre(best(spots, roomAt) ?? spots[0]);
  const [back, forth] = [-1, 1].map((end) =>
    wandering(plot, middle, [end * dx, end * dy], random.int(16, 34), random),
  );
  return [...back.toReversed(), ...forth.slice(1)];
}
