import { moved, type Point } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Random } from '../../../random/random.ts';
import { put } from '../../../underground/build/fixtures.ts';
import {
  cellsOf,
  dig,
  isOnSheet,
  plotAround,
  STEPS,
  widened,
  type Level,
} from '../../../underground/build/level.ts';
import { middleOf, SPACE, type Plot, type RoomShape } from '../../../underground/map.ts';
import type { Alcoves } from './styles.ts';

/** Cuts rows of niches, cells or drifts into a room's straight walls, wherever the rock is thick enough. */
export function cutAlcoves(level: Level, room: RoomShape, alcoves: Alcoves, random: Random): void {
  const { grid, space } = level;
  const { wide, deep, barred } = alcoves;
  const middle = middleOf(room);
  const kind = space[grid.cellAt(...middle)];
  const recessed = [random.chance(alcoves.share), random.chance(alcoves.share)];
  const holding = random.pick(alcoves.holding);
  for (const out of STEPS.filter((_, side) => recessed[side % 2])) {
    const along: Point = [Math.abs(out[1]), Math.abs(out[0])];
    const [length, breadth] = along[0] ? [room.w, room.h] : [room.h, room.w];
    const spare = barred && wide > 1 ? 0 : 1;
    const count = Math.floor((length - 2 * Math.max(room.cut, spare) + 1) / (wide + 1));
    const first = Math.floor((length - count * (wide + 1) + 1) / 2) + wide / 2 - length / 2;
    for (let index = 0; index < count; index++) {
      const mouth = moved(moved(middle, out, breadth / 2), along, first + index * (wide + 1));
      const plot = (width: number, from: number, to: number): Plot =>
        plotAround(
          moved(mouth, out, (from + to) / 2),
          along[0] ? width : to - from,
          along[0] ? to - from : width,
        );
      const [step, shell] = [cellsOf(grid, plot(wide, -1, 0)), plot(wide + 2, 0, deep + 1)];
      if (
        !isOnSheet(grid, widened(shell, 1)) ||
        cellsOf(grid, shell).some((cell) => space[cell] !== SPACE.rock)
      )
        continue;
      if (step.some((cell) => level.tiles[cell] !== TILE.floor)) continue;
      for (const cell of cellsOf(grid, plot(wide, 0, deep))) dig(level, cell, kind);
      const back = plot(wide, deep - 1, deep);
      put(level, barred ? random.pick(alcoves.holding) : holding, { ...back, w: 1, h: 1 });
      if (!barred) continue;
      for (const cell of step) level.kept[cell] = 1;
      const line = moved(mouth, out, 0.1);
      level.doors.push({
        type: 'bars',
        from: moved(line, along, -wide / 2),
        to: moved(line, along, wide / 2),
      });
    }
  }
}
