import { offset, resampled, smoothed } from '../../geometry/line.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { distanceTo } from '../../grid/distance.ts';
import type { Grid } from '../../grid/grid.ts';
import { cheapestPath, components, flood } from '../../grid/search.ts';
import { TILE } from '../../map/tiles.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { SPACE } from '../map.ts';
import { isWalkable, type Level } from './level.ts';

const HAZARDS: readonly number[] = [TILE.water, TILE.lava, TILE.chasm];
/** Cells between the points of a lane, when looking for what it crosses. */
const STRIDE = 0.5;
/** The fewest cells of rock that a rift leaves standing by themselves. */
const SLIGHTEST_ISLET = 6;

/** How far from its crossing, in cells, and in how many steps a winding lane will go round by another's bridge. */
const DETOUR = { reach: 12, steps: 40 };

export function makeFirm({ grid, firm }: Level, at: Point, radius: number): void {
  grid.disc(at, radius, (cell) => (firm[cell] = 1));
}

/** Turns floor to water, lava or chasm, unless it must stay firm. */
export function sink(level: Level, cell: number, tile: number): void {
  if (level.tiles[cell] === TILE.floor && !level.firm[cell]) level.tiles[cell] = tile;
}

/** Two cells on opposite edges, both clear if any such pair is found. */
function endsOf(grid: Grid, isClear: (cell: number) => boolean, random: Random): number[] {
  const pairs = Array.from({ length: 24 }, () => {
    const [across, share] = [random.chance(0.55), random.between(0.15, 0.85)];
    return [share, 1 - share + random.spread(0.1)].map((along, far) =>
      across
        ? grid.cellAt(far * grid.width, along * grid.height)
        : grid.cellAt(along * grid.width, far * grid.height),
    );
  });
  return pairs.find((pair) => pair.every(isClear)) ?? pairs[0];
}

/** Cuts a river or a chasm from edge to edge, through rock and rooms alike, winding between what is firm. */
export function cutRift(
  level: Level,
  tile: number,
  halfWidth: number,
  random: Random,
  ends?: readonly number[],
): void {
  const { grid, space, firm, kept } = level;

  const fromApart = distanceTo(grid, (cell) => space[cell] >= SPACE.outside);
  const spared = grid.mask((cell) => firm[cell] === 1 || fromApart[cell] < 2.5);
  const room = distanceTo(grid, spared);
  const [winding, swell] = [gradientNoise(random, 9), gradientNoise(random, 6, 2)];
  const [from, to] = ends ?? endsOf(grid, (cell) => room[cell] > halfWidth + 1, random);
  const costs = room.map((clear, cell) => {
    const [x, y] = grid.centre(cell);
    const crowding = Math.max(0, halfWidth + 1.5 - clear);
    const hugging = Math.max(0, 6 - grid.inset(x, y));
    return (
      1.6 +
      winding(x, y) +
      9 * crowding * crowding +
      hugging +
      9 * kept[cell] +
      (space[cell] === SPACE.built ? 2 : 0)
    );
  });

  const path =
    cheapestPath(
      grid,
      from,
      (cell) => cell === to,
      (cell) => Math.max(0.2, costs[cell]),
    ) ?? [];
  const course = smoothed(
    resampled(
      path.map((cell) => grid.centre(cell)),
      3,
    ),
    2,
  );
  for (const point of resampled(course, STRIDE)) {
    grid.disc(point, Math.max(1.05, halfWidth * (1 + 0.45 * swell(...point))), (cell) => {
      if (spared[cell]) return;
      space[cell] ||= SPACE.natural;
      level.tiles[cell] = tile;
    });
  }
  for (const stump of components(grid, (cell) => space[cell] === SPACE.rock)) {
    const washed = (cell: number): boolean =>
      [-1, 1].some((step) => level.tiles[cell + step] === tile);
    if (
      stump.length >= SLIGHTEST_ISLET ||
      !stump.some(washed) ||
      stump.some((cell) => spared[cell])
    )
      continue;
    for (const cell of stump) [space[cell], level.tiles[cell]] = [SPACE.natural, tile];
  }
}

/** The way round by a bridge already built, if it is so short that nobody would build another. */
function detourFor(level: Level, bridge: readonly Point[]): Point[] | undefined {
  const { grid, bridges } = level;
  const middle = bridge[bridge.length >> 1];
  if (!bridges.flat().some((point) => distance(point, middle) < DETOUR.reach)) return undefined;
  const [from, to] = [bridge[0], bridge[bridge.length - 1]].map((end) => grid.cellAt(...end));
  const isOpen = (cell: number): boolean =>
    isWalkable(level, cell) && distance(grid.centre(cell), middle) < DETOUR.reach;
  const { steps } = flood(grid, [to], isOpen);
  if (steps[from] < 0 || steps[from] > DETOUR.steps) return undefined;
  const way = [from];
  for (let left = steps[from] - 1; left >= 0; left--) {
    const nearer: number[] = [];
    grid.neighbours(way[way.length - 1], (cell) => steps[cell] === left && nearer.push(cell));
    way.push(nearer[left % nearer.length]);
  }
  return way.map((cell) => grid.centre(cell));
}

/** Bridges every lane where it crosses a hazard, and sinks whatever floor is still cut off. */
export function bridgeLanes(level: Level, halfWidth: number): void {
  const { grid, tiles, space } = level;
  const before = tiles.slice();
  for (const [index, lane] of level.lanes.entries()) {
    const points = lane
      .slice(1)
      .flatMap((to, leg) => resampled([lane[leg], to], STRIDE).slice(leg > 0 ? 1 : 0));
    const course = points.map((point) => [point]);
    const wet = points.map((point) => HAZARDS.includes(before[grid.cellAt(...point)]));
    const spanned = wet.map((own, at) => own || wet[at - 1] || wet[at + 1]);
    spanned.forEach((over, first) => {
      if (!over || spanned[first - 1]) return;
      const end = spanned.indexOf(false, first);
      const bridge = points.slice(first, end < 0 ? undefined : end);
      // A winding lane that only clips a bank needs no bridge: the bank is made up instead.
      const skirts =
        halfWidth > 0.5 &&
        [-1.4, 1.4].some((side) =>
          offset(bridge, () => side).every((point) => before[grid.cellAt(...point)] === TILE.floor),
        );
      const detour = halfWidth > 0.5 && !skirts && detourFor(level, bridge);
      if (detour) {
        course.fill([], first, first + bridge.length)[first] = detour;
        level.lanes[index] = course.flat();
        for (const point of detour) level.kept[grid.cellAt(...point)] = 1;
        return;
      }
      if (!skirts) level.bridges.push(bridge);
      for (const point of bridge) {
        grid.disc(point, halfWidth, (cell) => {
          if (HAZARDS.includes(tiles[cell])) tiles[cell] = skirts ? TILE.floor : TILE.bridge;
        });
      }
    });
  }

  const door = grid.cellAt(...(level.approach[level.approach.length >> 1] ?? level.lanes[0][0]));
  const { steps } = flood(grid, [door], (cell) => isWalkable(level, cell));
  const stranded = (cell: number): boolean => steps[cell] < 0 && isWalkable(level, cell);
  const shores = grid.cells((cell) => HAZARDS.includes(tiles[cell]));
  for (const shore of shores) {
    grid.neighbours(shore, (cell) => {
      if (!stranded(cell)) return;
      tiles[cell] = tiles[shore];
      shores.push(cell);
    });
  }
  for (const cell of grid.cells(stranded)) [tiles[cell], space[cell]] = [TILE.rock, SPACE.rock];
}
