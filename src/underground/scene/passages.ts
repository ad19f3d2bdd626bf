import { neighbourhoodSums } from '../../grid/automaton.ts';
import { TILE } from '../../map/tiles.ts';
import { SPACE } from '../map.ts';
import type { UndergroundContext } from './context.ts';
import { HAZARDS } from './liquids.ts';

/** The cells under the roof, and those of them that are corridors, squeezes, causeways or bridges. */
export function floorAndPassages({ map, grid, space }: UndergroundContext): {
  floor: Uint8Array;
  passages: Uint8Array;
} {
  const open = grid.mask((cell) => space[cell] !== SPACE.rock);
  const floor = grid.mask((cell) => open[cell] === 1 && space[cell] !== SPACE.outside);
  // A cell is roomy if it lies in some open square of three by three.
  const around = neighbourhoodSums(grid, open, 1);
  const roomy = neighbourhoodSums(
    grid,
    grid.mask((cell) => around[cell] === 9),
    1,
  );
  const inRooms = new Uint8Array(grid.size);
  for (const { x, y, w, h } of map.rooms ?? [])
    for (let row = y; row < y + h; row++)
      inRooms.fill(1, row * grid.width + x, row * grid.width + x + w);
  const isWet = (cell: number): boolean => HAZARDS.includes(map.tiles[cell]);
  const isCauseway = (cell: number): boolean =>
    map.walkable[cell] === 1 &&
    [1, grid.width].some((step) => isWet(cell - step) && isWet(cell + step));
  const isPassage = (cell: number): boolean =>
    map.tiles[cell] === TILE.bridge ||
    isCauseway(cell) ||
    (map.walkable[cell] === 1 &&
      !inRooms[cell] &&
      (roomy[cell] === 0 || space[cell] === SPACE.built));
  return { floor, passages: grid.mask((cell) => floor[cell] === 1 && isPassage(cell)) };
}
