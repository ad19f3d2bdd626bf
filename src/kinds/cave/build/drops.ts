import { distance } from '../../../geometry/point.ts';
import { distanceTo, withoutSlivers } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Random } from '../../../random/random.ts';
import { SANCTUM } from '../../../underground/build/quest.ts';
import type { Hazard } from '../map.ts';
import type { Cave } from './water.ts';

/** In cells: the least floor that can fall away, the most that makes a shaft, and a shaft's radius. */
const DROP = { least: 7, shaft: 22, radius: 2.2 };

/** Takes the floor out of some chambers, beside the path: a round shaft, or all but a ledge. Gives which. */
export function dropFloors(
  { level, quest, owners }: Cave,
  share: number,
  random: Random,
): Map<number, Hazard> {
  const { grid, tiles, firm, kept } = level;
  const hazards = new Map<number, Hazard>();
  const wanted = Math.round(share * quest.zones.length);
  if (wanted === 0) return hazards;
  const fromPaths = distanceTo(
    grid,
    (cell) => kept[cell] === 1 || (tiles[cell] !== TILE.floor && tiles[cell] !== TILE.rock),
  );
  const loose = withoutSlivers(
    grid,
    grid.mask((cell) => fromPaths[cell] > 1.1 && !firm[cell] && tiles[cell] === TILE.floor),
    1,
  );
  for (const floor of random.shuffled(
    components(grid, (cell) => loose[cell] === 1 && tiles[cell] === TILE.floor),
  )) {
    const deepest = floor.reduce((best, cell) => (fromPaths[cell] > fromPaths[best] ? cell : best));
    const chamber = owners[deepest];
    if (
      hazards.size >= wanted ||
      floor.length < DROP.least ||
      chamber <= SANCTUM ||
      hazards.has(chamber)
    )
      continue;
    const isLedge = floor.length > DROP.shaft && random.chance(0.6);
    const fallen = floor.filter((cell) =>
      isLedge
        ? owners[cell] === chamber
        : distance(grid.centre(cell), grid.centre(deepest)) <= DROP.radius,
    );
    if (fallen.length < DROP.least) continue;
    for (const cell of fallen) tiles[cell] = TILE.chasm;
    hazards.set(chamber, isLedge ? 'ledge' : 'shaft');
  }
  return hazards;
}
