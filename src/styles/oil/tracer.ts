import type { Spine } from './brush.ts';
import type { Easel } from './easel.ts';

/** Steps each way from where a stroke starts. */
const STEPS = 3;
/** The cosine of the sharpest turn that a stroke takes. */
const TURN = 0.7;

/** How a stroke is traced. Lengths are in samples. */
export interface Reach {
  length: number;
  /** How far to each side it must stay on one thing. */
  side: number;
  /** How far the colour may change along it. */
  tolerance: number;
  /** The fewest steps that are worth a stroke. */
  least: number;
}

/** Finds the course of each stroke, and keeps count of where there is paint. */
export class Tracer {
  readonly painted: Uint8Array;
  readonly #easel: Pick<Easel, 'study' | 'flow' | 'random'>;
  readonly #xs = new Float64Array(2 * STEPS + 1);
  readonly #ys = new Float64Array(2 * STEPS + 1);

  constructor(easel: Pick<Easel, 'study' | 'flow' | 'random'>) {
    this.#easel = easel;
    this.painted = new Uint8Array(easel.study.grid.size);
  }

  /** Follows the flow both ways from a point, for as long as the brush stays on one thing. */
  trace(x: number, y: number, width: number, reach: Reach): Spine | undefined {
    const { random } = this.#easel;
    const xs = this.#xs;
    const ys = this.#ys;
    const slip = random.spread(0.16);
    xs[STEPS] = x;
    ys[STEPS] = y;
    const first = this.#follow(-1, slip, reach);
    const last = this.#follow(1, slip, reach);
    if (last - first < reach.least) return undefined;
    for (let at = first; at < last; at++)
      this.#paint((xs[at] + xs[at + 1]) / 2, (ys[at] + ys[at + 1]) / 2, 0.45 * width);
    const lands = random.chance(0.5) ? first : last;
    const lifts = first + last - lands;
    const before = (first + last) >> 1;
    const after = first + last - before;
    return [
      xs[lands],
      ys[lands],
      (xs[before] + xs[after]) / 2,
      (ys[before] + ys[after]) / 2,
      xs[lifts],
      ys[lifts],
    ];
  }

  /** Gives the index of the last point reached. */
  #follow(way: number, slip: number, { length, side, tolerance }: Reach): number {
    const { study, flow } = this.#easel;
    const { grid, subjects } = study;
    const step = length / (2 * STEPS);
    let x = this.#xs[STEPS];
    let y = this.#ys[STEPS];
    const start = grid.cellAt(x, y);
    let dx = 0;
    let dy = 0;
    let at = STEPS;
    while (Math.abs(at - STEPS) < STEPS) {
      const angle = flow.angleAt(x, y) + slip;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const agreement = at === STEPS ? way : cos * dx + sin * dy;
      if (Math.abs(agreement) < TURN) break;
      dx = Math.sign(agreement) * cos;
      dy = Math.sign(agreement) * sin;
      // A stroke must not leap a stream or a passage that is narrower than its step.
      for (let part = 1; part < step; part++)
        if (subjects[grid.cellAt(x + dx * part, y + dy * part)] !== subjects[start]) return at;
      x += dx * step;
      y += dy * step;
      if (this.#change(start, x - dy * side, y + dx * side) > tolerance) break;
      if (this.#change(start, x + dy * side, y - dx * side) > tolerance) break;
      at += way;
      this.#xs[at] = x;
      this.#ys[at] = y;
    }
    return at;
  }

  #change(start: number, x: number, y: number): number {
    const { grid, colours, subjects } = this.#easel.study;
    const sample = grid.cellAt(x, y);
    if (subjects[sample] !== subjects[start]) return Infinity;
    let change = 0;
    for (let channel = 0; channel < 3; channel++)
      change += Math.abs(colours[3 * sample + channel] - colours[3 * start + channel]);
    return change;
  }

  #paint(x: number, y: number, half: number): void {
    const { width, height } = this.#easel.study.grid;
    const [right, bottom] = [
      Math.min(width, Math.round(x + half)),
      Math.min(height, Math.round(y + half)),
    ];
    for (let row = Math.max(0, Math.round(y - half)); row < bottom; row++)
      for (let column = Math.max(0, Math.round(x - half)); column < right; column++)
        this.painted[row * width + column] = 1;
  }
}
