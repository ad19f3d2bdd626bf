import { moved, type Point } from '../../../geometry/point.ts';
import { makeFirm } from '../../../underground/build/hazards.ts';
import { dig, type Level } from '../../../underground/build/level.ts';
import type { Bay } from '../../../underground/build/outside.ts';
import { SPACE } from '../../../underground/map.ts';
import { cellsAlong } from './corridors.ts';
import { onAxis, STAIRWELL, type Axis } from './axis.ts';

function digLane(level: Level, lane: Point[], kind: number): void {
  for (const cell of cellsAlong(level.grid, lane)) {
    if (level.space[cell] === SPACE.rock) dig(level, cell, kind);
    level.kept[cell] = 1;
    makeFirm(level, level.grid.centre(cell), 1.5);
  }
  level.lanes.push(lane);
}

/** Joins the bay to the entry, and gives the flight of steps between them. */
export function digWayIn(
  level: Level,
  { edge, inward, depth }: Bay,
  entry: Point,
  kind: number,
): [Point, Point] {
  digLane(level, [moved(edge, inward, depth - 1), entry], kind);
  return [moved(edge, inward, depth - 0.5), moved(edge, inward, depth + 1.5)];
}

/** A flight between two levels, from its top to its foot, and the cell at its blind end. */
export interface Stairwell {
  flight: [Point, Point];
  end: Point;
}

/** The stairs from the level above, which run on into the entry. */
export function digStairsUp(level: Level, axis: Axis, entry: Point): Stairwell {
  const end = onAxis(axis, STAIRWELL.first);
  digLane(level, [end, entry], SPACE.built);
  return { end, flight: [onAxis(axis, STAIRWELL.first - 0.5), onAxis(axis, STAIRWELL.last + 0.5)] };
}

/** The stairs behind the last room. The next level runs the other way, so they are its stairs up. */
export function digStairsDown(level: Level, axis: Axis): Stairwell {
  const fromFarEdge = (cells: number): Point => onAxis(axis, axis.length - 1 - cells);
  const end = fromFarEdge(STAIRWELL.first);
  digLane(level, [fromFarEdge(STAIRWELL.last + 1), end], SPACE.built);
  return { end, flight: [fromFarEdge(STAIRWELL.last + 0.5), fromFarEdge(STAIRWELL.first - 0.5)] };
}
