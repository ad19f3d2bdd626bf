import type { Box } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { eachPart, type Path } from '../../scene/path.ts';

/** A path's pieces as lines of points no more than about `step` apart. A closed one ends on its first point. */
export function linesOf(path: Path, step: number): Point[][] {
  const lines: Point[][] = [];
  let line: Point[] = [];
  eachPart(path, ({ letters, numbers: n }) => {
    let at = 0;
    for (const letter of letters) {
      if (letter === 'M') {
        lines.push((line = [[n[at++], n[at++]]]));
        continue;
      }
      const [x, y] = line[line.length - 1];
      const first = at;
      at += letter === 'C' ? 6 : letter === 'Q' ? 4 : letter === 'L' ? 2 : 0;
      const [toX, toY] = letter === 'Z' ? line[0] : [n[at - 2], n[at - 1]];
      const length = Math.abs(toX - x) + Math.abs(toY - y);
      if (at - first <= 2) {
        const count = Math.ceil(length / step - 1e-6);
        for (let done = 1; done <= count; done++)
          line.push([x + ((toX - x) * done) / count, y + ((toY - y) * done) / count]);
        continue;
      }
      // A quadratic is raised to a cubic.
      const pull = letter === 'Q' ? 2 / 3 : 1;
      const [aX, aY] = [x + (n[first] - x) * pull, y + (n[first + 1] - y) * pull];
      const [bX, bY] = [toX + (n[at - 4] - toX) * pull, toY + (n[at - 3] - toY) * pull];
      const bulge = Math.abs(aX + bX - x - toX) + Math.abs(aY + bY - y - toY);
      const count = Math.ceil(Math.max(1, length / step, Math.sqrt((12 * bulge) / step)));
      for (let done = 1; done <= count; done++) {
        const t = done / count;
        const s = 1 - t;
        line.push([
          s * s * (s * x + 3 * t * aX) + t * t * (3 * s * bX + t * toX),
          s * s * (s * y + 3 * t * aY) + t * t * (3 * s * bY + t * toY),
        ]);
      }
    }
  });
  return lines.filter(({ length }) => length > 1);
}

/** The wood left standing along a line, as a polygon. Where its width is nothing the line is broken. */
export function ridge(line: readonly Point[], widthAt: (index: number) => number): Path {
  const pieces: Path[] = [];
  let [out, back]: number[][] = [[], []];
  const finish = (): void => {
    while (back.length > 0) out.push(back.pop() as number);
    if (out.length > 4)
      pieces.push({ letters: `${'M'.padEnd(out.length / 2, 'L')}Z`, numbers: out });
    [out, back] = [[], []];
  };
  for (let index = 0; index < line.length; index++) {
    const [x, y] = line[index];
    const width = widthAt(index);
    if (width <= 0) {
      if (out.length > 2) {
        out.push(x, y);
        finish();
      }
      out = [x, y];
      continue;
    }
    const [before, after] = [line[index - 1] ?? line[0], line[index + 1] ?? line[index]];
    const [dx, dy] = [after[0] - before[0], after[1] - before[1]];
    const reach = width / 2 / (Math.sqrt(dx * dx + dy * dy) || 1);
    out.push(x - dy * reach, y + dx * reach);
    back.push(y - dx * reach, x + dy * reach);
  }
  finish();
  return pieces;
}

/** One cut, which swells from a point to its width and runs out again. */
export function cut(line: readonly Point[], width: number): Path {
  const last = line.length - 1;
  return ridge(line, (index) =>
    index === last ? 0 : width * Math.sin(Math.PI * (index / last) ** 0.8),
  );
}

/** A leaf-shaped chip from a gouge, bowed sideways by `bend`. */
export function chip([x, y]: Point, [dx, dy]: Point, width: number, bend: number = 0): Path {
  const length = Math.sqrt(dx * dx + dy * dy);
  const side = (by: number): Point => [
    x - 0.3 * dx - (dy * by) / length,
    y - 0.3 * dy + (dx * by) / length,
  ];
  const [from, to] = [
    [x - dx, y - dy],
    [x + dx, y + dy],
  ];
  const numbers = [...from, ...side(bend + width), ...to, ...side(bend - width), ...from];
  return { letters: 'MQQ', numbers };
}

/** A key line along a path. It swells and thins, tapers at an open end and, if it `breaks`, is here and there worn through. */
export function keyLine(path: Path, width: number, breaks: boolean = false): Path {
  const play = Math.min(width, 1.3 + 0.15 * width);
  const pace = 0.13 / Math.max(0.6, Math.min(width, 2.2));
  return linesOf(path, 0.75 / pace).map((line) => {
    const last = line.length - 1;
    const isOpen =
      Math.abs(line[0][0] - line[last][0]) + Math.abs(line[0][1] - line[last][1]) > 0.1;
    return ridge(line, (index) => {
      // By position, so that lines which meet agree.
      const [x, y] = [line[index][0] * pace, line[index][1] * pace];
      const swell = Math.sin(x + 2 * Math.sin(0.7 * y)) + Math.sin(0.83 * y + 0.41 * x + 1);
      if (breaks && swell < -1.72) return 0;
      const end = !isOpen ? 0 : index === last ? 0.75 : index === 0 && last > 1 ? 0.45 : 0;
      return Math.max(0.25 * width, width + play * (0.33 * swell - end));
    });
  });
}

/** A box whose corners are rounded or, if `isNotched`, rounded twice with a nick between. */
export function roundedBox(
  { left, top, right, bottom }: Box,
  radius: number,
  isNotched: boolean,
): Path {
  const corner = (x: number, y: number, [dx, dy]: Point, letter: string): Path => {
    // So far back along the side that it arrives by, and so far on along the next.
    const at = (back: number, on: number): number[] => [
      x - radius * (dx * back + dy * on),
      y - radius * (dy * back - dx * on),
    ];
    const bend = isNotched ? [at(0.45, 0), at(0.4, 0.4), at(0, 0.45)] : [at(0, 0)];
    return {
      letters: letter + (isNotched ? 'QQ' : 'Q'),
      numbers: [at(1, 0), ...bend, at(0, 1)].flat(),
    };
  };
  return [
    corner(right, top, [1, 0], 'M'),
    corner(right, bottom, [0, 1], 'L'),
    corner(left, bottom, [-1, 0], 'L'),
    corner(left, top, [0, -1], 'L'),
    { letters: 'Z', numbers: [] },
  ];
}
