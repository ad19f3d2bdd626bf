import type { Grid } from '../../grid/grid.ts';

// A tile's shape is a mask of the neighbours that share its terrain, in the order of Tiled's Wang
// ids: north first, then clockwise. A corner counts only between two sides, which leaves 47 shapes.

const AROUND = [
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
] as const;
const CORNERS = [1, 3, 5, 7];

/** The shape of a tile in the midst of its terrain. */
export const WHOLE = 255;

export function joins(shape: number, direction: number): boolean {
  return ((shape >> (direction & 7)) & 1) === 1;
}

function withoutLoneCorners(shape: number): number {
  return CORNERS.reduce(
    (kept, corner) =>
      joins(shape, corner - 1) && joins(shape, corner + 1) ? kept : kept & ~(1 << corner),
    shape,
  );
}

export const SHAPES = Array.from({ length: WHOLE + 1 }, (_, shape) => shape).filter(
  (shape) => withoutLoneCorners(shape) === shape,
);

/** Terrain runs on past the edge of the map. */
export function shapeAt(grid: Grid, mask: Uint8Array, cell: number): number {
  const [x, y] = grid.centre(cell);
  return withoutLoneCorners(
    AROUND.reduce((shape, [dx, dy], bit) => shape | (mask[grid.cellAt(x + dx, y + dy)] << bit), 0),
  );
}

/** Below 2, a bend is flatter than a circle's, so that a staircase of cells reads as a slope. */
const BEND = 1.2;

function bent(a: number, b: number): number {
  return (Math.max(0, a) ** BEND + Math.max(0, b) ** BEND) ** (1 / BEND);
}

/**
 * How far a point of a tile, 0 to 1 each way, lies inside its terrain, up to 1. Tiles that may meet
 * agree along their seam. What is `built` has square corners.
 */
export function depthAt(shape: number, x: number, y: number, built: boolean): number {
  let depth = 1;
  for (const corner of CORNERS) {
    const [dx, dy] = AROUND[corner];
    const [u, v] = [dx > 0 ? 1 - x : x, dy > 0 ? 1 - y : y];
    const [beside, over] = [joins(shape, dx > 0 ? 2 : 6), joins(shape, dy > 0 ? 4 : 0)];
    if (!beside) depth = Math.min(depth, u);
    if (!over) depth = Math.min(depth, v);
    if (beside && over && !joins(shape, corner))
      depth = Math.min(depth, built ? Math.max(u, v) : bent(u, v));
    if (beside || over || built) continue;
    const sweeping = joins(shape, corner + 3) && joins(shape, corner + 5);
    const tight = 0.5 - Math.hypot(Math.max(0, 0.5 - u), Math.max(0, 0.5 - v));
    depth = Math.min(depth, sweeping ? 1 - bent(1 - u, 1 - v) : tight);
  }
  return depth;
}
