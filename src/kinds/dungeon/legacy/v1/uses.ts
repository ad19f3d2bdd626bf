import { TILE } from '../../../../map/tiles.ts';
import { gradientNoise } from '../../../../random/noise.ts';
import type { Random } from '../../../../random/random.ts';
import { sink } from '../../../../underground/build/hazards.ts';
import type { Level } from '../../../../underground/build/level.ts';
import { ENTRY, SANCTUM } from '../../../../underground/build/quest.ts';
import type { RoomShape } from '../../../../underground/map.ts';
import type { BuildingStyle } from '../../build/styles.ts';
import type { Room, RoomUse } from '../../map.ts';

/** Uses that need no more than a closet, and those that need more than five cells each way. */
const SNUG: readonly RoomUse[] = [
  'store',
  'treasury',
  'ossuary',
  'seam',
  'kitchen',
  'library',
  'guardroom',
  'cages',
  'smithy',
  'tombs',
  'gallery',
  'dormitory',
  'refectory',
];
const AMPLE: readonly RoomUse[] = ['hall', 'bath', 'chapel', 'court', 'cistern'];

/** Gives each room the least used of the uses that fit it. */
export function assignUses(
  shapes: readonly RoomShape[],
  { uses }: BuildingStyle,
  random: Random,
): Room[] {
  let deck: RoomUse[] = [];
  return shapes.map((shape, index) => {
    if (index === ENTRY || index === SANCTUM)
      return { ...shape, use: index === ENTRY ? 'entry' : 'sanctum' };
    const fits = (use: RoomUse): boolean =>
      Math.min(shape.w, shape.h) < 5
        ? SNUG.includes(use)
        : shape.w * shape.h > 25 || !AMPLE.includes(use);
    if (!deck.some(fits)) deck = [...deck, ...random.shuffled(uses)];
    return { ...shape, use: deck.splice(deck.findIndex(fits), 1)[0] };
  });
}

/** Floods the cisterns, the sanctum and whatever else lies low. */
export function letInWater(
  level: Level,
  rooms: readonly Room[],
  floors: readonly number[][],
  random: Random,
): void {
  const height = gradientNoise(random, 13, 2);
  rooms.forEach(({ use }, room) => {
    for (const cell of floors[room]) {
      if (
        use === 'cistern' ||
        use === 'sanctum' ||
        (use !== 'entry' && height(...level.grid.centre(cell)) < 0)
      )
        sink(level, cell, TILE.water);
    }
  });
}
