import { inUnits } from '../draw/field.ts';
import { rectangle, type Path } from '../draw/path.ts';
import { spaceShown } from '../draw/underground/walls.ts';
import { distanceTo } from '../grid/distance.ts';
import { Grid } from '../grid/grid.ts';
import { TILE } from '../map/tiles.ts';
import type { GameMap } from '../map/types.ts';
import { middleOf, SPACE, type UndergroundMap } from '../map/underground.ts';

/** In cells: how far a room's walls are drawn into the rock round it. */
const WALLS_REACH = 2;

function hasSecretRooms(map: GameMap): map is UndergroundMap {
  return (map as Partial<UndergroundMap>).space?.includes(SPACE.secret) ?? false;
}

/** The map as if its secret rooms had never been dug, for a file that players may open. */
export function withoutSecretRooms(map: GameMap): GameMap {
  if (!hasSecretRooms(map)) return map;
  const grid = new Grid(map.width, map.height);
  const isSecret = (cell: number): boolean => map.space[cell] === SPACE.secret;
  const filledIn: UndergroundMap = {
    ...map,
    space: spaceShown(map, false),
    tiles: map.tiles.map((tile, cell) => (isSecret(cell) ? TILE.rock : tile)),
    walkable: map.walkable.map((open, cell) => (isSecret(cell) ? 0 : open)),
    doors: map.doors.filter(({ type }) => type !== 'secret'),
    fixtures: map.fixtures.filter((fixture) => !isSecret(grid.cellAt(...middleOf(fixture)))),
  };
  return filledIn;
}

/** The map with its secret rooms as ordinary ones, and the part of its picture that shows them. */
export function secretRoomsOf(map: GameMap): { opened: GameMap; area: Path } | undefined {
  if (!hasSecretRooms(map)) return undefined;
  const grid = new Grid(map.width, map.height);
  const { space } = map;
  const toSecret = distanceTo(
    grid,
    grid.mask((cell) => space[cell] === SPACE.secret),
  );
  const toKnown = distanceTo(
    grid,
    grid.mask((cell) => space[cell] !== SPACE.secret && space[cell] !== SPACE.rock),
  );
  const area = grid
    .cells((cell) => toSecret[cell] <= WALLS_REACH && toSecret[cell] < toKnown[cell])
    .map((cell) =>
      rectangle(...inUnits([cell % grid.width, Math.floor(cell / grid.width)]), ...inUnits([1, 1])),
    );
  const opened: UndergroundMap = { ...map, space: spaceShown(map, true) };
  return { opened, area: area.join('') };
}
