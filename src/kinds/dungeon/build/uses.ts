import { TILE } from '../../../map/tiles.ts';
import type { Random } from '../../../random/random.ts';
import { put } from '../../../underground/build/fixtures.ts';
import { cellsOf, dig, widened, type Level } from '../../../underground/build/level.ts';
import { ENTRY, SANCTUM } from '../../../underground/build/quest.ts';
import { SPACE } from '../../../underground/map.ts';
import type { Room, RoomUse } from '../map.ts';
import type { PlannedRoom } from './blueprint.ts';
import type { Programme } from './programmes.ts';
import { floorOf } from './rooms.ts';

/** Uses that a room under five cells wide can have, and those that would be lost in a larger. */
const SNUG: readonly RoomUse[] = [
  'store',
  'treasury',
  'ossuary',
  'seam',
  'cell',
  'shrine',
  'armoury',
  'cages',
  'library',
  'furnace',
];
const ONLY_SNUG: readonly RoomUse[] = ['cell'];
/** A room of so many cells, at a scale of 1, is a hall. */
const HALL = 60;
/** In cells. A smaller bath has basins. */
const LEAST_POOLS = 20;

/** Gives each room a use that suits its size and shape, and no use twice while another is left. */
export function assignUses(
  planned: readonly PlannedRoom[],
  programme: Programme,
  { scale, isTop }: { scale: number; isTop: boolean },
  random: Random,
): Room[] {
  const decks = { halls: [] as RoomUse[], uses: [] as RoomUse[] };
  const draw = (name: keyof typeof decks, fits: (use: RoomUse) => boolean): RoomUse => {
    const deck = decks[name];
    if (!deck.some(fits)) deck.push(...random.shuffled(programme[name]));
    return deck.splice(deck.findIndex(fits), 1)[0];
  };
  return planned.map(({ shape, form }, index): Room => {
    if (index === ENTRY) return { ...shape, use: isTop ? 'entry' : 'landing' };
    if (index === SANCTUM) return { ...shape, use: 'sanctum' };
    if (form === 'court') return { ...shape, use: 'cloister' };
    if (form === 'gallery') return { ...shape, use: programme.rough ? 'seam' : 'arcade' };
    if (Math.min(shape.w, shape.h) < 5)
      return { ...shape, use: draw('uses', (use) => SNUG.includes(use)) };
    const isHall = shape.w * shape.h >= HALL * scale * scale;
    return { ...shape, use: draw(isHall ? 'halls' : 'uses', (use) => !ONLY_SNUG.includes(use)) };
  });
}

/** Rings a court with pillars, round a garden that is open to the sky or else a tank of water. */
export function layCourt(level: Level, court: Room, isOpenAir: boolean): void {
  const { grid } = level;
  const [colonnade, garth] = [widened(court, -2), widened(court, court.w > 9 ? -3 : -2)];
  for (const cell of cellsOf(grid, court)) level.firm[cell] = 1;
  for (const cell of cellsOf(grid, garth)) {
    if (isOpenAir) dig(level, cell, SPACE.outside);
    else level.tiles[cell] = TILE.water;
  }
  if (garth.w === colonnade.w) return;
  for (let step = 0; step < colonnade.w; step += 2)
    for (const far of [0, colonnade.w - 1]) {
      put(level, 'pillar', { x: colonnade.x + step, y: colonnade.y + far, w: 1, h: 1 });
      put(level, 'pillar', { x: colonnade.x + far, y: colonnade.y + step, w: 1, h: 1 });
    }
}

/** Sinks pools in a large bath, on either side of the ways across it. */
export function sinkPools(level: Level, room: Room): void {
  const cells = floorOf(level.grid, {
    ...room,
    ...widened(room, -1),
    cut: Math.max(0, room.cut - 1),
  }).filter((cell) => !level.kept[cell] && !level.firm[cell] && level.space[cell] === SPACE.built);
  if (cells.length < LEAST_POOLS) return;
  for (const cell of cells) level.tiles[cell] = TILE.water;
  room.use = 'pools';
}
