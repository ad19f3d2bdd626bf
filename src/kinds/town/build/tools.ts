import { encloses, extentOf, nearestOn, piecesOf, sidesOf } from '../../../geometry/convex.ts';
import { turned } from '../../../geometry/dial.ts';
import { between, distance, type Point } from '../../../geometry/point.ts';
import type { Grid } from '../../../grid/grid.ts';

export function distanceToAny(point: Point, others: readonly Point[]): number {
  return others.reduce((least, other) => Math.min(least, distance(point, other)), Infinity);
}

export function distanceToLine(point: Point, line: readonly Point[]): number {
  return Math.min(...piecesOf(line).map((piece) => distance(point, nearestOn(piece, point))));
}

/** The unbroken runs of items that pass. */
export function runsOf<Item>(
  items: readonly Item[],
  passes: (item: Item, index: number) => boolean,
): Item[][] {
  const runs: Item[][] = [[]];
  items.forEach((item, index) => {
    if (passes(item, index)) runs[runs.length - 1].push(item);
    else runs.push([]);
  });
  return runs.filter((run) => run.length > 0);
}

/** A direction turned by a share of a full turn. By series, since sines differ between engines. */
export function swung(direction: Point, turns: number): Point {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  let [cos, sin, term] = [0, 0, 1];
  for (let power = 0; power < 20; power += 2) {
    cos += term;
    term *= angle / (power + 1);
    sin += term;
    term *= -angle / (power + 2);
  }
  return turned(direction, [cos, sin]);
}

/** Visits each cell whose centre is inside a ring of any shape. */
export function fillRing(grid: Grid, ring: readonly Point[], visit: (cell: number) => void): void {
  const sides = sidesOf(ring);
  const rows = ring.map(([, y]) => y);
  const last = Math.min(grid.height - 1, Math.max(...rows));
  for (let row = Math.max(0, Math.floor(Math.min(...rows))); row <= last; row++) {
    const y = row + 0.5;
    const crossings: number[] = [];
    for (const [a, b] of sides)
      if (a[1] > y !== b[1] > y) crossings.push(between(a, b, (y - a[1]) / (b[1] - a[1]))[0]);
    crossings.sort((a, b) => a - b);
    for (let index = 0; index < crossings.length; index += 2) {
      const end = Math.min(grid.width, crossings[index + 1] - 0.5);
      for (let column = Math.max(0, Math.ceil(crossings[index] - 0.5)); column < end; column++)
        visit(row * grid.width + column);
    }
  }
}

/** Visits each cell whose centre is within `reach` of a line, some of them more than once. */
export function fillLine(
  grid: Grid,
  line: readonly Point[],
  reach: number,
  visit: (cell: number) => void,
): void {
  for (const piece of piecesOf(line)) {
    grid.disc(between(...piece, 0.5), distance(...piece) / 2 + reach, (cell) => {
      const centre = grid.centre(cell);
      if (distance(centre, nearestOn(piece, centre)) <= reach) visit(cell);
    });
  }
}

/** The points of a square lattice that lie inside a ring. */
export function spotsIn(ring: readonly Point[], step: number = 1): Point[] {
  const [left, right] = extentOf(ring, [0, 0], [1, 0]);
  const [top, bottom] = extentOf(ring, [0, 0], [0, 1]);
  const spots: Point[] = [];
  for (let y = Math.ceil(top); y < bottom; y += step)
    for (let x = Math.ceil(left); x < right; x += step)
      if (encloses(ring, [x, y])) spots.push([x, y]);
  return spots;
}
