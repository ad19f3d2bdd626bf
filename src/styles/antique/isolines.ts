import type { Point } from '../../geometry/point.ts';
import type { Plate } from './plate.ts';

export interface Isoline {
  level: number;
  points: Point[];
}

/**
 * Every line on which a field is a whole number from 1 to `last`, in drawing units, with the higher
 * side on its left. It is marching squares, but for all levels in one pass, and with open ends.
 */
export function isolines(plate: Plate, field: Float32Array, last: number): Isoline[] {
  const { width, height } = plate.grid;
  // A side is twice its first sample, plus 1 if it runs south.
  const links = Array.from({ length: last + 1 }, () => new Map<number, number>());
  for (let row = 0; row < height - 1; row++) {
    for (let at = row * width, end = at + width - 1; at < end; at++) {
      const a = field[at];
      const b = field[at + 1];
      const c = field[at + width + 1];
      const d = field[at + width];
      if ((a | 0) === (c | 0) && (b | 0) === (d | 0) && (a | 0) === (b | 0)) continue;
      const high = Math.min(last, Math.max(a, b, c, d));
      for (let level = Math.max(1, Math.floor(Math.min(a, b, c, d)) + 1); level <= high; level++) {
        const above = [a >= level, b >= level, c >= level, d >= level];
        const sides = [2 * at, 2 * at + 3, 2 * (at + width), 2 * at + 1];
        for (let from = 0; from < 4; from++) {
          if (!above[from] || above[(from + 1) & 3]) continue;
          let to = from + 1;
          while (!above[(to + 1) & 3]) to++;
          links[level].set(sides[from], sides[to & 3]);
        }
      }
    }
  }

  return links.flatMap((next, level) => {
    const pointOn = (side: number): Point => {
      const [at, south] = [side >> 1, side & 1];
      const share = (level - field[at]) / (field[at + (south ? width : 1)] - field[at]);
      const [x, y] = [(at % width) + 0.5, Math.floor(at / width) + 0.5];
      return plate.place(south ? [x, y + share] : [x + share, y]);
    };
    const entered = new Set(next.values());
    const starts = [...next.keys()];
    const lines: Isoline[] = [];
    for (const start of [...starts.filter((side) => !entered.has(side)), ...starts]) {
      if (!next.has(start)) continue;
      const points: Point[] = [];
      for (let side: number | undefined = start; side !== undefined;) {
        points.push(pointOn(side));
        const passed: number = side;
        side = next.get(passed);
        next.delete(passed);
      }
      lines.push({ level, points });
    }
    return lines;
  });
}
