import type { Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import type { Path } from '../../scene/path.ts';
import { INK } from './pigments.ts';
import type { Reader } from './plate.ts';
import { eachSpan } from './spans.ts';

/** A path with more numbers than this is slow to fill. */
const BATCH = 900;
/** How far a cut may stray from its true shape, as a share of the step between its points. */
const TOLERANCE = 0.02;

/** A cheap number from 0 to 1 that is always the same for the same two. */
export function jitter(a: number, b: number): number {
  const wave = Math.sin(a * 12.9898 + b * 78.233) * 43758.5453;
  return wave - Math.floor(wave);
}

/** A run is x, y and half the width at each point. This drops the points that lie nearly between their neighbours. */
function simplified(run: readonly number[]): number[] {
  const kept = run.slice(0, 3);
  const tolerance = TOLERANCE * Math.hypot(run[3] - run[0], run[4] - run[1]);
  for (let from = 0, at = 3; at < run.length - 3; at += 3) {
    const dx = run[at + 3] - run[from];
    const dy = run[at + 4] - run[from + 1];
    const aside =
      ((run[at] - run[from]) * dy - (run[at + 1] - run[from + 1]) * dx) /
      Math.sqrt(dx * dx + dy * dy);
    const half = run[from + 2] + ((run[at + 5] - run[from + 2]) * (at - from)) / (at + 3 - from);
    if (Math.abs(aside) / 2 + Math.abs(run[at + 2] - half) < tolerance) continue;
    kept.push(run[at], run[at + 1], run[at + 2]);
    from = at;
  }
  kept.push(...run.slice(-3));
  return kept;
}

/** Gathers cuts: lines that begin and end in a point, and swell between. */
export class Burin {
  readonly #batches: Path[] = [];
  #open = { letters: '', numbers: [] as number[] };

  /** Follows a line, and lifts wherever its width is not above nothing. */
  cut(line: readonly Point[], widthAt: (x: number, y: number, index: number) => number): void {
    let run: number[] = [];
    for (let index = 0; index < line.length; index++) {
      const [x, y] = line[index];
      const half = Math.max(0, widthAt(x, y, index) / 2);
      if (half > 0 && run.length === 0 && index > 0) run.push(...line[index - 1], 0);
      if (half > 0 || run.length > 0) run.push(x, y, half);
      if (run.length === 0 || (half > 0 && index < line.length - 1)) continue;
      if (run.length > 3) this.#outline(simplified(run));
      run = [];
    }
  }

  /** One straight cut, which is widest near its start. */
  flick(x: number, y: number, dx: number, dy: number, width: number): void {
    const reach = width / 2 / (Math.sqrt(dx * dx + dy * dy) || 1);
    const [u, v] = [-dy * reach, dx * reach];
    this.#open.numbers.push(x + u, y + v, x + dx, y + dy, x - u, y - v);
    this.#close(3);
  }

  /** Parallel lines over a box, each as wide as `widthAt` says and its neighbours allow, and pushed aside by `bendAt`. */
  rule(
    { left, top, right, bottom }: Box,
    { angle, gap, step }: { angle: number; gap: number; step: number },
    widthAt: (x: number, y: number, across: number) => number,
    bendAt?: Reader,
  ): void {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const corners: Point[] = [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ];
    eachSpan([corners], { angle, gap }, (across, from, to) => {
      const line: Point[] = [];
      for (let along = from - step * jitter(across, 1); along < to + step; along += step) {
        const x = along * cos - across * sin;
        const y = along * sin + across * cos;
        const bend = bendAt?.(x, y) ?? 0;
        line.push([x - bend * sin, y + bend * cos]);
      }
      this.cut(line, (x, y) => Math.min(gap, widthAt(x, y, across)));
    });
  }

  printed(colour: string = INK): Drawing {
    return [...this.#batches, this.#open].map((path) => filled(path, colour));
  }

  /** Out along one side of a run and back along the other. */
  #outline(run: readonly number[]): void {
    const { numbers } = this.#open;
    const [start, back] = [numbers.length, [] as number[]];
    for (let at = 0; at < run.length; at += 3) {
      const [before, after] = [Math.max(0, at - 3), Math.min(run.length - 3, at + 3)];
      const dx = run[after] - run[before];
      const dy = run[after + 1] - run[before + 1];
      const reach = run[at + 2] / (Math.sqrt(dx * dx + dy * dy) || 1);
      numbers.push(run[at] - dy * reach, run[at + 1] + dx * reach);
      if (reach > 0) back.push(run[at + 1] - dx * reach, run[at] + dy * reach);
    }
    for (let at = back.length - 1; at >= 0; at--) numbers.push(back[at]);
    this.#close((numbers.length - start) / 2);
  }

  #close(corners: number): void {
    this.#open.letters += `${'M'.padEnd(corners, 'L')}Z`;
    if (this.#open.numbers.length < BATCH) return;
    this.#batches.push(this.#open);
    this.#open = { letters: '', numbers: [] };
  }
}

/** Straight lines of one width, from x, y, x, y and so on. Those under a pixel wide are very quick to paint. */
export function hairlines(numbers: readonly number[], width: number, colour = INK): Drawing {
  const path = { letters: 'ML'.repeat(numbers.length / 4), numbers };
  return numbers.length === 0 ? [] : { ends: 'flat', content: stroked(path, colour, width) };
}

/** Dots in staggered rows so many pixels apart, each there by the chance that `shareAt` gives. */
export function stipple(box: Box, pixel: number, gap: number, shareAt: Reader): Drawing {
  const numbers: number[] = [];
  const step = gap * pixel;
  for (let row = 0, y = box.top; y < box.bottom; row++, y += 0.87 * step) {
    for (let x = box.left + ((row % 2) * step) / 2; x < box.right; x += step) {
      const share = shareAt(x, y);
      if (share <= 0 || jitter(x, y) > share) continue;
      const [u, v] = [x + 0.7 * step * jitter(y, x), y + 0.6 * step * jitter(x + 1, y)];
      numbers.push(u, v, u + 1.3 * pixel, v);
    }
  }
  return hairlines(numbers, 0.95 * pixel);
}
