import { resampled } from '../../../geometry/line.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import { settleByMajority } from '../../../grid/automaton.ts';
import { distanceAndLabel, distanceTo } from '../../../grid/distance.ts';
import { components, flood } from '../../../grid/search.ts';
import { SPACE } from '../../../underground/map.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { makeFirm } from '../../../underground/build/hazards.ts';
import { dig, type Level } from '../../../underground/build/level.ts';
import { ENTRY, SANCTUM, type Quest } from '../../../underground/build/quest.ts';
import type { Lock } from '../../../underground/build/stations.ts';
import type { Chambers } from './chambers.ts';
import type { Tunnel } from './tunnels.ts';

export interface Hollow {
  /** The noise, raised near the sketch. The cave is where it is above zero. */
  field: Float32Array;
  /** The chamber to which each cell belongs. */
  owners: Int16Array;
}

/** What the rock makes of the sketch. */
export interface Shaping {
  /** How much the noise counts. */
  roughness: number;
  /** How soft the rock is beside a tunnel. With none, the tunnel is no wider than its sketch. */
  softness: number;
  /** How far a point lies from the middle of a chamber, by a measure whose circle is that chamber's shape. */
  reachTo(chamber: number, at: Point): number;
  /** In cells. */
  halfWidthOf(tunnel: Tunnel): number;
}

const OUTDOORS = -1;
/** The fewest cells in a pillar of rock. */
const SLIGHTEST_STACK = 7;
/** Cells to either side of its middle for which a squeeze lasts. */
const SQUEEZE = 2.4;
/** How much the field falls for each cell away from the sketch, and from the edge of a chamber. */
const FALL = { tunnel: 0.2, chamber: 0.3 };

/**
 * Thresholds noise that is raised along the sketch and in the chambers, and lowered between any two
 * chambers that no open tunnel joins, so that the noise makes no way round a gate.
 */
export function hollowOut(
  level: Level,
  chambers: Chambers,
  { zones }: Quest,
  tunnels: readonly Tunnel[],
  { roughness, softness, reachTo, halfWidthOf }: Shaping,
  random: Random,
): Hollow {
  const { grid, space, kept } = level;
  const { points, radii, spacing } = chambers;
  const owners = new Int16Array(grid.size).fill(OUTDOORS);
  const sketch = new Uint8Array(grid.size);
  const mark = (at: Point, radius: number, owner: number): void =>
    grid.disc(at, radius, (cell) => ([sketch[cell], owners[cell]] = [1, owner]));
  points.forEach(
    (point, chamber) =>
      zones[chamber] >= 0 &&
      mark(point, radii[chamber] * (chamber === SANCTUM ? 0.8 : 0.55), chamber),
  );
  const wayIn = resampled([level.approach[level.approach.length - 1], points[ENTRY]], 0.5);
  for (const point of wayIn) mark(point, 1.5, ENTRY);
  for (const tunnel of tunnels) {
    const { line, halfway, from, to } = tunnel;
    line.forEach((point, index) => mark(point, halfWidthOf(tunnel), index < halfway ? from : to));
  }
  level.lanes.push(wayIn, ...tunnels.map(({ line }) => line));
  for (const point of level.lanes.flat()) grid.disc(point, 0.75, (cell) => (kept[cell] = 1));

  const fromSketch = distanceAndLabel(grid, sketch, owners);
  const joined = new Set(
    tunnels.flatMap(({ from, to, neck }) =>
      neck ? [] : [from * points.length + to, to * points.length + from],
    ),
  );
  const walls = grid.mask((cell) => {
    const [x, y] = grid.centre(cell);
    if (grid.inset(x, y) < 1 || (space[cell] === SPACE.outside && !sketch[cell])) return true;
    const parted = (other: number): boolean =>
      owners[other] !== owners[cell] && !joined.has(owners[cell] * points.length + owners[other]);
    return parted(cell - 1) || parted(cell - grid.width);
  });
  // A squeeze has hard rock close on both sides.
  for (const { line, halfway } of tunnels.filter(({ squeeze }) => squeeze))
    grid.disc(line[halfway], SQUEEZE, (cell) => (walls[cell] = 1));
  const fromWalls = distanceTo(grid, walls);
  const field = noiseField(grid, random, spacing * 0.5, 2).map((noise, cell) => {
    const owner = owners[cell];
    const inside = radii[owner] - reachTo(owner, grid.centre(cell));
    const lift = Math.max(
      softness - FALL.tunnel * fromSketch[cell],
      Math.min(1.2, FALL.chamber * (inside + 1)),
      -0.3,
    );
    return noise * roughness + lift - 0.55 * Math.max(0, 2.6 - fromWalls[cell]);
  });

  const locked = grid.mask((cell) => sketch[cell] === 1 || fromWalls[cell] < 1.2);
  const open = settleByMajority(
    grid,
    grid.mask((cell) => sketch[cell] === 1 || (field[cell] > 0 && !locked[cell])),
    1,
    locked,
  );
  for (const stack of components(grid, (cell) => !open[cell]))
    if (stack.length < SLIGHTEST_STACK) for (const cell of stack) open[cell] = 1;
  for (const cell of flood(grid, [grid.cellAt(...points[ENTRY])], (other) => open[other] === 1)
    .cells)
    if (space[cell] === SPACE.rock) dig(level, cell, SPACE.natural);
  return { field, owners };
}

/** Narrows each locked tunnel to its neck, and hangs the gate there. */
export function hangGates(level: Level, tunnels: readonly Tunnel[]): Lock[] {
  const { grid } = level;
  return tunnels.flatMap(({ neck, to }) => {
    if (!neck) return [];
    const { middle, onward } = neck;
    const across: Point = [Math.abs(onward[1]), Math.abs(onward[0])];
    const cellAt = (ahead: number, aside: number): number =>
      grid.cellAt(...moved(moved(middle, onward, ahead), across, aside));
    for (const side of [-1, 1]) {
      for (const aside of [1.5, 2.5, 3.5]) dig(level, cellAt(0, side * aside), SPACE.rock);
      for (const ahead of [-1, 0, 1]) {
        dig(level, cellAt(ahead, side * 0.5), SPACE.natural);
        level.kept[cellAt(ahead, side * 0.5)] = 1;
      }
    }
    makeFirm(level, middle, 3.5);
    level.doors.push({
      type: 'gate',
      from: moved(middle, across, -1),
      to: moved(middle, across, 1),
    });
    return { room: to, cells: [cellAt(0, -0.5), cellAt(0, 0.5)] };
  });
}
