import { grown, type Box } from '../../geometry/box.ts';
import { sidesOf } from '../../geometry/convex.ts';
import { between, distance, type Point } from '../../geometry/point.ts';
import { filled, placed, stroked, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { around, ellipse, placing, polygon, transformed, type Path } from '../../scene/path.ts';
import { blend } from '../shared/colour.ts';
import { dab } from './brush.ts';

/** From its deepest shade to its highlight. */
export type Finish = readonly [string, string, string];
export const GILT: Finish = ['#3d2408', '#b5832a', '#fff0ae'];

/** How far each side, clockwise from the top, turns its outer slope to the light. */
const FACING = [1, -0.7, -1, 0.7];

function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

function toneOf([dark, middle, light]: Finish, level: number): string {
  return blend(middle, level < 0 ? dark : light, Math.min(1, Math.abs(level)));
}

/** Mitred bands from the inside out. Each member has a width, and is rounded (1), flat (0) or hollow (-1). */
export function moulding(
  inner: Box,
  members: readonly (readonly [width: number, round: number])[],
  finish: Finish,
): Drawing {
  let out = 0;
  return members.map(([width, round]) => {
    const start = out;
    out += width;
    const count = round === 0 ? 1 : Math.min(7, Math.ceil(width / 0.9));
    // Each band runs under the next, so that no seam shows.
    return Array.from({ length: count }, (_, band) => {
      const [from, to] = [start + (width * band) / count, out + 0.3].map((by) =>
        sidesOf(cornersOf(grown(inner, by))),
      );
      const tilt = round * ((2 * (band + 0.5)) / count - 1);
      const crease = band === 0 && round !== 0 ? 0.55 : 0;
      return FACING.map((facing, side) => {
        const level =
          0.62 * tilt * facing +
          (round > 0 ? 0.4 - 0.6 * tilt * tilt : 0.3 * round - 0.05) -
          crease;
        return filled(polygon([...from[side], to[side][1], to[side][0]]), toneOf(finish, level));
      });
    });
  });
}

/** A shape that stands out from a frame, with its shade and its highlight. */
function carved(path: Path, finish: Finish): Drawing {
  return [
    { path, fill: finish[0], matrix: placing([0.9, 1.1]) },
    { path, fill: finish[2], matrix: placing([-0.5, -0.6]) },
    { path, fill: toneOf(finish, 0.2), matrix: placing([0, 0]) },
  ];
}

/** An ornament, drawn along the x axis, repeated all round a box. */
export function running(box: Box, ornament: Path, pitch: number, finish: Finish): Drawing {
  return sidesOf(cornersOf(box)).map(([from, to], side) => {
    const count = Math.round(distance(from, to) / pitch);
    const all = Array.from({ length: count }, (_, index) =>
      transformed(
        ornament,
        placing(between(from, to, (index + 0.5) / count), 1, (side * Math.PI) / 2),
      ),
    );
    return carved(all, finish);
  });
}

/** A shell at each corner, with leaves that curl away along both sides. */
export function cornerPieces(box: Box, random: Random): Drawing {
  const [lobes, leaves] = [random.int(7, 10), random.int(4, 7)];
  const shell = Array.from({ length: lobes }, (_, lobe) => {
    const angle = (2 * Math.PI * lobe) / lobes;
    return dab([0, 0, ...around([0, 0], angle + 0.2, 9), ...around([0, 0], angle, 17)], 8);
  });
  const spray = (leaf: number): Path =>
    [-1, 1].map((side) => {
      const [x, size] = [8 + 13 * leaf, 1 - (0.5 * leaf) / leaves];
      return dab([x, 0, x + 13 * size, 3 * side * size, x + 22 * size, 11 * side * size], 8 * size);
    });
  return cornersOf(box).map((corner, index) => [
    Array.from({ length: leaves }, (_, leaf) =>
      carved(
        [0, 1].map((turn) =>
          transformed(spray(leaves - 1 - leaf), placing(corner, 1, ((index + turn) * Math.PI) / 2)),
        ),
        GILT,
      ),
    ),
    placed(placing(corner), [
      stroked(shell, GILT[0], 1.6),
      carved(shell, GILT),
      carved(ellipse(0, 0, 4), GILT),
    ]),
  ]);
}
