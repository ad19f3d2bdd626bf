import { dot, rightOf } from '../../../geometry/dial.ts';
import { resampled } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceAndLabel, distanceTo } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import type { Random } from '../../../random/random.ts';
import type { Guard, ReefGate } from '../map.ts';
import { openWater, type Draft } from './draft.ts';
import { siltUp } from './reefs.ts';

/** The best place to cut from one basin to another. */
interface Crossing {
  basins: [number, number];
  ends: [Point, Point];
}

export type Pass = Omit<ReefGate, 'needs'>;

// Lengths are in units.
const SMALLEST_BASIN = 55;
const THICKEST_CUT = 13;
const HALF_WIDTH = 3;
const APPROACH = 3;
const EDGE_ROOM = 8;
/** Gates are kept about this far apart. */
const APART = 26;
const JAMB_RADIUS = 2.4;
/** In cells: the least that leaves a ship a clear cell on either hand. */
const NARROWEST = 1.9;
const TOWERED: readonly Guard[] = ['boom', 'fort'];

/**
 * Chooses a chain of basins that ends in the haven, one for each zone, and cuts a guarded pass from
 * each to the next. Other basins are opened to a neighbour. `crowds` counts each zone's places.
 */
export function cutPasses(
  draft: Draft,
  guards: readonly Guard[],
  crowds: readonly number[],
  random: Random,
): Pass[] | undefined {
  const { grid, unit } = draft;
  const open = openWater(draft);
  const basins = components(grid, (cell) => open[cell] === 1).filter(
    ({ length }) => length >= SMALLEST_BASIN * unit * unit,
  );
  const labels = new Int16Array(grid.size).fill(-1);
  basins.forEach((cells, basin) => cells.forEach((cell) => (labels[cell] = basin)));
  const haven = labels[grid.cellAt(...draft.haven)];
  if (haven < 0) return undefined;
  siltUp(draft, (cell) => labels[cell] < 0);

  const crossings = crossingsOf(draft, labels);
  const linking = (one: number, other: number): Crossing[] =>
    crossings.filter(({ basins: pair }) => pair.includes(one) && pair.includes(other));
  const linked = basins.map((_, one) =>
    basins.flatMap((_cells, other) =>
      one !== other && linking(one, other).length > 0 ? other : [],
    ),
  );
  let chains = [[haven]];
  while (chains[0]?.length <= guards.length)
    chains = chains.flatMap((chain) =>
      linked[chain[0]].filter((next) => !chain.includes(next)).map((next) => [next, ...chain]),
    );
  const chain = best(
    chains,
    (some) =>
      Math.min(...some.slice(0, -1).map((basin, zone) => basins[basin].length / crowds[zone])) *
      random.between(0.6, 1),
  );
  if (!chain) return undefined;

  const cuts: Point[] = [];
  const cutBetween = (one: number, other: number): Crossing => {
    const options = linking(one, other);
    const chosen =
      best(options, ({ ends }) => {
        const middle = between(...ends, 0.5);
        const apart = Math.min(APART * unit, ...cuts.map((cut) => distance(cut, middle)));
        const inset = Math.min(2 * EDGE_ROOM * unit, grid.inset(...middle));
        return 0.6 * apart + 0.4 * inset - distance(...ends) + random.spread(2 * unit);
      }) ?? options[0];
    cuts.push(between(...chosen.ends, 0.5));
    return chosen;
  };
  const gated = guards.map((_, zone) => cutBetween(chain[zone], chain[zone + 1]));
  const joined = chain.slice(0, -1);
  for (const basin of joined)
    for (const next of linked[basin].filter(
      (other) => other !== haven && !joined.includes(other),
    )) {
      joined.push(next);
      dredge(draft, cutBetween(basin, next));
      if (basins[next].length > 20 * SMALLEST_BASIN * unit * unit)
        dredge(draft, cutBetween(basin, next));
    }
  return gated.map((crossing, index) => guarded(draft, crossing, guards[index]));
}

