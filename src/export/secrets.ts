import { distanceTo } from '../grid/distance.ts';
import { Grid } from '../grid/grid.ts';
import { playersView } from '../map/players.ts';
import type { GameMap } from '../map/types.ts';
import { inUnits } from '../scene/field.ts';
import { rectangle, type Path } from '../scene/path.ts';
import { SPACE, type UndergroundMap } from '../underground/map.ts';
import { withoutUnseen } from '../underground/players.ts';
import { spaceShown } from '../underground/scene/walls.ts';

/** In cells: how far a room's walls are drawn into the rock round it. */
const WALLS_REACH = 2;

function hasSecretRooms(map: GameMap): map is UndergroundMap {
  return (map as Partial<UndergroundMap>).space?.includes(SPACE.secret) ?? false;
}

/** What stands on a virtual table, where the players see the lights: no keys, foes or locks. */
export function tableMapOf(map: GameMap): GameMap {
  return 'space' in map ? withoutUnseen(map as UndergroundMap) : map;
}

/** The players' view with the secret rooms as ordinary ones, and the part of its picture that shows them. */
export function secretRoomsOf(map: GameMap): { opened: GameMap; area: Path } | undefined {
  if (!hasSecretRooms(map)) return undefined;
  const grid = new Grid(map.width, map.height);
  const { space } = map;
  const toSecret = distanceTo(grid, (cell) => space[cell] === SPACE.secret);
  const toKnown = distanceTo(
    grid,
    (cell) => space[cell] !== SPACE.secret && space[cell] !== SPACE.rock,
  );
  const area = grid
    .cells((cell) => toSecret[cell] <= WALLS_REACH && toSecret[cell] < toKnown[cell])
    .map((cell) =>
      rectangle(...inUnits([cell % grid.width, Math.floor(cell / grid.width)]), ...inUnits([1, 1])),
    );
  const dug: UndergroundMap = { ...map, space: spaceShown(map) };
  return { opened: playersView(dug), area };
}
