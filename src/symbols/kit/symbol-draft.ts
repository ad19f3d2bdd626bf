import { boxAround, type Box } from '../../geometry/box.ts';
import { clamp, moved, type Point } from '../../geometry/point.ts';
import type { Light } from '../../scene/marks.ts';
import {
  boundsOfPath,
  eachPart,
  eachStep,
  isEmpty,
  placing,
  POINTS_PER_STEP,
  transformed,
  type Path,
} from '../../scene/path.ts';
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
function freehand(path: Path, scale: number, tremor: number = TREMOR): Path {
  const steps = { letters: '', numbers: [] as number[] };
  const write = (x: number, y: number): void => {
    steps.numbers.push(
      x + tremor * Math.sin(y * 0.31 + x * 0.13),
      y + tremor * Math.sin(x * 0.37 - y * 0.11),
    );
  };
  let [startX, startY, lastX, lastY] = [0, 0, 0, 0];
  eachPart(path, ({ letters, numbers }) => {
    for (let step = 0, at = 0; step < letters.length; step++) {
      const letter = letters[step];
      const next = at + 2 * POINTS_PER_STEP[letter];
      const x = letter === 'Z' ? startX : numbers[next - 2];
      const y = letter === 'Z' ? startY : numbers[next - 1];
      if (letter === 'M') [startX, startY] = [x, y];
      const dx = x - lastX;
      const dy = y - lastY;
      const isStraight = letter === 'L' || letter === 'Z';
      const pieces = isStraight ? Math.ceil(Math.sqrt(dx * dx + dy * dy) / LONGEST_STRAIGHT) : 1;
      for (let piece = 1; piece < pieces; piece++) {
        steps.letters += 'L';
        write((lastX + (dx * piece) / pieces) * scale, (lastY + (dy * piece) / pieces) * scale);
      }
      steps.letters += letter;
      for (; at < next; at += 2) write(numbers[at] * scale, numbers[at + 1] * scale);
      lastX = x;
      lastY = y;
    }
  });
  return steps;
}

/** Each stroke of a path, flattened where it dips below a level, and left out if it never rises above. */
function cutAt(path: Path, level: number): Path {
  const strokes: { letters: string; numbers: number[] }[] = [];
  eachStep(freehand(path, 1, 0), (letter, points) => {
    if (letter === 'M') strokes.push({ letters: '', numbers: [] });
    const stroke = strokes[strokes.length - 1];
    stroke.letters += letter;
    for (const [x, y] of points) stroke.numbers.push(x, Math.min(y, level));
  });
  return strokes.filter(({ numbers }) => numbers.some((y, index) => index % 2 && y < level));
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

  /** Moves and scales what `draw` adds, so that it fills `box` and rests on its bottom or in its middle. */
  fitted(draw: () => void, box: Box, rest: 'bottom' | 'middle'): void {
    const [ground, standing] = [this.#ground.length, this.#standing.length];
    const [shadows, lights] = [this.shadows.length, this.lights.length];
    draw();
    const marks = [...this.#ground.slice(ground), ...this.#standing.slice(standing)];
    const { left, right, top, bottom } = extentOf(marks);
    const [wide, tall] = [box.right - box.left, box.bottom - box.top];
    const scale = Math.min(wide / (right - left), tall / (bottom - top));
    const spare = rest === 'middle' ? (tall - scale * (bottom - top)) / 2 : 0;
    const origin: Point = [
      (box.left + box.right - scale * (left + right)) / 2,
      box.bottom - spare - scale * bottom,
    ];
    const place = (path: Path): Path => transformed(path, placing(origin, scale));
    for (const mark of marks) mark.path = place(mark.path);
    this.shadows.push(...this.shadows.splice(shadows).map(place));
    for (const light of this.lights.slice(lights)) light.at = moved(origin, light.at, scale);
  }

  /** Cuts off whatever `draw` stands below a level. */
  above(draw: () => void, level: number): void {
    const [first, lights] = [this.#standing.length, this.lights.length];
    draw();
    this.lights.push(...this.lights.splice(lights).filter(({ at }) => at[1] < level));
    for (const mark of this.#standing.splice(first))
      this.add({ ...mark, path: cutAt(mark.path, level) }, false);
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
