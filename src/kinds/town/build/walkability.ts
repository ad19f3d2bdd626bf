import { between, type Point } from '../../../geometry/point.ts';
import { components, flood } from '../../../grid/search.ts';
import { TILE } from '../../../map/tiles.ts';
import { silhouetteOf } from '../map.ts';
import type { Gate, Ground } from '../../../map/types.ts';

import { isVillage, type Draft } from './draft.ts';
import { fillLine, fillRing } from './tools.ts';
import { WALL_REACH } from './walls.ts';

const OPEN: readonly number[] = [TILE.ground, TILE.road, TILE.bridge, TILE.floor, TILE.field];
const BULKY = ['stall', 'tent', 'fountain', 'well', 'haystack', 'cargo', 'cart'];
const PROP_TILES: Partial<Record<string, number>> = {
  tree: TILE.trees,
  bush: TILE.clutter,
  boulder: TILE.rock,
  spire: TILE.rock,
  peak: TILE.rock,
  volcano: TILE.rock,
};
/** Cells from the shore at which the sea counts as open. */
const DEEP = 5;
/** In cells. */
const LARGEST_YARD = 80;
/** Every cell that a line passes through has its centre within this of it. */
const HALF_DIAGONAL = 0.71;

/** What each cell is, where one can walk, and which cells each gate shuts. */
export function walkabilityOf(draft: Draft): Ground {
  const { grid } = draft.terrain;
  const tiles = tilesOf(draft);
  // A yard with houses all round it is no part of the way.
  for (const part of components(grid, (cell) => OPEN.includes(tiles[cell])))
    if (part.length < LARGEST_YARD) for (const cell of part) tiles[cell] = TILE.clutter;
  const walkable = grid.mask((cell) => OPEN.includes(tiles[cell]));

  const gates = draft.gates.map(({ needs }, index): Gate => {
    const cells = new Set<number>();
    for (const { from, to } of draft.gateways.filter(({ gate }) => gate === index))
      fillLine(grid, [from, to], 0.75, (cell) => walkable[cell] && cells.add(cell));
    const corner = (cell: number): Point => [cell % grid.width, Math.floor(cell / grid.width)];
    return { needs, cells: [...cells].map(corner) };
  });
  return { width: grid.width, height: grid.height, tiles, walkable, gates };
}

function tilesOf(draft: Draft): Uint8Array {
  const { grid, shore, waters } = draft.terrain;
  const tiles = new Uint8Array(grid.size);
  const lay =
    (tile: number) =>
    (cell: number): void => {
      tiles[cell] = tile;
    };
  for (const { use, outline } of draft.wards)
    if (use === 'market' && !isVillage(draft.theme)) fillRing(grid, outline, lay(TILE.floor));
  for (const { type, outline } of draft.plots)
    if (type !== 'paddock' && type !== 'orchard') fillRing(grid, outline, lay(TILE.field));
  for (const { type, x, y, size } of [...draft.props, ...draft.gardenTrees]) {
    const tile = PROP_TILES[type];
    // A tree bars the ground that its crown hides.
    if (tile)
      grid.disc([x, type === 'tree' ? y - size * 0.5 : y], Math.max(0.6, size * 0.7), lay(tile));
  }
  for (const { type, at } of draft.fixtures)
    if (BULKY.includes(type)) grid.disc(at, type === 'tent' ? 1.4 : 0.7, lay(TILE.clutter));
  for (const { brink, foot } of draft.crags)
    fillRing(grid, [...brink, ...foot.toReversed()], lay(TILE.rock));
  for (const { points, width } of draft.streets) fillLine(grid, points, width / 2, lay(TILE.road));
  const frozen =
    draft.theme.temperature === 'freezing' && ['river', 'lake'].includes(waters[0]?.type);
  for (let cell = 0; cell < grid.size; cell++) {
    const deep = shore[cell] < -DEEP && waters[0].type === 'sea';
    if (shore[cell] < 0) tiles[cell] = frozen ? TILE.ice : deep ? TILE.deeps : TILE.water;
  }
  for (const { from, to, width } of draft.decks)
    fillLine(grid, [from, to], width / 2, lay(TILE.bridge));
  for (const { points, rank } of draft.walls)
    fillLine(grid, points, WALL_REACH[rank], lay(TILE.wall));
  for (const { at, radius } of draft.towers) grid.disc(at, radius, lay(TILE.wall));
  for (const ring of [
    ...draft.buildings.map(silhouetteOf),
    ...draft.places.map((own) => own.footprint),
  ])
    fillRing(grid, ring, lay(TILE.building));
  return tiles;
}

/** Whether every street can be walked, and the quest finished with no way round any gate. */
export function isValid(
  { terrain: { grid }, places, streets, decks, gateways }: Draft,
  ground: Ground,
): boolean {
  const { walkable, gates } = ground;
  const walk = (shut: readonly Gate[]): ((point: Point) => boolean) => {
    const open = walkable.slice();
    for (const [x, y] of shut.flatMap(({ cells }) => cells)) open[grid.cellAt(x, y)] = 0;
    const { steps } = flood(
      grid,
      [grid.cellAt(places[0].x, places[0].y)],
      (cell) => open[cell] === 1,
    );
    return (point) => steps[grid.cellAt(...point)] >= 0;
  };
  const reached = (shut: readonly Gate[]): string[] => {
    const reaches = walk(shut);
    return places.filter(({ x, y }) => reaches([x, y])).map(({ id }) => id);
  };
  const reaches = walk([]);
  const isOpen = (point: Point): boolean => grid.inset(...point) < 2 || reaches(point);
  let blocked = false;
  for (const points of [
    ...streets.map((street) => street.points),
    ...decks.map(({ from, to }) => [from, to]),
  ])
    fillLine(grid, points, HALF_DIAGONAL, (cell) => (blocked ||= !isOpen(grid.centre(cell))));
  if (blocked) return false;
  if (!gateways.every(({ from, to }) => isOpen(between(from, to, 0.5)))) return false;

  return (
    places.every(({ x, y }) => walkable[grid.cellAt(x, y)] && reaches([x, y])) &&
    gates.every((gate, index) => {
      const visited = reached(gates.slice(index));
      return (
        gate.needs.every((id) => visited.includes(id)) && reached([gate]).length < places.length
      );
    }) &&
    !reached(gates.slice(-1)).includes(places[places.length - 1].id)
  );
}
