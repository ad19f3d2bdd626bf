import { offset } from '../../../geometry/line.ts';
import { distance, moved, type Point } from '../../../geometry/point.ts';
import { distanceTo, withoutSlivers } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import { TILE } from '../../../map/tiles.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { cutRift, sink } from '../../../underground/build/hazards.ts';
import type { Level } from '../../../underground/build/level.ts';
import type { Bay } from '../../../underground/build/outside.ts';
import { ENTRY, SANCTUM, type Quest } from '../../../underground/build/quest.ts';
import { SPACE } from '../../../underground/map.ts';
import type { CaveTheme } from '../themes.ts';
import type { Chambers } from './chambers.ts';
import type { Tunnel } from './tunnels.ts';

/** A hollowed cave, for water to find its way into. */
export interface Cave {
  level: Level;
  bay: Bay;
  chambers: Chambers;
  quest: Quest;
  tunnels: readonly Tunnel[];
  /** The chamber to which each cell belongs. */
  owners: Int16Array;
}

/** The height of the noise below which the floor is under water. */
const WATERLINES: Record<CaveTheme['depths'], number> = {
  pools: 0.12,
  lake: -0.3,
  stream: -0.45,
  chasm: -0.35,
  dry: -Infinity,
};
/** The fewest cells in a pool. */
const PUDDLE = 6;

/** Lets in the pools and the tide, and then the stream, the lake or the chasm. Gives false if what the theme asks for found no room. */
export function addWater(cave: Cave, { cavern, depths }: CaveTheme, random: Random): boolean {
  const { level, bay, chambers } = cave;
  const { grid, tiles, firm } = level;
  const liquid = cavern === 'lava' ? TILE.lava : TILE.water;
  const noise = gradientNoise(random, chambers.spacing * 0.8, 2);
  const fromLanes = distanceTo(grid, level.kept);
  const length = bay.inward[0] ? grid.width : grid.height;
  // The tide is deepest at the mouth, and leaves the back of the cave dry.
  const tideAt = (at: Point): number =>
    cavern === 'sea' ? 1.9 - (2.2 * distance(at, bay.edge)) / length : -Infinity;
  const lakeside = depths === 'lake' ? random.pick(chambers.points.slice(SANCTUM)) : undefined;
  const lakeAt = (at: Point): number =>
    lakeside ? 2.2 - (1.5 * distance(at, lakeside)) / chambers.spacing : -Infinity;
  const low = grid.mask((cell) => {
    const at = grid.centre(cell);
    if (firm[cell] || level.kept[cell]) return false;
    return (
      noise(...at) <
      (fromLanes[cell] > 1.2
        ? Math.max(WATERLINES[depths], tideAt(at), lakeAt(at))
        : tideAt(at) - 0.3)
    );
  });
  const pools = withoutSlivers(grid, low, 1);
  for (const pool of components(grid, (cell) => pools[cell] === 1 && tiles[cell] === TILE.floor))
    if (pool.length >= PUDDLE) for (const cell of pool) sink(level, cell, liquid);

  if (cavern === 'sea') floodCove(level);
  if (lakeside) grid.disc(lakeside, chambers.spacing * 0.85, (cell) => sink(level, cell, liquid));
  if (depths === 'stream') runStream(cave, liquid, random.fork('stream'));
  if (depths === 'chasm') openChasm(cave, random.fork('chasm'));
  return depths === 'dry' || tiles.includes(depths === 'chasm' ? TILE.chasm : liquid);
}

/** The bay is sea, but for a strand that leads in. */
function floodCove({ grid, space, tiles, approach }: Level): void {
  const strand = new Uint8Array(grid.size);
  for (const point of approach) grid.disc(point, 1.8, (cell) => (strand[cell] = 1));
  for (const cell of grid.cells((other) => space[other] === SPACE.outside && !strand[other]))
    tiles[cell] = TILE.water;
}

/** Water rises in the furthest chamber of a zone, and runs beside the path through the tunnels that it made, to a sump or the mouth. */
function runStream(
  { level, chambers, quest, tunnels }: Cave,
  liquid: number,
  random: Random,
): void {
  const { grid, space, tiles } = level;
  const open = tunnels.filter(({ type }) => type === 'open');
  const courseFrom = (chamber: number): Tunnel[] => {
    const down = open.find(({ to }) => to === chamber);
    return down ? [down, ...courseFrom(down.from)] : [];
  };
  const courses = quest.zones
    .map((_, chamber) => courseFrom(chamber))
    .sort((a, b) => b.length - a.length);
  const [main] = courses;
  const tributary = courses.find(
    (course) =>
      course.length > 1 && !main.includes(course[1]) && course.at(-1)?.from === main.at(-1)?.from,
  );
  const side = random.pick([-1, 1]);
  const zone = quest.zones[main[0]?.from ?? ENTRY];
  const spared = new Uint8Array(grid.size);
  for (const point of chambers.points) grid.disc(point, 1.5, (cell) => (spared[cell] = 1));
  for (const { line, from, to } of tunnels)
    if (quest.zones[from] !== zone || quest.zones[to] !== zone)
      for (const point of line) grid.disc(point, 3, (cell) => (spared[cell] = 1));
  for (const { line } of new Set([...main, ...(tributary ?? [])]))
    for (const point of offset(line, () => 2.6 * side))
      grid.disc(point, 1.3, (cell) => {
        if (
          spared[cell] ||
          (tiles[cell] !== TILE.floor && tiles[cell] !== TILE.rock) ||
          grid.inset(...grid.centre(cell)) < 1.5
        )
          return;
        if (space[cell] === SPACE.rock || space[cell] === SPACE.natural)
          [space[cell], tiles[cell]] = [SPACE.natural, liquid];
      });
}

/** It crosses the largest zone alone. */
function openChasm({ level, bay, chambers, quest, owners }: Cave, random: Random): void {
  const { grid, space, firm } = level;
  const sizeOf = (zone: number): number => quest.zones.filter((own) => own === zone).length;
  const zone = quest.zones.reduce((best, own) => (sizeOf(own) > sizeOf(best) ? own : best));
  for (const cell of grid.cells(
    (other) => space[other] === SPACE.natural && quest.zones[owners[other]] !== zone,
  ))
    grid.disc(grid.centre(cell), 1.5, (near) => (firm[near] = 1));
  const own = chambers.points.filter((_, chamber) => quest.zones[chamber] === zone);
  const far = (from: Point): Point =>
    own.reduce((best, point) => (distance(point, from) > distance(best, from) ? point : best));
  const first = far(bay.edge);
  const ends = [first, far(first)].map((end) =>
    grid.cellAt(...moved(end, [random.spread(1), random.spread(1)], 0.5 * chambers.spacing)),
  );
  cutRift(level, TILE.chasm, chambers.spacing * 0.17, random, ends);
}