/** Every short way over the reef from one basin to another. */
function crossingsOf({ grid, unit, land }: Draft, labels: Int16Array): Crossing[] {
  const nearest = labels.slice();
  const far = distanceAndLabel(
    grid,
    grid.mask((cell) => labels[cell] >= 0),
    nearest,
  );
  const fromLand = distanceTo(grid, land);
  const shoreOf = (from: number): Point => {
    const around: number[] = [];
    grid.disc(
      grid.centre(from),
      far[from] + 1,
      (cell) => labels[cell] === nearest[from] && around.push(cell),
    );
    return grid.centre(
      best(around, (cell) => -distance(grid.centre(cell), grid.centre(from))) ?? from,
    );
  };
  const crossings: Crossing[] = [];
  for (let cell = 0; cell < grid.size; cell++) {
    if (far[cell] === 0 || 2 * far[cell] > THICKEST_CUT * unit || fromLand[cell] < 2 * unit)
      continue;
    if (grid.inset(...grid.centre(cell)) < EDGE_ROOM * unit) continue;
    for (const next of [cell + 1, cell + grid.width])
      if (nearest[next] !== nearest[cell])
        crossings.push({
          basins: [nearest[cell], nearest[next]],
          ends: [shoreOf(cell), shoreOf(next)],
        });
  }
  return crossings;
}

function halfWidthOf({ unit }: Draft): number {
  return Math.max(NARROWEST, HALF_WIDTH * unit);
}

function dredge(draft: Draft, { ends: [from, to] }: Crossing): void {
  const { grid, unit, land, reef } = draft;
  const along = heading(from, to);
  const line = [moved(from, along, -APPROACH * unit), moved(to, along, APPROACH * unit)];
  for (const point of resampled(line, 0.5))
    grid.disc(point, halfWidthOf(draft), (cell) => (land[cell] = reef[cell] = 0));
}

/** Cuts a pass between two firm jambs, which are dry land if something is to be built on them. */
function guarded(draft: Draft, crossing: Crossing, guard: Guard): Pass {
  const { grid, unit, land, reef } = draft;
  const middle = between(...crossing.ends, 0.5);
  const along = heading(...crossing.ends);
  const half = halfWidthOf(draft);
  const [north, south] = [-1, 1]
    .map((side) => moved(middle, rightOf(along), side * (half + JAMB_RADIUS * unit * 0.8)))
    .sort((a, b) => a[1] - b[1]);
  for (const jamb of [north, south]) {
    grid.disc(jamb, (JAMB_RADIUS + 1) * unit, (cell) => (reef[cell] = Math.max(reef[cell], 0.5)));
    if (TOWERED.includes(guard)) grid.disc(jamb, JAMB_RADIUS * unit, (cell) => (land[cell] = 1));
  }
  dredge(draft, crossing);
  const cells: Point[] = [];
  grid.disc(middle, half + 1.5, (cell) => {
    const [x, y] = grid.centre(cell);
    if (!land[cell] && !reef[cell] && Math.abs(dot([x - middle[0], y - middle[1]], along)) <= 0.8)
      cells.push([Math.floor(x), Math.floor(y)]);
  });
  return { guard, cells, jambs: [north, south] };
}

/**
 * Each cell's zone, counted outward from the haven with every pass shut; -1 off open water and in
 * the passes. Gives nothing if a way leads round a pass. Water that no zone reaches is silted up.
 */
export function zonesOf(draft: Draft, passes: readonly Pass[]): Int8Array | undefined {
  const { grid } = draft;
  const open = openWater(draft);
  const doors = passes.map(({ cells }) => cells.map((cell) => grid.cellAt(...cell)));
  for (const cell of doors.flat()) open[cell] = 0;
  const parts = components(grid, (cell) => open[cell] === 1);
  const partOf = new Int16Array(grid.size).fill(-1);
  parts.forEach((cells, part) => cells.forEach((cell) => (partOf[cell] = part)));

  const chain = [partOf[grid.cellAt(...draft.haven)]];
  for (const door of doors.toReversed()) {
    const sides = new Set<number>();
    for (const cell of door)
      grid.neighbours(cell, (next) => partOf[next] >= 0 && sides.add(partOf[next]));
    if (!sides.delete(chain[0]) || sides.size !== 1 || chain.includes([...sides][0]))
      return undefined;
    chain.unshift(...sides);
  }
  const zones = Int8Array.from(partOf, (part) => (part < 0 ? -1 : chain.indexOf(part)));
  siltUp(draft, (cell) => open[cell] === 1 && zones[cell] < 0);
  return zones;
}
