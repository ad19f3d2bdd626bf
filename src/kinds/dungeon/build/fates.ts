import { between, distance, type Point } from '../../../geometry/point.ts';
import { cheapestPath } from '../../../grid/search.ts';
import { TILE } from '../../../map/tiles.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { putAmong, type Piece } from '../../../underground/build/fixtures.ts';
import { cutRift, sink } from '../../../underground/build/hazards.ts';
import { dig, type Level } from '../../../underground/build/level.ts';
import { SANCTUM, type Quest } from '../../../underground/build/quest.ts';
import { middleOf, SPACE } from '../../../underground/map.ts';
import type { Room, RoomUse } from '../map.ts';
import type { DungeonTheme } from '../themes.ts';
import { offAxis, type Axis } from './axis.ts';
import type { Network } from './corridors.ts';

/** A finished building, for time to act on. */
export interface Building {
  level: Level;
  axis: Axis;
  network: Network;
  quest: Quest;
  rooms: Room[];
  floors: readonly number[][];
  scale: number;
}

/** Among the zones of cells: rock, and what must stay as it was built. */
const [ROCK, SPARED] = [-1, -2];

/** Changes the building, and gives whether it found anywhere to. No fate opens a way round a gate. */
type Fate = (building: Building, random: Random) => boolean;

function isOrdinary({ level, rooms, floors }: Building, room: number): boolean {
  return (
    room > SANCTUM &&
    !['cloister', 'pools'].includes(rooms[room].use) &&
    level.space[floors[room][0]] !== SPACE.secret
  );
}

function zonesOf(building: Building): Int8Array {
  const { level, network, quest, floors } = building;
  const zones = Int8Array.from(level.space, (space) => (space === SPACE.rock ? ROCK : SPARED));
  floors.forEach((floor, room) => {
    if (isOrdinary(building, room)) for (const cell of floor) zones[cell] = quest.zones[room];
  });
  for (const { from, to, type } of quest.passages)
    if (type === 'open' || type === 'loop')
      for (const cell of network.corridor(from, to).cells) zones[cell] = quest.zones[from];
  return zones;
}

/** Whether a cell can be broken open and join nothing but its own zone. */
function isBreakable({ grid }: Level, zones: Int8Array, cell: number, zone: number): boolean {
  const [x, y] = grid.centre(cell);
  return (
    grid.inset(x, y) > 2 &&
    grid.every(x - 1, y - 1, x + 1, y + 1, (near) => zones[near] === ROCK || zones[near] === zone)
  );
}

/** Breaks open a ragged patch, and gives its cells. */
function breakOpen(
  level: Level,
  zones: Int8Array,
  zone: number,
  at: Point,
  radius: number,
  random: Random,
): number[] {
  const ragged = gradientNoise(random, 3);
  const cells: number[] = [];
  level.grid.disc(at, 1.3 * radius, (cell) => {
    const spot = level.grid.centre(cell);
    if (
      distance(spot, at) > radius * (1 + 0.4 * ragged(...spot)) ||
      !isBreakable(level, zones, cell, zone)
    )
      return;
    if (level.space[cell] === SPACE.rock) dig(level, cell, SPACE.natural);
    [level.space[cell], zones[cell]] = [SPACE.natural, zone];
    cells.push(cell);
  });
  return cells;
}

/** The ways between two ordinary rooms of one zone, each with its middle. */
function partyWalls(building: Building, random: Random): { rooms: number[]; at: Point }[] {
  const { level, network, quest } = building;
  return random
    .shuffled(quest.passages)
    .filter(
      ({ from, to, type }) =>
        type !== 'locked' && [from, to].every((room) => isOrdinary(building, room)),
    )
    .map(({ from, to }) => {
      const { cells } = network.corridor(from, to);
      return { rooms: [from, to], at: level.grid.centre(cells[cells.length >> 1]) };
    });
}

/** Gives a new use to the rooms nearest a spot that are large enough for it. */
function takeOver(building: Building, at: Point, count: number, use: RoomUse): void {
  building.rooms
    .filter((room, index) => isOrdinary(building, index) && Math.min(room.w, room.h) >= 5)
    .sort((a, b) => distance(middleOf(a), at) - distance(middleOf(b), at))
    .slice(0, count)
    .forEach((room) => (room.use = use));
}

export const isTakenOver = ({ use }: Room): boolean => ['rubble', 'camp', 'thicket'].includes(use);

function strew(
  level: Level,
  cells: readonly number[],
  pieces: readonly Piece[],
  random: Random,
): void {
  for (const cell of random.shuffled(cells).slice(0, cells.length / 2.5))
    putAmong(level, random.pick(pieces), [cell]);
}

const collapse: Fate = (building, random) => {
  const { level, quest, rooms, scale } = building;
  const zones = zonesOf(building);
  const walls = partyWalls(building, random).slice(0, Math.ceil(rooms.length / 12));
  for (const {
    rooms: [room],
    at,
  } of walls) {
    const fallen = breakOpen(
      level,
      zones,
      quest.zones[room],
      at,
      scale * random.between(4, 6),
      random,
    );
    strew(level, fallen, [['boulder', 2], ['boulder', 2], ['boulder'], ['pebbles']], random);
    takeOver(building, at, 1, 'rubble');
  }
  return walls.length > 0;
};

