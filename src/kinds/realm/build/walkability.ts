import { distance, type Point } from '../../../geometry/point.ts';
import { flood } from '../../../grid/search.ts';
import { COVER, type Passage, type River } from '../map.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Grid } from '../../../grid/grid.ts';
import { cellsAlong, type Plot } from './plot.ts';
import type { PlaceSite } from './sites.ts';

/** A river narrower than this can be waded. */
const FORDABLE = 0.45;
const TILES: Record<keyof typeof COVER, number> = {
  sea: TILE.deeps,
  lake: TILE.water,
  river: TILE.water,
  plain: TILE.ground,
  farmland: TILE.field,
  forest: TILE.trees,
  marsh: TILE.clutter,
  desert: TILE.sand,
  hills: TILE.ground,
  mountains: TILE.rock,
  lava: TILE.lava,
};
const BY_COVER = Object.values(TILES);
const OPEN: readonly number[] = [
  COVER.plain,
  COVER.farmland,
  COVER.forest,
  COVER.desert,
  COVER.hills,
];

export function tilesOf(
  { grid, theme }: Plot,
  cover: Uint8Array,
  paved: Uint8Array,
  sites: readonly PlaceSite[] = [],
): Uint8Array {
  const tiles = cover.map((kind, cell) => {
    if (paved[cell]) return kind <= COVER.river ? TILE.bridge : TILE.road;
    return BY_COVER[kind] === TILE.water && theme.temperature === 'freezing'
      ? TILE.ice
      : BY_COVER[kind];
  });
  for (const { at } of sites) tiles[grid.cellAt(...at)] = TILE.floor;
  return tiles;
}

/** Roads, open country and brooks; of the frontiers, only where a road goes through. */
export function walkableOf(
  { grid, grain }: Plot,
  cover: Uint8Array,
  paved: Uint8Array,
  sealed: Uint8Array,
  rivers: readonly River[],
): Uint8Array {
  const deep = new Uint8Array(grid.size);
  for (const { points, widths } of rivers) {
    const first = widths.findIndex((width) => width >= FORDABLE * grain);
    if (first < 0) continue;
    for (const cell of cellsAlong(grid, points.slice(first))) deep[cell] = 1;
    for (let index = first; index < points.length; index++)
      grid.disc(points[index], widths[index] / 2 + 0.2, (cell) => (deep[cell] = 1));
  }
  return grid.mask(
    (cell) =>
      paved[cell] === 1 ||
      (!sealed[cell] && (cover[cell] === COVER.river ? !deep[cell] : OPEN.includes(cover[cell]))),
  );
}

/** The cells of each passage that lie on its frontier. */
export function gateCells(
  grid: Grid,
  paved: Uint8Array,
  sealed: Uint8Array,
  { at }: Passage,
): number[] {
  const cells: number[] = [];
  grid.disc(at, 2.5, (cell) => {
    if (paved[cell] && sealed[cell]) cells.push(cell);
  });
  return cells.sort((a, b) => distance(grid.centre(a), at) - distance(grid.centre(b), at));
}

/** Whether each gate, shut alone, keeps a traveller from exactly the provinces beyond it. */
export function gatesHold(
  grid: Grid,
  walkable: Uint8Array,
  gates: readonly number[][],
  sites: readonly { at: Point; province: number }[],
): boolean {
  return [...gates, []].every((gate, index) => {
    const open = walkable.slice();
    for (const cell of gate) open[cell] = 0;
    const { steps } = flood(grid, [grid.cellAt(...sites[0].at)], (cell) => open[cell] === 1);
    return sites.every(({ at, province }) => steps[grid.cellAt(...at)] >= 0 === province <= index);
  });
}
