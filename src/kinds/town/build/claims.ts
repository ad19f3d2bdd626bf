import { piecesOf } from '../../../geometry/convex.ts';
import type { Point } from '../../../geometry/point.ts';
import { Grid } from '../../../grid/grid.ts';

/** A point, a straight line or a convex ring, with a margin all round it. */
interface Claim {
  points: readonly Point[];
  margin: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Cells to the side of a bucket. */
const BUCKET = 5;

function claimOf(points: readonly Point[], margin: number): Claim {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    left = Math.min(left, point[0] - margin);
    right = Math.max(right, point[0] + margin);
    top = Math.min(top, point[1] - margin);
    bottom = Math.max(bottom, point[1] + margin);
  }
  return { points, margin, left, top, right, bottom };
}

/** Whether all of `others` lie further than `gap` outside one side of a clockwise ring. */
function shields(ring: readonly Point[], others: readonly Point[], gap: number): boolean {
  for (let index = 0; index < ring.length; index++) {
    const from = ring[index];
    const to = ring[(index + 1) % ring.length];
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const least = gap * Math.sqrt(dx * dx + dy * dy);
    if (others.every((other) => (other[0] - from[0]) * dy - (other[1] - from[1]) * dx > least))
      return true;
  }
  return false;
}

/** By separating axes. Near a corner it may find a clash where there is none, but never the reverse. */
function clash(a: Claim, b: Claim): boolean {
  if (a.left >= b.right || b.left >= a.right || a.top >= b.bottom || b.top >= a.bottom)
    return false;
  const gap = a.margin + b.margin;
  return !shields(a.points, b.points, gap) && !shields(b.points, a.points, gap);
}

/** The ground that is spoken for. */
export class Claims {
  readonly #grid: Grid;
  readonly #buckets: Claim[][];

  constructor({ width, height }: Grid) {
    this.#grid = new Grid(Math.ceil(width / BUCKET), Math.ceil(height / BUCKET));
    this.#buckets = Array.from({ length: this.#grid.size }, () => []);
  }

  add(points: readonly Point[], margin: number = 0): void {
    const claim = claimOf(points, margin);
    this.#everyBucket(claim, (bucket) => bucket.push(claim) > 0);
  }

  addLine(line: readonly Point[], margin: number): void {
    for (const piece of piecesOf(line)) this.add(piece, margin);
  }

  allows(points: readonly Point[], margin: number = 0): boolean {
    const claim = claimOf(points, margin);
    return this.#everyBucket(claim, (bucket) => !bucket.some((other) => clash(claim, other)));
  }

  #everyBucket({ left, top, right, bottom }: Claim, passes: (bucket: Claim[]) => boolean): boolean {
    return this.#grid.every(left / BUCKET, top / BUCKET, right / BUCKET, bottom / BUCKET, (index) =>
      passes(this.#buckets[index]),
    );
  }
}
