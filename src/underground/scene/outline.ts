import { between, clamp, moved, type Point } from '../../geometry/point.ts';
import type { Grid } from '../../grid/grid.ts';
import { pointList } from '../../scene/trace.ts';

/** One side of a cell, on the edge of a mask. It runs with the mask on its right. */
export interface Edge {
  from: Point;
  cell: number;
}

/** Less than half a cell, so that no outline ever passes the middle of one. */
const MOST_DRIFT = 0.44;
/** Cells by which an outline overruns the sheet, to close out of sight. */
const OVERRUN = 2;
const HEADINGS: readonly Point[] = pointList`1 0, 0 1, -1 0, 0 -1`;
const CORNERS: readonly Point[] = pointList`0 0, 1 0, 1 1, 0 1`;

/** The closed outlines of a mask, along the sides of its cells. Cells that meet only at a corner are apart. */
export function edgesOf({ width, height }: Grid, mask: Uint8Array): Edge[][] {
  const isIn = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && mask[y * width + x] === 1;
  const traced = new Uint8Array(mask.length);
  const rings: Edge[][] = [];
  for (let first = 0; first < mask.length; first++) {
    let [x, y, side] = [first % width, Math.floor(first / width), 0];
    if (!mask[first] || traced[first] || isIn(x, y - 1)) continue;
    const ring: Edge[] = [];
    do {
      const cell = y * width + x;
      if (side === 0) traced[cell] = 1;
      ring.push({ from: [x + CORNERS[side][0], y + CORNERS[side][1]], cell });
      const [dx, dy] = HEADINGS[side];
      if (!isIn(x + dx, y + dy)) side = (side + 1) % 4;
      else if (!isIn(x + dx + dy, y + dy - dx)) [x, y] = [x + dx, y + dy];
      else [x, y, side] = [x + dx + dy, y + dy - dx, (side + 3) % 4];
    } while (y * width + x !== first || side !== 0);
    rings.push(ring);
  }
  return rings;
}

/** From -1 to 1, and always the same at one spot, so that the players' version has the same walls. */
export function speckle(x: number, y: number): number {
  const value = Math.sin(x * 127.1 + y * 311.7) * 43758.5453;
  return 2 * (value - Math.floor(value)) - 1;
}

/** The corners of a ring with its steps eased out and roughened, except those that are fixed. */
export function relaxed(
  { width, height }: Grid,
  ring: readonly Edge[],
  roughness: number,
  isFixed: (index: number) => boolean = () => false,
): Point[] {
  const onRim = ring.map(({ from: [x, y] }) => x === 0 || y === 0 || x === width || y === height);
  const fixed = ring.map((_, index) => onRim[index] || isFixed(index));
  const near = (index: number, [x, y]: Point): Point => {
    const [homeX, homeY] = ring[index].from;
    return fixed[index]
      ? ring[index].from
      : [
          clamp(x, homeX - MOST_DRIFT, homeX + MOST_DRIFT),
          clamp(y, homeY - MOST_DRIFT, homeY + MOST_DRIFT),
        ];
  };
  let points = ring.map(({ from }) => from);
  for (let round = 0; round < 3; round++)
    points = points.map((point, index, all) => {
      const middle = between(all.at(index - 1) as Point, all[(index + 1) % all.length], 0.5);
      return near(index, between(point, middle, 0.6));
    });
  const beyond = (value: number, side: number): number =>
    value === 0 ? -OVERRUN : value === side ? side + OVERRUN : value;
  return points.map(([x, y], index) => {
    const [homeX, homeY] = ring[index].from;
    if (onRim[index]) return [beyond(x, width), beyond(y, height)];
    return near(
      index,
      moved([x, y], [speckle(homeX, homeY), speckle(homeY + 9, homeX)], roughness),
    );
  });
}
