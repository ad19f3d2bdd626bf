import { TILE } from '../../../map/tiles.ts';
import type { Random } from '../../../random/random.ts';
import { putAmong, showStation, TOKENS } from '../../../underground/build/fixtures.ts';
import { cellsOf, plotAround, widened, type Level } from '../../../underground/build/level.ts';
import { linksOf, SANCTUM, type Quest } from '../../../underground/build/quest.ts';
import type { Station } from '../../../underground/build/stations.ts';
import { besideWonder } from '../../../underground/build/wonder.ts';
import { middleOf, SPACE } from '../../../underground/map.ts';
import type { Room, RoomUse } from '../map.ts';
import { furnish, lightRoom } from './furniture.ts';
import type { BuildingStyle } from './styles.ts';

/** Uses that one square of furniture can show. */
const HUMBLE: readonly RoomUse[] = ['store', 'ossuary', 'gallery', 'seam', 'cages', 'treasury'];
/** Floor cells to each piece of litter. */
const LITTER_SPACING = 22;
const FLOTSAM = ['stump', 'stump', 'cask', 'boat', 'boat'] as const;
/** In cells. */
const FLOTSAM_SPACING = 4;

/** Leaves the stumps of columns standing in open water, and a few things adrift. */
export function setAdrift(level: Level, random: Random): void {
  const { grid, tiles, space, fixtures } = level;
  const taken = new Uint8Array(grid.size);
  const isOpen = (cell: number): boolean =>
    tiles[cell] === TILE.water && space[cell] !== SPACE.natural;
  for (const cell of random.shuffled(grid.cells(isOpen))) {
    const type = random.pick(FLOTSAM);
    const plot = plotAround(grid.centre(cell), type === 'boat' ? 2 : 1, 1);
    if (
      taken[cell] ||
      !cellsOf(grid, widened(plot, 1)).every(
        (near) => isOpen(near) || (type !== 'boat' && tiles[near] === TILE.rock),
      )
    )
      continue;
    grid.disc(grid.centre(cell), FLOTSAM_SPACING, (near) => (taken[near] = 1));
    fixtures.push({ type, ...plot });
  }
}

/** Shows what each place holds, then furnishes every room. Gives false if a place's things find no room. */
export function fitOut(
  level: Level,
  {
    rooms,
    floors,
    quest,
    stations,
  }: { rooms: Room[]; floors: readonly number[][]; quest: Quest; stations: readonly Station[] },
  style: BuildingStyle,
  random: Random,
): boolean {
  const links = linksOf(quest);
  const tokens = { ...TOKENS, contents: { ...TOKENS.contents, vermin: [style.vermin] as const } };
  return rooms.every((room, index) => {
    const cells = floors[index];
    if (cells.length === 0) return true;
    const station = stations.find((other) => other.room === index);

    const heart = index === SANCTUM ? besideWonder(level) : middleOf(room);
    if (station && !showStation(level, station, { heart, cells }, tokens, random)) return false;
    if (!station && links[index].length === 1 && !putAmong(level, ['chest'], cells))
      putAmong(level, ['coins'], cells);
    // A room that its doors or the water leave too little of takes a humbler use, or none.
    if (!furnish(level, room, cells, random) && index > SANCTUM) {
      const humble = random.shuffled(HUMBLE.filter((use) => style.uses.includes(use)));
      room.use = humble.find((use) => furnish(level, { ...room, use }, cells, random)) ?? 'bare';
    }
    if (station || random.chance(0.6))
      lightRoom(level, room, room.corner !== 'round' && style.doors > 0.2);
    for (let count = 0; count < cells.length / LITTER_SPACING; count++)
      putAmong(level, [random.pick(style.litter)], [random.pick(cells)]);
    return true;
  });
}
