import { heading, moved, type Point } from '../../../geometry/point.ts';
import { SPACE, type Door } from '../../../underground/map.ts';
import type { Random } from '../../../random/random.ts';
import { makeFirm } from '../../../underground/build/hazards.ts';
import { dig, type Level } from '../../../underground/build/level.ts';
import type { Quest } from '../../../underground/build/quest.ts';
import type { Lock } from '../../../underground/build/stations.ts';
import { cellsAlong, type Network } from './corridors.ts';
import type { BuildingStyle } from './styles.ts';

/** The cell at one end of a corridor, and the way from it into the room. */
interface Doorway {
  at: Point;
  inward: Point;
}

/** The share of long straight corridors that have steps. */
const STEPPED = 0.45;

function doorwaysOf({ grid }: Level, network: Network, from: number, to: number): Doorway[] {
  const { cells, lane } = network.corridor(from, to);
  const walked = cellsAlong(grid, lane);
  return [cells[0], cells[cells.length - 1]].map((cell, end) => {
    const at = grid.centre(cell);
    return { at, inward: heading(at, grid.centre(walked[walked.indexOf(cell) + (end ? 1 : -1)])) };
  });
}

function doorIn({ at, inward }: Doorway, type: Door['type']): Door {
  // A secret door lies flush with the wall of the room.
  const middle = moved(at, inward, type === 'secret' ? 0.5 : 0);
  const across: Point = [Math.abs(inward[1]), Math.abs(inward[0])];
  return { type, from: moved(middle, across, -0.5), to: moved(middle, across, 0.5) };
}

/** Digs the quest's corridors, and hangs its gates and secret doors. */
export function digCorridors(level: Level, network: Network, quest: Quest, kind: number): Lock[] {
  const { grid } = level;
  return quest.passages.flatMap(({ from, to, type }) => {
    const { cells, lane } = network.corridor(from, to);
    for (const cell of cells) dig(level, cell, type === 'secret' ? SPACE.secret : kind);
    for (const cell of cellsAlong(grid, lane)) level.kept[cell] = 1;
    const [near, far] = doorwaysOf(level, network, from, to);
    if (type === 'secret') {
      level.doors.push(doorIn(near, 'secret'));
      // With no lane to bridge, the way to it must stay whole.
      for (const cell of cellsAlong(grid, lane)) makeFirm(level, grid.centre(cell), 1.5);
      return [];
    }
    level.lanes.push(lane);
    if (type !== 'locked') return [];
    level.doors.push(doorIn(far, 'gate'));
    makeFirm(level, far.at, 2);
    return { room: to, cells: [grid.cellAt(...far.at)] };
  });
}

/** Hangs plain doors where both jambs still stand, and gives the flights of stairs cut in other corridors. */
export function hangDoors(
  level: Level,
  network: Network,
  quest: Quest,
  style: BuildingStyle,
  random: Random,
): [Point, Point][] {
  const { grid, space, tiles } = level;
  const isWhole = ([x, y]: Point, [dx, dy]: Point): boolean =>
    tiles[grid.cellAt(x, y)] === tiles[grid.cellAt(x + dx, y + dy)] &&
    [-1, 1].every((side) => space[grid.cellAt(x + side * dy, y + side * dx)] === SPACE.rock);
  return quest.passages.flatMap(({ from, to, type }): [Point, Point][] => {
    if (type === 'secret' || type === 'locked') return [];
    const { cells } = network.corridor(from, to);
    const [near, far] = doorwaysOf(level, network, from, to);
    const straight =
      near.inward[0] === -far.inward[0] && (near.at[0] === far.at[0] || near.at[1] === far.at[1]);
    const whole = cells.every((cell) => isWhole(grid.centre(cell), far.inward));
    if (straight && whole && cells.length >= 3 && random.chance(STEPPED * (1 - style.doors / 2)))
      return [[moved(far.at, far.inward, -2.5), moved(far.at, far.inward, 0.5)]];
    for (const doorway of cells.length > 3 ? [near, far] : [far]) {
      if (random.chance(style.doors) && isWhole(doorway.at, doorway.inward))
        level.doors.push(
          doorIn(doorway, style.alcoves.barred && random.chance(0.3) ? 'bars' : 'door'),
        );
    }
    return [];
  });
}
