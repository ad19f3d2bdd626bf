import type { Level } from './level.ts';

/** Enough for a ray to pass through every cell at the edge of sight. */
const RAYS_PER_CELL = 10;

/**
 * The cells in sight of one. A ray goes a little way into what stops it, so that a cliff or a house
 * is seen and not only its foot, but it never comes out on the other side.
 */
export function cellsInSight(
  { grid, rules, walkable }: Level,
  from: number,
  stopsSight: (cell: number) => boolean,
): Set<number> {
  const seen = new Set([from]);
  const rays = rules.sight * RAYS_PER_CELL;
  for (let ray = 0; ray < rays; ray++) {
    const angle = (2 * Math.PI * (ray + 0.5)) / rays;
    const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
    const [perColumn, perRow] = [1 / Math.abs(dx), 1 / Math.abs(dy)];
    let [x, y] = grid.centre(from);
    let [toColumn, toRow] = [perColumn / 2, perRow / 2];
    let [limit, stopped] = [rules.sight, false];
    // One side at a time, so that no ray slips between two cells that touch at a corner.
    for (
      let length = Math.min(toColumn, toRow);
      length < limit;
      length = Math.min(toColumn, toRow)
    ) {
      if (toColumn < toRow) [x, toColumn] = [x + Math.sign(dx), toColumn + perColumn];
      else [y, toRow] = [y + Math.sign(dy), toRow + perRow];
      if (grid.inset(x, y) < 0) break;
      const cell = grid.cellAt(x, y);
      const stops = stopsSight(cell);
      if (stopped && walkable[cell] && !stops) break;
      seen.add(cell);
      if (stops && !stopped) [limit, stopped] = [Math.min(limit, length + rules.depth), true];
    }
  }
  return seen;
}
