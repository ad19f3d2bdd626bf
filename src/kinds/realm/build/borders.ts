import { resampled } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { components } from '../../../grid/search.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { scatter } from '../../../random/scatter.ts';
import type { Plot } from './plot.ts';

/** The line between two provinces, over land and sea, from beyond the sheet or from where it meets another. */
export interface Border {
  provinces: readonly [number, number];
  points: Point[];
}

export interface Division {
  /** A point within each province, in the order that the mission visits them. */
  hearts: Point[];
  borders: Border[];
  /** The line of a valley's floor, from beyond one edge to beyond the other. */
  floor: Point[];
  /** Channels that part no provinces, but cut lesser isles from an archipelago. */
  sounds: Point[][];
}

/** In cells, between the points of a border. */
export const BORDER_STEP = 0.5;
/** One after another: each is too gentle to fold a border over itself. */
const WARPS = [
  { wavelength: 70, reach: 17 },
  { wavelength: 43, reach: 13 },
  { wavelength: 21, reach: 5 },
];
const CORNERS: readonly Point[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const RELAXATIONS = 2;
const SAMPLES = 200;

/** Divides the land among provinces: a Voronoi diagram, bent by noise so that no border looks ruled. */
export function divide(
  plot: Plot,
  land: Uint8Array,
  axis: Point,
  count: number,
  random: Random,
): Division {
  const { grid, grain, theme } = plot;
  const warps = WARPS.map(({ wavelength, reach }, index) => ({
    reach: Math.min(reach * grain, 0.15 * Math.min(grid.width, grid.height)),
    east: gradientNoise(random.fork(`east${index}`), wavelength * grain),
    south: gradientNoise(random.fork(`south${index}`), wavelength * grain),
  }));
  const [{ reach }] = warps;
  const bent = (point: Point): Point =>
    warps.reduce(
      ([x, y], warp): Point => [
        x + warp.reach * warp.east(0.8 * x + 0.6 * y, 0.8 * y - 0.6 * x),
        y + warp.reach * warp.south(0.6 * x + 0.8 * y, 0.6 * y - 0.8 * x),
      ],
      point,
    );
  const middle: Point = [grid.width / 2, grid.height / 2];
  const ruled = (through: Point, direction: Point): Point[] =>
    resampled(
      [-1, 1].map((end) => moved(through, direction, end * (grid.width + grid.height))),
      BORDER_STEP,
    ).filter((point) => grid.inset(...point) > -3 * reach);

  const length = Math.max(grid.width, grid.height);
  const lean = Math.min(grid.width, grid.height) / length / 0.75;
  const way = heading(
    [0, 0],
    grid.width >= grid.height ? [axis[0], axis[1] * lean] : [axis[0] * lean, axis[1]],
  );
  const seeds =
    theme.outline === 'valley'
      ? Array.from({ length: count }, (_, index): Point => {
          const [x, y] = moved(
            middle,
            way,
            length * ((index + random.between(0.35, 0.65)) / count - 0.5),
          );
          return [x + random.spread(reach * 0.6), y + random.spread(reach * 0.6)];
        })
      : chained(spreadOver(plot, land, count, random), random);

  const borders = seeds.flatMap((one, first) =>
    seeds.slice(first + 1).flatMap((other, gap): Border[] => {
      const [dx, dy] = heading(one, other);
      const points = ruled(between(one, other, 0.5), [-dy, dx]).filter((point) =>
        seeds.every((third) => distance(point, third) > distance(point, one) - BORDER_STEP),
      );
      if (points.length < 2) return [];
      return [
        { provinces: [first, first + 1 + gap], points: resampled(points.map(bent), BORDER_STEP) },
      ];
    }),
  );
  const floor =
    theme.outline === 'valley' ? resampled(ruled(middle, way).map(bent), BORDER_STEP) : [];
  const corners =
    theme.outline === 'archipelago' ? random.shuffled(CORNERS).slice(0, 6 - count) : [];
  const sounds = corners.map(([east, south]) => {
    const [across, down] = [random.between(0.36, 0.52), random.between(0.36, 0.52)];
    const ends: Point[] = [
      [east * (1 + 0.1 * across), south * (1 - 2.2 * down)],
      [east * (1 - 2.2 * across), south * (1 + 0.1 * down)],
    ];
    return resampled(
      ends.map(([u, v]): Point => [middle[0] * (1 + u), middle[1] * (1 + v)]),
      1,
    ).map(bent);
  });
  return { hearts: seeds.map(bent), borders, floor, sounds };
}

/** Lloyd's relaxation, cut short so that provinces differ in size. */
function spreadOver(
  { grid, theme }: Plot,
  land: Uint8Array,
  count: number,
  random: Random,
): Point[] {
  const parts = components(grid, (cell) => land[cell] === 1);
  const cells = theme.outline === 'archipelago' ? parts.flat() : parts[0];
  const sample = Array.from({ length: SAMPLES }, () => grid.centre(random.pick(cells)));
  let seeds = scatter(count, () => random.pick(sample));
  for (let round = 0; round < RELAXATIONS; round++) {
    const owners = sample.map((point) => best(seeds, (seed) => -distance(seed, point)));
    seeds = seeds.map((seed) =>
      sample
        .filter((_, index) => owners[index] === seed)
        .reduce((mean, point, index) => between(mean, point, 1 / (index + 1)), seed),
    );
  }
  return seeds;
}

/** In an order in which each is the nearest to the last, from an outlying one. */
function chained(seeds: readonly Point[], random: Random): Point[] {
  const left = [...seeds];
  const from = random.pick(seeds);
  const chain: Point[] = [];
  for (let next = best(left, (seed) => distance(seed, from)); next;) {
    const last: Point = next;
    chain.push(...left.splice(left.indexOf(last), 1));
    next = best(left, (seed) => -distance(seed, last));
  }
  return chain;
}
