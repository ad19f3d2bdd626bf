import { between, clamp, distance, type Point } from '../../../geometry/point.ts';
import { boundsOf } from '../../box.ts';
import { pair, pointsOf, type Path } from '../../path.ts';
import type { Box, Light, Pen } from '../../pen.ts';
import { commandsOf } from './outlines.ts';

export interface Mark {
  path: Path;
  /** True if the mark is part of a silhouette. */
  solid: boolean;
  paint(pen: Pen, path: Path): void;
}

/** How far a line strays from the ruler, and how often it may bend, in drawing units. */
const TREMOR = 0.3;
const LONGEST_STRAIGHT = 6;

/** One smooth warp for every mark, so that fills and their edges waver together. */
function trembling([x, y]: Point): Point {
  return [x + TREMOR * Math.sin(y * 0.31 + x * 0.13), y + TREMOR * Math.sin(x * 0.37 - y * 0.11)];
}

function freehand(path: Path, scale: number): Path {
  let [start, last]: Point[] = [];
  const lineTo = (to: Point): Point[] => {
    const pieces = Math.ceil(distance(last, to) / LONGEST_STRAIGHT);
    const bends: Point[] = [];
    for (let piece = 1; piece < pieces; piece++) bends.push(between(last, to, piece / pieces));
    bends.push((last = to));
    return bends;
  };
  const written = (points: Point[]): string =>
    points.map(([x, y]) => pair(trembling([x * scale, y * scale]))).join(' ');
  const commands = commandsOf(path).map(([letter, points]) => {
    if (letter === 'M') {
      start = last = points[0];
      return `M${written([start, ...points.slice(1).flatMap(lineTo)])}`;
    }
    if (letter === 'L') return `L${written(points.flatMap(lineTo))}`;
    if (letter === 'Z') {
      const closing = lineTo(start).slice(0, -1);
      return closing.length > 0 ? `L${written(closing)}Z` : 'Z';
    }
    last = points[points.length - 1];
    return letter + written(points);
  });
  return commands.join('');
}

/** Holds a drawing back until it is whole, so that it can be layered, edged and fitted to a box. */
export class Sketch {
  readonly shadows: Path[] = [];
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
    if (mark.path !== '') (onGround ? this.#ground : this.#standing).push(mark);
  }

  /** Lays a dark edge under the solids that `draw` adds: the larger they are, the bolder. */
  outlined(draw: () => void): void {
    const first = this.#standing.length;
    draw();
    const solids = this.#standing.slice(first).filter((mark) => mark.solid);
    if (solids.length === 0) return;
    const path = solids.map((mark) => mark.path).join('');
    const { left, right, top, bottom } = boundsOf(pointsOf(path));
    const width = clamp(
      0.8 + Math.sqrt((right - left) * (bottom - top)) / 28,
      1,
      this.grand ? 1.7 : 2.3,
    );
    this.#standing.splice(first, 0, {
      path,
      solid: false,
      paint: (pen, final) => pen.stroke(final, width, 'void', 'shade'),
    });
  }

  /** Draws it all, shrunk about the origin if it would not fit in `box`. */
  finish(pen: Pen, box: Box): void {
    const drawn = boundsOf(
      pointsOf([...this.#ground, ...this.#standing].map((mark) => mark.path).join('')),
    );
    const overflows = (['left', 'right', 'top', 'bottom'] as const).map(
      (side) => drawn[side] / (box[side] - Math.sign(box[side]) * 2 * TREMOR),
    );
    const scale = 1 / Math.max(1, ...overflows);
    const paint = (mark: Mark): void => mark.paint(pen, freehand(mark.path, scale));
    this.#ground.forEach(paint);
    // One path, so that shadows do not darken where they cross.
    if (this.shadows.length > 0) pen.shadow(freehand(this.shadows.join(''), scale));
    this.#standing.forEach(paint);
    for (const { at, radius, source } of this.lights) {
      pen.glow([at[0] * scale, at[1] * scale], radius * scale, source);
    }
  }
}
