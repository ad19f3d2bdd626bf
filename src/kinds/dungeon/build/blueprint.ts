import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';
import { cellsOf, isOnSheet, widened } from '../../../underground/build/level.ts';
import { middleOf, type Plot, type RoomShape } from '../../../underground/map.ts';
import { acrossFrom } from './axis.ts';
import { cellsAlong, type Corridor, type Network } from './corridors.ts';
import { halfOf, type Form } from './forms.ts';

export interface PlannedRoom {
  shape: RoomShape;
  form: Form;
  /** The room that it was built against; -1 for the entry. */
  parent: number;
  /** Its mirror image, which on the axis or in a rambling plan is itself. */
  twin: number;
}

/** Where a door can be: the room, the way out of it, and how far to one side of the wall's middle. */
export interface Opening {
  room: number;
  out: Point;
  offset: number;
}

/** Cells of rock between a room and the edge of the sheet. */
const MARGIN = 2;

/** A building as it is being marked out: its rooms, the ways between them, and the ground that they take. */
export class Blueprint implements Network {
  readonly grid: Grid;
  readonly rooms: PlannedRoom[] = [];
  readonly points: Point[] = [];
  readonly links: number[][] = [];
  readonly #taken: Uint8Array;
  readonly #corridors = new Map<string, Corridor>();

  /** Takes over a layer that has 1 on each cell where nothing may be built. */
  constructor(grid: Grid, taken: Uint8Array) {
    this.grid = grid;
    this.#taken = taken;
  }

  isFree([x, y]: Point): boolean {
    return this.grid.inset(x, y) > MARGIN && !this.#taken[this.grid.cellAt(x, y)];
  }

  reserve(at: Point): void {
    this.#taken[this.grid.cellAt(...at)] = 1;
  }

  /** Whether a room would have a wall all round it. */
  fits(plot: Plot): boolean {
    const { x, y, w, h } = plot;
    return (
      isOnSheet(this.grid, widened(plot, MARGIN)) &&
      this.grid.every(x - 1, y - 1, x + w, y + h, (cell) => !this.#taken[cell])
    );
  }

  /** Whether a straight corridor would have a wall on both sides. */
  isClear(from: Point, way: Point, length: number): boolean {
    const side = acrossFrom(way);
    for (let step = 0; step < length; step++) {
      const at = moved(from, way, step);
      if (
        !this.isFree(at) ||
        [-1, 1].some((turn) => this.#taken[this.grid.cellAt(...moved(at, side, turn))])
      )
        return false;
    }
    return true;
  }

  /** The middle of the first cell outside an opening. */
  doorstep({ room, out, offset }: Opening): Point {
    const wall = moved(this.points[room], out, halfOf(this.rooms[room].shape, out) + 0.5);
    return moved(wall, acrossFrom(out), offset);
  }

  add(shape: RoomShape, form: Form, parent: number): number {
    const index = this.rooms.length;
    this.rooms.push({ shape, form, parent, twin: index });
    this.points.push(middleOf(shape));
    this.links.push([]);
    for (const cell of cellsOf(this.grid, shape)) this.#taken[cell] = 1;
    return index;
  }

  /** Marks out a way between two openings, which meet head on or at a right angle. */
  join(from: Opening, to: Opening): void {
    const [first, last] = [this.doorstep(from), this.doorstep(to)];
    const bend: Point = from.out[0] ? [last[0], first[1]] : [first[0], last[1]];
    const cells = cellsAlong(this.grid, [first, bend, last]);
    for (const cell of cells) this.#taken[cell] = 1;
    const lane = straightened([...this.#approach(from), bend, ...this.#approach(to).toReversed()]);
    this.#corridors.set(`${from.room} ${to.room}`, { cells, lane });
    this.#corridors.set(`${to.room} ${from.room}`, {
      cells: cells.toReversed(),
      lane: lane.toReversed(),
    });
    this.links[from.room].push(to.room);
    this.links[to.room].push(from.room);
  }

  corridor(from: number, to: number): Corridor {
    return this.#corridors.get(`${from} ${to}`) as Corridor;
  }

  /** From the middle of a room to the line of its door. No one crosses the middle of a court. */
  #approach(opening: Opening): Point[] {
    const { room, out, offset } = opening;
    if (this.rooms[room].form === 'court') return [moved(this.doorstep(opening), out, -1)];
    return [this.points[room], moved(this.points[room], acrossFrom(out), offset)];
  }
}

/** Only the ends and corners of a line. */
function straightened(line: readonly Point[]): Point[] {
  const points = line.filter((point, index) => index === 0 || distance(point, line[index - 1]) > 0);
  return points.filter(
    (point, index) =>
      index === 0 ||
      index === points.length - 1 ||
      distance(heading(points[index - 1], point), heading(point, points[index + 1])) > 0,
  );
}
