import { resampled, smoothed } from '../../../geometry/line.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { depthIn } from '../../../grid/distance.ts';
import { cheapestPath, flood } from '../../../grid/search.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';
import { facesOf } from '../faces.ts';
import { FACE_ROWS, WATER } from '../map.ts';
import type { Draft } from './draft.ts';
import { addRiver, cutValley, flowCosts, meandering, RIVER_STEP, widening } from './watercourse.ts';

const STREAMS: Record<Theme['hydrography'], number> = {
  rivers: 2,
  coast: 2,
  island: 1,
  ponds: 2,
  dry: 0,
};
const LIPS_TRIED = 10;
/** Source and mouth, in cells. */
const STREAM_WIDTH = [0.8, 2.5] as const;
const POOL_RADIUS = 2.2;
/** The shortest and longest run above a fall, in cells. */
const HEAD = [8, 30] as const;

/** Streams that rise in a spring, fall over a cliff that faces the viewer, and run on to other water. */
export function addStreams(draft: Draft, random: Random): void {
  const { grid, spacing, theme, level, waterfalls } = draft;
  if (STREAMS[theme.hydrography] === 0) return;
  const costs = flowCosts(draft, 2, random);
  let lie = lieOf(draft, costs);
  let tries = 0;
  const lips = grid.cells(
    (cell) =>
      cell < grid.size - grid.width &&
      level[cell] > level[cell + grid.width] &&
      isLip(draft, cell, costs),
  );
  for (const lip of random.shuffled(lips)) {
    if (waterfalls.length === STREAMS[theme.hydrography] || tries === LIPS_TRIED) return;
    if (
      waterfalls.some(({ at }) => distance(at, grid.centre(lip)) < spacing * 1.6) ||
      !isLip(draft, lip, costs)
    )
      continue;
    tries++;
    if (addStream(draft, lip, lie, random)) lie = lieOf(draft, costs);
  }
}

/** The lie of the land, which holds until a stream is cut. */
interface Lie {
  costs: Float32Array;
  faces: Uint8Array;
  /** How far each cell is inside the ground of that level where a stream may rise. */
  depthOn(level: number): Float32Array;
}

function lieOf({ grid, level, water, fromWay }: Draft, costs: Float32Array): Lie {
  const faces = facesOf(grid, level);
  const depths: Record<number, Float32Array> = {};
  const isFree = (cell: number): boolean =>
    !faces[cell] && !water[cell] && fromWay[cell] > 2 && costs[cell] < Infinity;
  return {
    costs,
    faces,
    depthOn: (step) =>
      (depths[step] ??= depthIn(grid, (cell) => level[cell] === step && isFree(cell))),
  };
}

/** A straight piece of south-facing edge, with dry ground behind it and room for a pool below. */
function isLip({ grid, level, water, fromWay }: Draft, cell: number, costs: Float32Array): boolean {
  const drop = level[cell] - level[cell + grid.width];
  if (!(drop > 0) || level[cell] > 1) return false;
  const [x, y] = grid.centre(cell);
  const foot = y + drop * FACE_ROWS + 2;
  const free = (other: number): boolean => fromWay[other] > 3 && costs[other] < Infinity;
  return (
    grid.inset(x, y) > 7 &&
    grid.inset(x, foot) > 5 &&
    grid.every(
      x - 2,
      y - 3,
      x + 2,
      y - 1,
      (other) => level[other] === level[cell] && !water[other] && free(other),
    ) &&
    grid.every(x - 1, y, x + 1, y, (other) => level[other] === level[cell]) &&
    grid.every(
      x - 1,
      y + 1,
      x + 1,
      foot,
      (other) => level[other] === level[cell] - drop && free(other),
    )
  );
}

function addStream(
  draft: Draft,
  lip: number,
  { faces, costs, depthOn }: Lie,
  random: Random,
): boolean {
  const { grid, level, water } = draft;
  const [high, low] = [level[lip], level[lip + grid.width]];
  const [x, y] = grid.centre(lip);
  const foot: Point = [x, y + (high - low) * FACE_ROWS + 1.5];
  const brink = grid.cellAt(x, y - 2);
  const head = headAbove(draft, brink, depthOn(level[brink]), random);
  if (!head) return false;

  // In a pit or a canyon the plunge pool is the end of it.
  const outlet = (cell: number): boolean => water[cell] > 0 && level[cell] === 0 && !faces[cell];
  const nearHead = new Uint8Array(grid.size);
  for (const point of head) grid.disc(point, 5, (cell) => (nearHead[cell] = 1));
  const downhill = (cell: number): number =>
    level[cell] < 0 || nearHead[cell] ? Infinity : costs[cell] + 25 * (level[cell] + faces[cell]);
  const below = low < 0 ? [] : cheapestPath(grid, grid.cellAt(x, foot[1] + 1), outlet, downhill);
  if (!below) return false;
  const tail =
    below.length > 4 ? meandering(draft, below, 2, random) : below.map((cell) => grid.centre(cell));
  const crossesWater = tail.some((point) =>
    draft.rivers.some(({ points, levels }) =>
      points.some((other, index) => levels[index] > 0 && distance(point, other) < 7),
    ),
  );
  if (crossesWater) return false;

  const upper = resampled(smoothed([...head, [x, y - 1], [x, y + 0.4]], 1), RIVER_STEP);
  const lower = resampled(smoothed([[x, y + 1.1], foot, ...tail], 1), RIVER_STEP);
  if (upper.some((point) => level[grid.cellAt(...point)] !== high)) return false;
  const river = widening([...upper, ...lower], STREAM_WIDTH, (index) =>
    index < upper.length ? high : low,
  );
  cutValley(
    draft,
    tail.filter((point) => distance(point, foot) > 3),
    () => 2,
    0,
  );
  const pool = (at: Point, radius: number, floor: number): void =>
    grid.disc(at, radius, (cell) => level[cell] === floor && (water[cell] ||= WATER.lake));
  for (const along of [0, 2, 3])
    pool(
      [head[along][0] + random.spread(1.6), head[along][1]],
      POOL_RADIUS * random.between(0.55, 0.85),
      high,
    );
  pool(foot, POOL_RADIUS, low);
  addRiver(draft, river);
  draft.waterfalls.push({
    at: [x, y + 0.5],
    width: river.widths[upper.length] + 0.4,
    drop: high - low,
  });
  return true;
}

/** The course from a spring, as far back on the same ground as there is room for, to the lip. */
function headAbove(
  draft: Draft,
  brink: number,
  depth: Float32Array,
  random: Random,
): Point[] | undefined {
  const { grid } = draft;
  const behind = (cell: number): boolean => depth[cell] >= 2 && cell - (cell % grid.width) <= brink;
  const { cells, steps } = flood(grid, [brink], behind);
  const spring = cells.findLast(
    (cell) => steps[cell] <= HEAD[1] && depth[cell] >= 2.7 && grid.inset(...grid.centre(cell)) > 3,
  );
  if (spring === undefined || steps[spring] < HEAD[0]) return undefined;
  const course = cheapestPath(
    grid,
    spring,
    (cell) => cell === brink,
    (cell) => (steps[cell] < 0 ? Infinity : 1 + 8 / depth[cell]),
  );
  const line = course && meandering(draft, course, 2.2, random);
  return line?.every((point) => depth[grid.cellAt(...point)] > 1) ? line : undefined;
}
