import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import type { Graph } from '../../../missions/layout.ts';

export interface Corridor {
  /** The cells outside both rooms, in order. */
  cells: number[];
  /** Its corners, from the middle of one room to the middle of the other. */
  lane: Point[];
}

export interface Network extends Graph {
  corridor(from: number, to: number): Corridor;
}

export function cellsAlong(grid: Grid, lane: readonly Point[]): number[] {
  const cells = [grid.cellAt(...lane[0])];
  lane.slice(1).forEach((to, leg) => {
    const step = heading(lane[leg], to);
    for (let along = 1; along <= distance(lane[leg], to); along++)
      cells.push(grid.cellAt(...moved(lane[leg], step, along)));
  });
  return cells;
}
