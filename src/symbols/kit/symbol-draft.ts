import { boxAround, type Box } from '../../geometry/box.ts';
import { between, clamp, distance, type Point } from '../../geometry/point.ts';
import type { Light } from '../../scene/marks.ts';
import { boundsOfPath, eachStep, isEmpty, type Path } from '../../scene/path.ts';
import type { Pen } from '../../scene/pen.ts';

export interface DraftMark {
  path: Path;
  /** True if the mark is part of a silhouette. */
  solid: boolean;
  paint(pen: Pen, path: Path): void;
}

/** How far a line strays from the ruler, and how often it may bend, in drawing units. */
const TREMOR = 0.3;
const LONGEST_STRAIGHT = 6;

/** One smooth warp for every mark, so that fills and their edges waver together. */
function freehand(path: Path, scale: number): Path {
  const steps = { letters: '', numbers: [] as number[] };
  let start: Point = [0, 0];
  let last = start;
  const write = (point: Point): void => {
    const [x, y] = [point[0] * scale, point[1] * scale];
    steps.numbers.push(
      x + TREMOR * Math.sin(y * 0.31 + x * 0.13),
      y + TREMOR * Math.sin(x * 0.37 - y * 0.11),
    );
  };
  eachStep(path, (letter, points) => {
    if (letter === 'M') start = points[0];
    const end = points.at(-1) ?? start;
    const pieces =
      letter === 'L' || letter === 'Z' ? Math.ceil(distance(last, end) / LONGEST_STRAIGHT) : 1;
    for (let piece = 1; piece < pieces; piece++) {
      steps.letters += 'L';
      write(between(last, end, piece / pieces));
    }
    steps.letters += letter;
    points.forEach(write);
    last = end;
  });
  return steps;
}

function extentOf(marks: readonly DraftMark[]): Box {
  return boundsOfPath(marks.map(({ path }) => path));
}

/** Holds a drawing back until it is whole, so that it can be layered, edged and fitted to a box. */
export class SymbolDraft {
  readonly shadows: Path[] = [];
  readonly lights: Light[] = [];
  readonly #ground: DraftMark[] = [];
  readonly #standing: DraftMark[] = [];

  add(mark: DraftMark, onGround: boolean): void {
    if (!isEmpty(mark.path)) (onGround ? this.#ground : this.#standing).push(mark);
  }

  /** Lays a dark edge under the solids that `draw` adds: the larger they are, the bolder. */
  outlined(draw: () => void, boldest: number): void {
    const first = this.#standing.length;
    draw();
    const solids = this.#standing.slice(first).filter((mark) => mark.solid);
    if (solids.length === 0) return;
    const { left, right, top, bottom } = extentOf(solids);
    const width = clamp(0.8 + Math.sqrt((right - left) * (bottom - top)) / 28, 1, boldest);
    this.#standing.splice(first, 0, {
      path: solids.map((mark) => mark.path),
      solid: false,
      paint: (pen, final) => pen.stroke(final, width, 'void', 'shade'),
    });
  }

  /** Draws it all, shrunk about the origin if it would not fit in `box`. */
  finish(pen: Pen, box: Box = boxAround([0, 0], Infinity)): void {
    const drawn = extentOf([...this.#ground, ...this.#standing]);
    const overflows = (['left', 'right', 'top', 'bottom'] as const).map(
      (side) => drawn[side] / (box[side] - Math.sign(box[side]) * 2 * TREMOR),
    );
    const scale = 1 / Math.max(1, ...overflows);
    const paint = (mark: DraftMark): void => mark.paint(pen, freehand(mark.path, scale));
    this.#ground.forEach(paint);
    // One path, so that shadows do not darken where they cross.
    if (this.shadows.length > 0) pen.shadow(freehand(this.shadows, scale));
    this.#standing.forEach(paint);
    for (const { at, radius, source } of this.lights)
      pen.glow([at[0] * scale, at[1] * scale], radius * scale, source);
  }
}