/** The building has settled to one side, and that side is under water. */
const flood: Fate = ({ level, rooms, floors }, random) => {
  const { grid } = level;
  const lowest = middleOf(random.pick(rooms.slice(SANCTUM + 1)));
  const ripple = gradientNoise(random, 7, 2);
  const heightOf = (cell: number): number =>
    distance(grid.centre(cell), lowest) + 5 * ripple(...grid.centre(cell));
  const heights = floors
    .flat()
    .map(heightOf)
    .sort((a, b) => a - b);
  const surface = heights[Math.floor(heights.length * random.between(0.4, 0.65))];
  floors.forEach((floor, room) => {
    if (level.space[floor[0]] === SPACE.secret) return;
    for (const cell of floor) if (heightOf(cell) < surface) sink(level, cell, TILE.water);
    const drowned = floor.filter((cell) => level.tiles[cell] === TILE.water).length;
    if (room > SANCTUM && rooms[room].use !== 'cloister' && drowned > 0.4 * floor.length)
      rooms[room].use = 'cistern';
  });
  return level.tiles.includes(TILE.water);
};

/** Tunnels that wander through the rock between rooms with no door between them. */
const diggers: Fate = (building, random) => {
  const { level, network, quest, rooms, floors } = building;
  const { grid } = level;
  const zones = zonesOf(building);
  const hardness = gradientNoise(random, 4);
  const ordinary = random.shuffled([...rooms.keys()].filter((room) => isOrdinary(building, room)));
  let tunnels = 0;
  for (const from of ordinary.slice(0, 5)) {
    const zone = quest.zones[from];
    const to = ordinary.find((other) => {
      const gap = distance(network.points[from], network.points[other]);
      return (
        other !== from &&
        quest.zones[other] === zone &&
        !network.links[from].includes(other) &&
        gap < 26 * building.scale
      );
    });
    if (to === undefined || tunnels > rooms.length / 12) continue;
    const ends = new Set([...floors[from], ...floors[to]]);
    const goal = grid.cellAt(...network.points[to]);
    // Robbers keep to the rock, and out of earshot of the rooms.
    const costOf = (cell: number): number => {
      if (ends.has(cell)) return 1;
      if (zones[cell] !== ROCK || !isBreakable(level, zones, cell, zone)) return Infinity;
      return 1.2 + hardness(...grid.centre(cell)) + (isBreakable(level, zones, cell, ROCK) ? 0 : 9);
    };
    const path =
      cheapestPath(grid, grid.cellAt(...network.points[from]), (cell) => cell === goal, costOf) ??
      [];
    // The path cuts corners, where a tunnel must go round them.
    const tunnel = path
      .flatMap((cell, step) => {
        const before = path[step - 1] ?? cell;
        const east = (cell % grid.width) - (before % grid.width);
        const isStraight = east === 0 || before + east === cell;
        return isStraight
          ? cell
          : [costOf(before + east) <= costOf(cell - east) ? before + east : cell - east, cell];
      })
      .filter((cell) => !ends.has(cell));
    if (tunnel.length < 5 || tunnel.some((cell) => costOf(cell) === Infinity)) continue;
    for (const cell of tunnel) {
      dig(level, cell, SPACE.natural);
      [zones[cell], level.kept[cell]] = [zone, 1];
    }
    const den = breakOpen(level, zones, zone, grid.centre(tunnel[tunnel.length >> 1]), 2.2, random);
    for (const type of ['prop', 'ore', 'coins'] as const)
      putAmong(level, [type], random.shuffled(den));
    tunnels++;
  }
  return tunnels > 0;
};

/** Something comes in through a wall, and takes the rooms round the hole. */
const invasion =
  (use: RoomUse, radius: number, litter: readonly Piece[]): Fate =>
  (building, random) => {
    const { level, quest, rooms } = building;
    const [wall] = partyWalls(building, random);
    if (!wall) return false;
    const at = between(wall.at, middleOf(rooms[wall.rooms[1]]), 0.15);
    const hole = breakOpen(
      level,
      zonesOf(building),
      quest.zones[wall.rooms[0]],
      at,
      radius * building.scale,
      random,
    );
    strew(level, hole, litter, random);
    takeOver(building, at, Math.ceil(rooms.length / 6), use);
    return true;
  };

export const FATES: Record<DungeonTheme['fate'], Fate> = {
  sealed: () => false,
  collapse,
  flood,
  diggers,
  squatters: invasion('camp', 2.4, [['straw'], ['bones'], ['barrel'], ['pebbles']]),
  overgrowth: invasion('thicket', 3.4, [['sapling', 2], ['mushroom'], ['mushroom'], ['sprouts']]),
};

/** Cuts a river or a chasm across the axis, through the largest zone alone, so that no one can swim round a gate. */
export function cutAcross(building: Building, tile: number, random: Random): void {
  const { level, axis, network, quest } = building;
  const { grid } = level;
  const sizeOf = (zone: number): number => quest.zones.filter((own) => own === zone).length;
  const zone = quest.zones.reduce((best, own) => (sizeOf(own) > sizeOf(best) ? own : best));
  zonesOf(building).forEach((own, cell) => {
    if (own !== ROCK && own !== zone)
      grid.disc(grid.centre(cell), 1.5, (near) => (level.firm[near] = 1));
  });
  const points = network.points
    .filter((_, room) => quest.zones[room] === zone)
    .sort((a, b) => offAxis(axis, a) - offAxis(axis, b));
  const ends = [points[0], points[points.length - 1]].map(([x, y], far) =>
    axis.aside[0]
      ? grid.cellAt(far * grid.width, y + random.spread(6))
      : grid.cellAt(x + random.spread(6), far * grid.height),
  );
  cutRift(level, tile, 1.25, random, ends);
}
