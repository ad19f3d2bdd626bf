import { spaced, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import type { Tone } from '../../../scene/materials.ts';
import { around, polygon, polygonBetween, type Path } from '../../../scene/path.ts';
import type { Pen } from '../../../scene/pen.ts';
import { star } from '../../../symbols/kit/outlines.ts';

/** A set piece is drawn about the origin, in a square of this side. */
export const SET_PIECE_SIDE = 100;
export const ORIGIN: Point = [0, 0];
export const TURN = 2 * Math.PI;

export type SetPieceSymbol = (pen: Pen, random: Random) => void;

export function at(angle: number, radius: number): Point {
  return around(ORIGIN, angle, radius);
}

/** So many angles, evenly round a circle. */
export function turns(count: number, first: number = 0): number[] {
  return spaced(first, first + TURN, count + 1).slice(0, -1);
}

export function arc(from: number, to: number, radius: number): Point[] {
  return spaced(from, to, 2 + Math.ceil(Math.abs(to - from) * 6)).map((angle) => at(angle, radius));
}

/** The part of a ring between two angles. */
export function wedge(from: number, to: number, inner: number, outer: number): Path {
  return polygonBetween(arc(from, to, inner), arc(from, to, outer));
}

/** Light comes from the upper left, so that is the way a lit face looks. */
export function toneToward(angle: number): Tone {
  const facing = Math.cos(angle + 0.75 * Math.PI);
  return facing > 0.4 ? 'light' : facing < -0.4 ? 'shade' : 'mid';
}

/** A circle, an octagon or a foiled ring, at any radius. */
export function outlineOf(random: Random): (radius: number) => Path {
  const lobes = random.pick([0, 0, 4, 8]);
  if (lobes === 0 && random.chance(0.5))
    return (radius) => polygon(turns(8, TURN / 16).map((angle) => at(angle, 1.05 * radius)));
  const swell = (angle: number): number =>
    lobes ? 0.86 + 0.16 * Math.abs(Math.cos((angle * lobes) / 2)) : 1;
  return (radius) => polygon(turns(64).map((angle) => at(angle, radius * swell(angle))));
}

export function flame(pen: Pen, [x, y]: Point, radius: number, random: Random): void {
  pen.shape(star(x, y, radius, random.int(7, 10), 0.6), 'fire', 'mid', 'hair');
  pen.patch(star(x, y, 0.6 * radius, random.int(5, 7), 0.55), 'melt');
}

/** A ring of dressed blocks, some of which may have fallen out. */
export function coping(pen: Pen, inner: number, outer: number, random: Random): void {
  const [count, wear] = [4 * random.int(4, 6), random.pick([0, 0.06, 0.14])];
  for (const angle of turns(count))
    if (!random.chance(wear))
      pen.shape(
        wedge(angle, angle + TURN / count, inner, outer),
        'stone',
        random.chance(0.6) ? 'light' : 'mid',
      );
}
