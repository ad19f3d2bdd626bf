import { eachPart, type Matrix, type Path } from '../../scene/path.ts';

/** x, y, x, y and so on. A ring ends on its first point. */
export type Polyline = number[];
/** Is given the pixels of one row, from the first to just past the last. */
export type Span = (row: number, from: number, to: number) => void;

/** A path's subpaths, moved by a matrix, with each curve as a few straight pieces. */
export function flattened(path: Path, [a, b, c, d, e, f]: Matrix): Polyline[] {
  const lines: Polyline[] = [];
  let line: Polyline = [];
  eachPart(path, ({ letters, numbers }) => {
    let at = 0;
    const nextX = (): number => a * numbers[at] + c * numbers[at + 1] + e;
    const nextY = (): number => b * numbers[at++] + d * numbers[at++] + f;
    for (const letter of letters) {
      if (letter === 'M') lines.push((line = [nextX(), nextY()]));
      else if (letter === 'L') line.push(nextX(), nextY());
      else if (letter === 'Z') line.push(line[0], line[1]);
      else {
        const [x0, y0] = line.slice(-2);
        const [x1, y1] = [nextX(), nextY()];
        const [x2, y2] = letter === 'C' ? [nextX(), nextY()] : [x1, y1];
        const [x3, y3] = [nextX(), nextY()];
        const count = Math.min(16, Math.ceil(Math.sqrt(Math.abs(x3 - x0) + Math.abs(y3 - y0))));
        // A quadratic's one control point takes the weight of both of a cubic's.
        const pull = letter === 'C' ? 3 : 2;
        for (let step = 1; step <= count; step++) {
          const t = step / count;
          const u = 1 - t;
          const first = u ** pull;
          const last = t ** pull;
          const near = (1 - first - last) * u;
          const far = (1 - first - last) * t;
          line.push(
            first * x0 + near * x1 + far * x2 + last * x3,
            first * y0 + near * y1 + far * y2 + last * y3,
          );
        }
      }
    }
  });
  return lines.filter(({ length }) => length >= 4);
}

/** Positive if the ring runs clockwise on the sheet. */
export function areaOf(ring: ArrayLike<number>, length: number = ring.length): number {
  let twice = 0;
  for (let at = 0, last = length - 2; at < length; last = at, at += 2)
    twice += ring[last] * ring[at + 1] - ring[at] * ring[last + 1];
  return twice / 2;
}

export function lengthOf(line: Polyline): number {
  let length = 0;
  for (let at = 2; at < line.length; at += 2)
    length += Math.sqrt((line[at] - line[at - 2]) ** 2 + (line[at + 1] - line[at - 1]) ** 2);
  return length;
}

/** What a line of some width covers, as an oblong for each segment, all wound the same way. */
export function widened(lines: readonly Polyline[], width: number): Polyline[] {
  const rings: Polyline[] = [];
  for (const line of lines)
    for (let at = 2; at < line.length; at += 2) {
      const [dx, dy] = [line[at] - line[at - 2], line[at + 1] - line[at - 1]];
      const half = width / 2 / (Math.sqrt(dx * dx + dy * dy) || 1);
      const [u, v] = [dx * half, dy * half];
      // Each overruns its ends a little, to close the bends.
      const [x0, y0] = [line[at - 2] - u / 2, line[at - 1] - v / 2];
      const [x1, y1] = [line[at] + u / 2, line[at + 1] + v / 2];
      rings.push([x0 + v, y0 - u, x1 + v, y1 - u, x1 - v, y1 + u, x0 - v, y0 + u]);
    }
  return rings;
}

/** A crossing is kept as one number that sorts by row and then by column: this many to a row. */
const ROW = 1 << 15;
let crossings = new Int32Array(1 << 12);

/** Scan conversion: visits the pixels whose middles are inside some rings. */
export function scan(
  rings: readonly Polyline[],
  { width, height }: { width: number; height: number },
  evenOdd: boolean,
  span: Span,
): void {
  let count = 0;
  for (const ring of rings)
    for (let at = 0, last = ring.length - 2; at < ring.length; last = at, at += 2) {
      const y0 = ring[last + 1];
      const y1 = ring[at + 1];
      const top = Math.max(0, Math.round(Math.min(y0, y1)));
      const bottom = Math.min(height, Math.round(Math.max(y0, y1)));
      if (count + height > crossings.length) {
        const found = crossings;
        (crossings = new Int32Array(2 * (count + height))).set(found);
      }
      const slope = (ring[at] - ring[last]) / (y1 - y0);
      for (let row = top; row < bottom; row++) {
        const x = Math.round(ring[last] + (row + 0.5 - y0) * slope);
        crossings[count++] = row * ROW + 2 * Math.max(0, Math.min(width, x)) + (y1 > y0 ? 1 : 0);
      }
    }
  const sorted = crossings.subarray(0, count).sort();
  for (let index = 0, winding = 0, from = 0; index < count; index++) {
    const x = (sorted[index] % ROW) >> 1;
    if (winding === 0) from = x;
    winding = evenOdd ? 1 - winding : winding + (sorted[index] & 1 ? 1 : -1);
    if (winding === 0 && x > from) span((sorted[index] / ROW) | 0, from, x);
  }
}
