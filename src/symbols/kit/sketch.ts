import { boundsOf, type Box } from '../../geometry/box.ts';
import { clamp, distance, mix, type Point } from '../../geometry/point.ts';
import { pair, type Path } from '../../scene/path.ts';
import type { Light, Pen } from '../../scene/pen.ts';
import type { Command } from './outlines.ts';

export interface Mark {
  commands: Command[];
  /** True if the mark is part of a silhouette. */
  solid: boolean;
  paint(pen: Pen, path: Path): void;
}

/** How far a line strays from the ruler, and how often it may bend, in drawing units. */
const TREMOR = 0.3;
const LONGEST_STRAIGHT = 6;

/** One smooth warp for every mark, so that fills and their edges waver together. */
function trembling(x: number, y: number): string {
  return pair([
    x + TREMOR * Math.sin(y * 0.31 + x * 0.13),
    y + TREMOR * Math.sin(x * 0.37 - y * 0.11),
  ]);
}

function freehand(commands: readonly Command[], scale: number): Path {
  let path = '';
  let start: Point = [0, 0];
  let last = start;
  let lead = '';
  const write = (x: number, y: number): void => {
    path += lead + trembling(x * scale, y * scale);
    lead = ' ';
  };
  const bendToward = (to: Point): void => {
    const pieces = Math.ceil(distance(last, to) / LONGEST_STRAIGHT);
    for (let piece = 1; piece < pieces; piece++)
      write(mix(last[0], to[0], piece / pieces), mix(last[1], to[1], piece / pieces));
  };
  for (const [letter, points] of commands) {
    lead = letter === 'Z' ? 'L' : letter;
    if (letter === 'M') start = last = points[0];
    for (const point of points) {
      if (letter === 'M' || letter === 'L') bendToward(point);
      write(point[0], point[1]);
      last = point;
    }
    if (letter === 'Z') {
      bendToward(start);
      last = start;
      path += 'Z';
    }
  }
  return path;
}

function extentOf(marks: readonly Mark[]): Box {
  const all: Point[] = [];
  for (const { commands } of marks) for (const [, points] of commands) all.push(...points);
  return boundsOf(all);
}

/** Holds a drawing back until it is whole, so that it can be layered, edged and fitted to a box. */
export class Sketch {
  readonly shadows: Command[] = [];
  readonly lights: Light[] = [];
  readonly #ground: Mark[] = [];
  readonly #standing: Mark[] = [];
  /** True if it will be shown large, and so can bear more detail and a finer edge. */
  readonly grand: boolean;
  /** The way that flags and smoke stream: west (-1) or east (1). */
  readonly leeward: number;

  constructor(grand: boolean, leeward: number = 1) {
    this.grand = grand;
    this.leeward = leeward;
  }

  add(mark: Mark, onGround: boolean): void {
    if (mark.commands.length > 0) (onGround ? this.#ground : this.#standing).push(mark);
  }

  /** Lays a dark edge under the solids that `draw` adds: the larger they are, the bolder. */
  outlined(draw: () => void): void {
    const first = this.#standing.length;
    draw();
    const solids = this.#standing.slice(first).filter((mark) => mark.solid);
    if (solids.length === 0) return;
    const { left, right, top, bottom } = extentOf(solids);
    const width = clamp(
      0.8 + Math.sqrt((right - left) * (bottom - top)) / 28,
      1,
      this.grand ? 1.7 : 2.3,
    );
    this.#standing.splice(first, 0, {
      commands: solids.flatMap((mark) => mark.commands),
      solid: false,
      paint: (pen, final) => pen.stroke(final, width, 'void', 'shade'),
    });
  }

  /** Draws it all, shrunk about the origin if it would not fit in `box`. */
  finish(pen: Pen, box: Box): void {
    const drawn = extentOf([...this.#ground, ...this.#standing]);
    const overflows = (['left', 'right', 'top', 'bottom'] as const).map(
      (side) => drawn[side] / (box[side] - Math.sign(box[side]) * 2 * TREMOR),
    );
    const scale = 1 / Math.max(1, ...overflows);
    const paint = (mark: Mark): void => mark.paint(pen, freehand(mark.commands, scale));
    this.#ground.forEach(paint);
    // One path, so that shadows do not darken where they cross.
    if (this.shadows.length > 0) pen.shadow(freehand(this.shadows, scale));
    this.#standing.forEach(paint);
    for (const { at, radius, source } of this.lights) {
      pen.glow([at[0] * scale, at[1] * scale], radius * scale, source);
    }
  }
}
