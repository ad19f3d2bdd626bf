import { nearestIndex, resampled, smoothed } from '../../../geometry/line.ts';
import { distance, mix, smoothstep, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { River } from '../map.ts';
import type { Drainage } from './drainage.ts';
import { isArid, type Plot } from './plot.ts';
import { MOUNTAINOUS } from './ranges.ts';
import type { Relief } from './relief.ts';

/** In square grains: the catchment that makes a river, and the share of that at which it is first drawn. */
const CATCHMENT = { wet: 55, usual: 72, arid: 260, spring: 0.12 };
const SHORTEST = 7;
const WIDTH = { least: 0.06, perRootCatchment: 0.021, most: 1.15 };
const WIGGLE = { wavelength: 4.6, reach: 0.95 };
/** In metres for each grain of its length. */
const GREAT_RIVER_FALL = 0.6;

/** Follows each large flow up from its mouth, always by the larger branch, and then its tributaries likewise. */
export function traceRivers(
  plot: Plot,
  land: Uint8Array,
  { massif, outlets }: Relief,
  { into, order, catchment }: Drainage,
  greatRivers: readonly River[],
  random: Random,
): River[] {
  const { grid, grain, theme } = plot;
  const wet = theme.biome === 'rainforest' || theme.biome === 'swamp';
  const enough =
    CATCHMENT[isArid(theme) || theme.biome === 'polar' ? 'arid' : wet ? 'wet' : 'usual'];
  // Even dry, small islands have their largest stream.
  const largest = order.reduce((most, cell) => Math.max(most, catchment[cell]), 0);
  const least = Math.min(grain * grain * enough, 0.6 * largest);
  const feeder = new Int32Array(grid.size).fill(-1);
  for (const cell of order) {
    const below = into[cell];
    if (below >= 0 && (feeder[below] < 0 || catchment[cell] > catchment[feeder[below]]))
      feeder[below] = cell;
  }
  const [east, south] = ['east', 'south'].map((name) =>
    gradientNoise(random.fork(name), WIGGLE.wavelength * grain),
  );

  const rivers = [...greatRivers];
  const riverAt = new Map<number, River>();
  for (const mouth of order) {
    if (catchment[mouth] < least || riverAt.has(mouth)) continue;
    const below = into[mouth];
    const cells = [mouth];
    for (let cell = feeder[mouth]; cell >= 0; cell = feeder[cell]) {
      if (catchment[cell] < least * CATCHMENT.spring || massif[cell] > MOUNTAINOUS + 0.1) break;
      cells.unshift(cell);
    }
    const gapTo = ({ points }: River): number =>
      distance(points[nearestIndex(points, grid.centre(below))], grid.centre(below));
    const joins = below >= 0 && land[below] === 1;
    const parent =
      joins && outlets[below] ? best(greatRivers, (river) => -gapTo(river)) : riverAt.get(below);
    if (cells.length < Math.max(4, SHORTEST * grain) || (joins && !parent)) continue;

    const end = parent
      ? parent.points[nearestIndex(parent.points, grid.centre(below))]
      : below < 0
        ? offSheet(plot, grid.centre(mouth))
        : grid.centre(below);
    const corners = cells.filter((_, index) => index % 2 === 0).map((cell) => grid.centre(cell));
    const course = resampled(smoothed([...corners, end], 2), 0.6);
    const points = course.map(([x, y], index): Point => {
      const reach = WIGGLE.reach * grain * smoothstep(0, 6, course.length - 1 - index);
      return [x + reach * east(x, y), y + reach * south(x, y)];
    });
    const mouthAt = points.findIndex((point) => !land[grid.cellAt(...point)]);
    if (mouthAt >= 0 && mouthAt < 3) continue;
    const widths = points.map((_, index) => {
      const flow = catchment[cells[Math.floor((index / points.length) * cells.length)]];
      const width = WIDTH.least * grain + WIDTH.perRootCatchment * Math.sqrt(flow);
      return Math.min(WIDTH.most * grain, width) * mix(0.4, 1, smoothstep(0, 10, index));
    });
    const kept = mouthAt < 0 ? points.length : mouthAt + 1;
    const river: River = {
      points: points.slice(0, kept),
      widths: widths.slice(0, kept),
      into: mouthAt >= 0 ? 'sea' : parent ? 'river' : 'beyond',
    };
    rivers.push(river);
    for (const cell of cells) riverAt.set(cell, river);
  }
  return rivers;
}

function offSheet({ grid }: Plot, [x, y]: Point): Point {
  const beyond = (at: number, side: number): number =>
    at < 1 ? -1 : at > side - 1 ? side + 1 : at;
  return [beyond(x, grid.width), beyond(y, grid.height)];
}

/** Whole metres, with each river's bed cut so that it never climbs, wherever smoothing has taken it. */
export function bedded(
  { grid, grain }: Plot,
  land: Uint8Array,
  relief: Float32Array,
  rivers: readonly River[],
  greatRivers: readonly River[],
): Int16Array {
  const heights = Int16Array.from(relief, (metres, cell) =>
    land[cell] ? Math.max(1, metres) : Math.min(-1, metres),
  );
  for (const { points } of greatRivers) {
    points.forEach((point, index) => {
      const cell = grid.cellAt(...point);
      if (land[cell])
        heights[cell] = relief[cell] + (GREAT_RIVER_FALL * (points.length - index)) / grain;
    });
  }
  const beds = rivers.map(({ points }) => points.map((point) => grid.cellAt(...point)));
  for (let cut = true; cut;) {
    cut = false;
    for (const bed of beds) {
      bed.slice(1).forEach((cell, above) => {
        const level = Math.max(land[cell] ? 1 : -Infinity, heights[bed[above]]);
        if (heights[cell] > level) [heights[cell], cut] = [level, true];
      });
    }
  }
  return heights;
}
