import { nearestIndex, resampled, smoothed, tangentAt } from '../../../geometry/line.ts';
import { between, clamp, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { cheapestPath } from '../../../grid/search.ts';
import { gradientNoise, noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { COVER, type Bridge, type Passage, type River, type Road } from '../map.ts';
import { cellsAlong, fieldOf, runsOf, traced, type Plot } from './plot.ts';
import type { PlaceSite } from './sites.ts';
import { legsOf } from './sketch.ts';

/** What a cell costs a road, where level ground costs about 1. */
const COST = { river: 16, bank: 2.5, mountain: 22, hill: 0.7, backyard: 6, road: 0.35 };
/** A town gets a second road if its nearest neighbour with no road to it is within this. */
const NEIGHBOURLY = 48;
const SWAY = 1.5;
const APPROACH = 3;

/** The highway from start to goal through every gate, a byway to each other place, and a few that close loops. */
export function layRoads(
  plot: Plot,
  cover: Uint8Array,
  provinceOf: Int8Array,
  sites: readonly PlaceSite[],
  passages: readonly Passage[],
  random: Random,
): Road[] | undefined {
  const { grid, grain } = plot;
  const isBarred = (cell: number): boolean => provinceOf[cell] < 0 || cover[cell] < COVER.river;
  const fromBank = distanceTo(
    grid,
    (cell) => isBarred(cell) || cover[cell] === COVER.river || cover[cell] === COVER.mountains,
  );
  const going = noiseField(grid, random.fork('going'), 9 * grain, 2);
  const sway = gradientNoise(random.fork('sway'), 9 * grain);
  const costs = fieldOf(grid, (cell, x, y) => {
    if (isBarred(cell)) return Infinity;
    if (cover[cell] === COVER.river) return COST.river;
    if (cover[cell] === COVER.mountains) return COST.mountain;
    const margin = Math.min(fromBank[cell], grid.inset(x, y) / 2);
    const squeeze = COST.bank * Math.max(0, 1 - (margin - 1) / Math.max(1, 2 * grain));
    return (
      Math.max(0.5, 1.3 + 1.1 * going[cell]) +
      squeeze +
      (cover[cell] === COVER.hills ? COST.hill : 0)
    );
  });
  // A road that left by the north would be hidden behind the picture.
  for (const {
    at: [x, y],
  } of sites)
    grid.disc([x, y - 3.4 * grain], 3 * grain, (cell) => (costs[cell] += COST.backyard));

  /** Where there is room, a bend is pushed off the grid's own directions. */
  const swayed = (cell: number): Point => {
    const [x, y] = grid.centre(cell);
    const reach = clamp(0.5 * (fromBank[cell] - 1.5), 0, SWAY * grain);
    return [x + reach * sway(x, y), y + reach * sway(y + grid.width, x)];
  };
  // A road runs straight on for a little beyond a passage, so that it bends and does not kink.
  const approaches = new Map<Point, Point>();
  for (const { from, at, to } of passages) {
    for (const end of [from, to]) {
      const beyond = moved(end, heading(at, end), APPROACH * grain);
      const isOpen = (cell: number): boolean => costs[cell] < COST.river;
      if (cellsAlong(grid, [end, beyond]).every(isOpen)) approaches.set(end, beyond);
    }
  }
  const cellOf = (end: Point): number => grid.cellAt(...(approaches.get(end) ?? end));

  const roads: Road[] = [];
  const paved = new Map<number, Point>();
  const pave = (rank: Road['rank'], line: readonly Point[]): void => {
    const points = resampled(line, 0.6);
    roads.push({ rank, points });
    for (const cell of cellsAlong(grid, points)) {
      paved.set(cell, points[nearestIndex(points, grid.centre(cell))]);
      if (!isBarred(cell)) costs[cell] = COST.road;
    }
  };
  /** Paves those parts of the cheapest way that are not road already. */
  const build = (rank: Road['rank'], from: Point, to?: Point): boolean => {
    const goal = to && cellOf(to);
    const path = cheapestPath(
      grid,
      cellOf(from),
      (cell) => (to ? cell === goal : paved.has(cell)),
      (cell) => costs[cell],
    );
    if (!path) return false;
    // An approach may end on a road that is there already.
    for (const end of [from, to]) {
      const joint = end && approaches.has(end) && paved.get(cellOf(end));
      if (joint) pave(rank, [end, joint]);
    }
    for (const [first, last] of runsOf(path, (cell) => !paved.has(cell))) {
      const stride = Math.max(1, Math.round(3.3 * grain));
      const bends = path
        .slice(first, last + 1)
        .filter(
          (_, index, all) => index % stride === stride - 1 && index < all.length - stride / 2,
        );
      const ends = [paved.get(path[first - 1]) ?? from, paved.get(path[last + 1]) ?? to ?? from];
      const [leaving, arriving] = ends.map((end) =>
        [approaches.get(end)].filter((point) => point !== undefined),
      );
      pave(rank, smoothed([ends[0], ...leaving, ...bends.map(swayed), ...arriving, ends[1]], 3));
    }
    return true;
  };

  for (const leg of legsOf(sites, passages))
    if (!leg.slice(1).every((to, index) => build('highway', leg[index], to))) return undefined;
  for (const { from, to } of passages) pave('highway', [from, to]);
  for (const { at, objective } of sites)
    if (!objective?.main && !build('byway', at)) return undefined;
  for (const town of sites.filter(({ type }) => type === 'town')) {
    const others = sites.filter(
      (site) =>
        site !== town &&
        site.province === town.province &&
        site.type !== 'cave' &&
        site.type !== 'dungeon',
    );
    const fromRoad = distanceTo(
      grid,
      traced(
        grid,
        roads.map(({ points }) => points),
        0.75,
      ),
    );
    const neighbour = best(others, ({ at }) =>
      distance(at, town.at) < NEIGHBOURLY * grain &&
      fromRoad[grid.cellAt(...between(at, town.at, 0.5))] > 6 * grain
        ? -distance(at, town.at)
        : -Infinity,
    );
    if (neighbour) build('byway', town.at, neighbour.at);
  }
  return roads;
}

/** A bridge wherever a road passes from one side of a river to the other, but for those that are gates. */
export function bridgesOf(
  { grid, grain }: Plot,
  cover: Uint8Array,
  roads: readonly Road[],
  rivers: readonly River[],
  passages: readonly Passage[],
): Bridge[] {
  return roads.flatMap(({ points }) =>
    runsOf(points, (point) => cover[grid.cellAt(...point)] === COVER.river).flatMap(
      ([first, last]) => {
        const wet = points.slice(Math.max(0, first - 1), last + 2);
        const meetings = rivers.flatMap((river) => {
          const index = nearestIndex(river.points, wet[wet.length >> 1]);
          const near = nearestIndex(wet, river.points[index]);
          return {
            gap: distance(wet[near], river.points[index]),
            at: wet[near],
            width: river.widths[index],
          };
        });
        const meeting = best(meetings, ({ gap }) => -gap);
        if (!meeting || meeting.gap > 0.5 + meeting.width / 2) return [];
        if (passages.some(({ at }) => distance(at, meeting.at) < 2 * grain)) return [];
        const way = tangentAt(points, points.indexOf(meeting.at), 2);
        const half = meeting.width / 2 + 0.5 * grain;
        return { from: moved(meeting.at, way, -half), to: moved(meeting.at, way, half) };
      },
    ),
  );
}
