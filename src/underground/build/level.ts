import type { Point } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import { TILE } from '../../map/tiles.ts';
import { SPACE, type Plot, type UndergroundMap } from '../map.ts';

type Parts = Pick<
  UndergroundMap,
  'space' | 'tiles' | 'fixtures' | 'doors' | 'lanes' | 'bridges' | 'approach' | 'props'
>;

/** A cave or a dungeon as it is being dug. */
export interface Level extends Parts {
  grid: Grid;
  /** 1 where nothing may be stood: on a lane, before a door, or on something slight. */
  kept: Uint8Array;
  /** 1 where neither water nor a chasm may reach. */
  firm: Uint8Array;
}

const UNDERFOOT = new Set<number>([TILE.floor, TILE.ground, TILE.road, TILE.bridge]);

export const STEPS: readonly Point[] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

export function solidLevel(width: number, height: number): Level {
  const grid = new Grid(width, height);
  return {
    grid,
    space: new Uint8Array(grid.size),
    tiles: new Uint8Array(grid.size).fill(TILE.rock),
    kept: new Uint8Array(grid.size),
    firm: new Uint8Array(grid.size),
    fixtures: [],
    doors: [],
    lanes: [],
    bridges: [],
    approach: [],
    props: [],
  };
}

export function dig({ space, tiles }: Level, cell: number, kind: number): void {
  space[cell] = kind;
  tiles[cell] = kind === SPACE.rock ? TILE.rock : kind === SPACE.outside ? TILE.ground : TILE.floor;
}

export function isWalkable({ tiles }: Level, cell: number): boolean {
  return UNDERFOOT.has(tiles[cell]);
}

export function cellsOf({ width }: Grid, { x, y, w, h }: Plot): number[] {
  const cells: number[] = [];
  for (let row = y; row < y + h; row++)
    for (let column = x; column < x + w; column++) cells.push(row * width + column);
  return cells;
}

export function widened({ x, y, w, h }: Plot, margin: number): Plot {
  return { x: x - margin, y: y - margin, w: w + 2 * margin, h: h + 2 * margin };
}

export function isOnSheet({ width, height }: Grid, { x, y, w, h }: Plot): boolean {
  return x >= 0 && y >= 0 && x + w <= width && y + h <= height;
}

/** The plot of this size whose middle is nearest to a point. */
export function plotAround([x, y]: Point, w: number, h: number = w): Plot {
  return { x: Math.round(x - w / 2), y: Math.round(y - h / 2), w, h };
}

/** The parts of a map that a finished level gives. */
export function groundOf(
  level: Level,
): Parts & Pick<UndergroundMap, 'width' | 'height' | 'walkable'> {
  const { grid, space, tiles, fixtures, doors, lanes, bridges, approach, props } = level;
  const walkable = grid.mask((cell) => isWalkable(level, cell));
  const { width, height } = grid;
  return {
    width,
    height,
    walkable,
    tiles,
    space,
    fixtures,
    doors,
    lanes,
    bridges,
    approach,
    props,
  };
}
