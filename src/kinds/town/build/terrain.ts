import { beyond } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { offset, resampled } from '../../../geometry/line.ts';
import { distance, mix, moved, type Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Water } from '../map.ts';
import { randomDirection } from '../../../random/direction.ts';
import { gradientNoise, noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { TownTheme } from '../themes.ts';
import { fillRing, swung } from './tools.ts';

interface Waterscape {
  waters: Water[];
  /** Lines of the water's edge, with the land on their right. */
  banks: Point[][];
  river?: { points: Point[]; width: number; bankOf(point: Point): number };
}

export interface Terrain extends Waterscape {
  grid: Grid;
  /** The width of a ward, in cells. */
  spacing: number;
  height: Float32Array;
  /** Each cell's distance from the water's edge: negative in the water. */
  shore: Float32Array;
}

/** Axes through the middle of the sheet, and how far the sheet reaches on each. */
interface Frame {
  centre: Point;
  /** Toward the water. */
  out: Point;
  along: Point;
  reach: number;
  breadth: number;
}

/** Cells between the points of a bank. */
export const BANK_STEP = 1.5;

export function terrainOf(grid: Grid, theme: TownTheme, random: Random): Terrain {
  const spacing = Math.min(
    7 + Math.sqrt(grid.size) / 16.5,
    Math.sqrt(grid.size) / 5.2,
    Math.min(grid.width, grid.height) / 3.6,
    24,
  );
  const frame = frameOf(grid, randomDirection(random));
  const shape = { coast, river, lake, none: undefined, spring: undefined }[theme.water];
  const scape = shape?.(frame, theme.form, spacing, random) ?? { waters: [], banks: [] };
  const height = noiseField(grid, random.fork('height'), spacing * 2.4, 2);
  return { ...scape, grid, spacing, height, shore: shoreOf(grid, scape.waters) };
}

export function shoreOf(grid: Grid, waters: readonly Water[]): Float32Array {
  const wet = new Uint8Array(grid.size);
  for (const { outline } of waters) fillRing(grid, outline, (cell) => (wet[cell] = 1));
  const depth = distanceTo(
    grid,
    wet.map((value) => 1 - value),
  );
  return distanceTo(grid, wet).map((gap, cell) => (wet[cell] ? 0.5 - depth[cell] : gap - 0.5));
}

export function shoreAt({ grid, shore }: Terrain, point: Point): number {
  return shore[grid.cellAt(point[0], point[1])];
}

/** A rounded, uneven ring, with the land on its right. */
export function pondOutline(centre: Point, axis: Point, radii: Point, random: Random): Point[] {
  // A larger water has more bays.
  const noise = gradientNoise(random, radii[1] > 20 ? 0.85 : 1.4, 2);
  const ring = Array.from({ length: 121 }, (_, index) => {
    const [u, v] = swung([1, 0], -index / 120);
    const swell = 1 + 0.2 * noise(u + 3, v + 3);
    return moved(moved(centre, axis, u * radii[0] * swell), rightOf(axis), v * radii[1] * swell);
  });
  return resampled(ring, Math.min(BANK_STEP, radii[0] / 4)).slice(1);
}

function frameOf({ width, height }: Grid, out: Point): Frame {
  const reachOn = ([x, y]: Point): number => distance([0, 0], [x * width, y * height]) / 2;
  const along = rightOf(out);
  const centre: Point = [width / 2, height / 2];
  return { centre, out, along, reach: reachOn(out), breadth: reachOn(along) };
}

function bump(share: number): number {
  const spread = 1 + share * share;
  return 1 / (spread * spread);
}

/** A line from beyond one side of the sheet to beyond the other. */
function across({ centre, out, along, breadth }: Frame, outAt: (at: number) => number): Point[] {
  const line: Point[] = [];
  for (let at = -1.5 * breadth - 20; at < 1.5 * breadth + 20; at += 1)
    line.push(moved(moved(centre, along, at), out, outAt(at)));
  return resampled(line, BANK_STEP);
}

function coast(frame: Frame, form: TownTheme['form'], spacing: number, random: Random): Waterscape {
  const { reach, breadth, out } = frame;
  const noise = gradientNoise(random, spacing * 2.6, 2);
  // A harbour lies round a bay or out on a headland. Any other town stands back from the shore.
  const headland = form === 'harbour' && random.chance(0.35);
  const [strand, bay] =
    form !== 'harbour'
      ? [0.66, 0.16]
      : headland
        ? [-0.12, -0.66]
        : [0.5, random.between(0.38, 0.62)];
  const mouth = headland ? random.between(0.6, 0.75) : random.between(0.3, 0.5);
  const [shift, horn] = [random.spread(0.14), random.pick([-1, 1]) * 0.68];
  const bank = across(frame, (at) => {
    const share = (at / breadth - shift) / mouth;
    const inlet = bay * mix(bump(share), bump(share * share), 0.6);
    return (
      reach * (strand - inlet + 0.22 * bump((at / breadth - horn) * 4)) +
      spacing * 0.3 * noise(at, 0.5)
    );
  });
  const far = [bank[bank.length - 1], bank[0]].map((end) => moved(end, out, 2 * reach + 40));
  return { waters: [{ type: 'sea', outline: [...bank, ...far] }], banks: [bank] };
}

function lake(frame: Frame, form: TownTheme['form'], _: number, random: Random): Waterscape {
  const { centre, out, reach, breadth } = frame;
  const [away, deep, wide] = form === 'harbour' ? [0.54, 0.46, 0.55] : [0.76, 0.28, 0.44];
  const middle = moved(centre, out, reach * away);
  const outline = pondOutline(middle, out, [reach * deep, breadth * wide], random);
  return { waters: [{ type: 'lake', outline }], banks: [outline] };
}

function river(frame: Frame, form: TownTheme['form'], spacing: number, random: Random): Waterscape {
  const { centre, out, along, reach, breadth } = frame;
  const width = spacing * (form === 'river-crossing' ? random.between(0.5, 0.95) : 0.32);
  const [wavelength, phase] = [width * 3 + spacing * random.between(4.5, 7), random.next()];
  const swing = wavelength * (form === 'hill-town' ? 0.04 : random.between(0.05, 0.14));
  const aside = random.spread(0.25);
  const outAt = (at: number): number =>
    swing * swung([1, 0], at / wavelength + phase)[1] +
    reach * (form === 'hill-town' ? 0.3 + 0.58 * bump(at / breadth / 1.3) : aside);
  const points = across(frame, outAt);
  const swell = gradientNoise(random, spacing * 1.1);
  const banks = [points, points.toReversed()].map((line, side) =>
    offset(line, (index) => (width / 2) * (1 + 0.16 * swell(index, side * 40))),
  );
  const bankOf = (point: Point): number =>
    beyond(point, centre, out) > outAt(beyond(point, centre, along)) ? 1 : -1;
  return {
    waters: [{ type: 'river', outline: banks.flat() }],
    banks,
    river: { points, width, bankOf },
  };
}
