import { nearestIndex, resampled } from '../../../geometry/line.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { depthIn } from '../../../grid/distance.ts';
import type { Random } from '../../../random/random.ts';
import type { Passage } from '../map.ts';
import type { Part } from './cast.ts';
import type { Provinces } from './passages.ts';
import type { Plot } from './plot.ts';
import { HILLY, MOUNTAINOUS } from './ranges.ts';

export interface Waypoint extends Part {
  at: Point;
  province: number;
}

/** Legner's terrain sketch: roughly where each place is, and straight lines where roads will be wanted. */
export interface Sketch {
  waypoints: Waypoint[];
  lines: Point[][];
}

const CANDIDATES = 70;
/** How near the frame a place may stand: its picture rises above it, and its name needs room. */
const FRAME_ROOM = { side: 8, top: 11, bottom: 6 };

export function isFramed({ grid, grain, strictness }: Plot, [x, y]: Point): boolean {
  const room = grain * (0.4 + 0.6 * strictness);
  return (
    Math.min(x, grid.width - x) > FRAME_ROOM.side * room &&
    y > FRAME_ROOM.top * room &&
    grid.height - y > FRAME_ROOM.bottom * room
  );
}

/** Spreads the cast over its provinces, each as far as may be from the rest, and joins them up. */
export function sketchOf(
  plot: Plot,
  cast: readonly Part[],
  land: Uint8Array,
  { homes, provinceOf }: Provinces,
  passages: readonly Passage[],
  massif: Float32Array,
  random: Random,
): Sketch | undefined {
  const { grid, grain } = plot;
  const inland = depthIn(grid, land);
  const elbowRoom = depthIn(grid, (cell) => provinceOf[cell] >= 0);
  const everywhere = homes.flat();
  const spots = new Map<Part, number>();
  const taken = passages.map(({ at }) => at);
  const urgency = ({ objective, type }: Part): number =>
    objective?.type === 'goal' ? 0 : objective ? 1 : type === 'harbour' ? 2 : 3;
  for (const part of cast.toSorted((a, b) => urgency(a) - urgency(b))) {
    const home = part.objective ? homes[part.objective.zone] : everywhere;
    const cells = part.type === 'harbour' ? home.filter((cell) => inland[cell] < 2) : home;
    if (cells.length === 0) return undefined;
    const depthWanted =
      (part.objective?.type === 'goal' ? 13 : part.type === 'harbour' ? 0 : 6) * grain;
    const cell = best(
      Array.from({ length: CANDIDATES }, () => random.pick(cells)),
      (option) => {
        const at = grid.centre(option);
        if (!isFramed(plot, at)) return -Infinity;
        const room = Math.min(45 * grain, ...taken.map((other) => distance(at, other)));
        const cramp = Math.max(
          0,
          depthWanted - Math.min(elbowRoom[option], grid.inset(...at) * 0.6),
        );
        const foothills = part.type === 'cave' && massif[option] > HILLY ? 12 * grain : 0;
        return (
          room +
          foothills -
          4 * cramp -
          70 * grain * Math.max(0, massif[option] - MOUNTAINOUS * 0.6)
        );
      },
    );
    if (cell === undefined) return undefined;
    spots.set(part, cell);
    taken.push(grid.centre(cell));
  }
  const waypoints = cast.map((part): Waypoint => {
    const cell = spots.get(part) ?? 0;
    return { ...part, at: grid.centre(cell), province: provinceOf[cell] };
  });
  return { waypoints, lines: linesOf(waypoints, passages) };
}

/** The main way, province by province: from the gate behind to its place, and on to the gate ahead. */
export function legsOf(waypoints: readonly Waypoint[], passages: readonly Passage[]): Point[][] {
  return waypoints
    .filter(({ objective }) => objective?.main)
    .map(({ at, province }) =>
      [passages[province - 1]?.to, at, passages[province]?.from].filter(Boolean),
    );
}

function linesOf(waypoints: readonly Waypoint[], passages: readonly Passage[]): Point[][] {
  const legs = legsOf(waypoints, passages);
  const networks = legs.map((leg) => resampled(leg, 2));
  const branches = waypoints
    .filter(({ objective }) => !objective?.main)
    .map(({ at, province }) => {
      const network = networks[province];
      const branch = [network[nearestIndex(network, at)], at];
      network.push(at);
      return branch;
    });
  return [...legs, ...branches, ...passages.map(({ from, to }) => [from, to])];
}
