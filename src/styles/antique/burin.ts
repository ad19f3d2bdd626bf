import type { Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import type { Path } from '../../scene/path.ts';
import { INK } from './pigments.ts';
import type { Reader } from './plate.ts';
import { eachSpan } from './spans.ts';

/** A path with more numbers than this is slow to fill. */
const BATCH = 900;

/** A cheap number from 0 to 1 that is always the same for the same two. */
export function jitter(a: number, b: number): number {
  const wave = Math.sin(a * 12.9898 + b * 78.233) * 43758.5453;
  return wave - Math.floor(wave);
}

/** Gathers cuts: lines that begin and end in a point, and swell between. */
export class Burin {
  readonly #batches: Path[] = [];
  #open = { letters: '', numbers: [] as number[] };

  /** Follows a line, and lifts wherever its width is not above nothing. */
  cut(line: readonly Point[], widthAt: (x: number, y: number, index: number) => number): void {
    let back: number[] = [];
    let start = 0;
    const last = line.length - 1;
    for (let index = 0; index <= last; index++) {
      const x = line[index][0];
      const y = line[index][1];
      const half = widthAt(x, y, index) / 2;
      const { numbers } = this.#open;
      if (half > 0) {
        const before = line[Math.max(0, index - 1)];
        const after = line[Math.min(last, index + 1)];
        const dx = after[0] - before[0];
        const dy = after[1] - before[1];
        const reach = half / (Math.sqrt(dx * dx + dy * dy) || 1);
        if (back.length === 0) start = numbers.push(before[0], before[1]) - 2;
        numbers.push(x - dy * reach, y + dx * reach);
        back.push(y - dx * reach, x + dy * reach);
      }
      if (back.length === 0 || (half > 0 && index < last)) continue;
      numbers.push(x, y);
      for (let at = back.length - 1; at >= 0; at--) numbers.push(back[at]);
      this.#close((numbers.length - start) / 2);
      back = [];
    }
  }

  /** One straight cut, which is widest near its start. */
  flick(x: number, y: number, dx: number, dy: number, width: number): void {
    const reach = width / 2 / (Math.sqrt(dx * dx + dy * dy) || 1);
    const [u, v] = [-dy * reach, dx * reach];
    this.#open.numbers.push(x + u, y + v, x + dx, y + dy, x - u, y - v);
    this.#close(3);
  }

  /** Parallel lines over a box, each as wide as `widthAt` says, and pushed aside by `bendAt`. */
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
      this.cut(line, (x, y) => widthAt(x, y, across));
    });
  }

  printed(colour: string = INK): Drawing {
    return [...this.#batches, this.#open].map((path) => filled(path, colour));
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
