import type { Grid } from '../../../grid/grid.ts';
import { cellsOf } from '../../../underground/build/level.ts';
import { isInRoom, type Plot, type RoomShape } from '../../../underground/map.ts';

export function floorOf(grid: Grid, room: RoomShape): number[] {
  return cellsOf(grid, room).filter((cell) => isInRoom(room, grid.centre(cell)));
}

/** Whether fewer than `gap` cells part two plots. */
export function meet(a: Plot, b: Plot, gap: number): boolean {
  return (
    a.x < b.x + b.w + gap && b.x < a.x + a.w + gap && a.y < b.y + b.h + gap && b.y < a.y + a.h + gap
  );
}
