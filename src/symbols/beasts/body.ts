import { nearestIndex, offset, resampled, smoothed, tangentAt } from '../../geometry/line.ts';
import { clamp, distance, heading, moved, spaced, type Point } from '../../geometry/point.ts';
import { around, polygonBetween, polyline, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { sampled } from '../kit/outlines.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';

const STEP = 2;

/** A point of a spine, and how thick the flesh is there. */
export type Joint = readonly [x: number, y: number, girth: number];

/**
 * Flesh on a spine. A place on it is a `share` of the way along, and so far `across`: from -1 at
 * its left edge to 1 at its right.
 */
export class Body {
  readonly #spine: readonly Point[];
  readonly #girths: readonly number[];
  readonly length: number;

  constructor(spine: readonly Point[], girths: readonly number[]) {
    this.#spine = spine;
    this.#girths = girths;
    this.length = (spine.length - 1) * distance(spine[0], spine[1]);
  }

  /** One that sets out at an angle and bends clockwise at rates that pass through `bends`, in radians for its whole length. */
  static curled(
    from: Point,
    angle: number,
    length: number,
    bends: readonly number[],
    girths: readonly number[],
  ): Body {
    const count = Math.max(12, Math.round(length / STEP));
    const spine = [from];
    for (let index = 0, bearing = angle; index < count; index++) {
      bearing += sampled(bends, index / count) / count;
      spine.push(around(spine[index], bearing, length / count));
    }
    return new Body(spine, girths);
  }

  /** One that curves smoothly from its first joint to its last, by way of the others. */
  static through(joints: readonly Joint[]): Body {
    const line = smoothed(
      joints.map(([x, y]) => [x, y]),
      4,
    );
    const girths = smoothed(
      joints.map(([, , girth]) => [0, girth]),
      4,
    );
    const spine = resampled(line, STEP);
    return new Body(
      spine,
      spine.map((point) => girths[nearestIndex(line, point)][1]),
    );
  }

  girth(share: number): number {
    return sampled(this.#girths, share);
  }

  at(wanted: number, across: number = 0): Point {
    const share = clamp(wanted, 0, 1);
    const place = share * (this.#spine.length - 1);
    const index = Math.min(Math.floor(place), this.#spine.length - 2);
    const [from, to] = [this.#spine[index], this.#spine[index + 1]];
    const middle = moved(from, heading(from, to), (place - index) * distance(from, to));
    const [dx, dy] = this.#tangent(share);
    return moved(middle, [-dy, dx], (across * this.girth(share)) / 2);
  }

  /** A pen at a place, whose x runs along the spine and whose y runs out to one side. */
  pen(art: SymbolPen, share: number, across: number = 0, side: number = across || 1): SymbolPen {
    const [dx, dy] = this.#tangent(share);
    const out = Math.sign(side);
    return art.plane(this.at(share, across), [dx, dy], [-dy * out, dx * out]);
  }

  /** Shares about `gap` units apart. */
  every(gap: number, from: number = 0, to: number = 1): number[] {
    return spaced(from, to, Math.max(2, Math.round(((to - from) * this.length) / gap)));
  }

  seam(across: number, from: number = 0, to: number = 1): Path {
    return polyline(this.every(STEP, from, to).map((share) => this.at(share, across)));
  }

  /** A lengthwise stripe. */
  strip(left: number, right: number, from: number = 0, to: number = 1): Path {
    const edge = (across: number): Point[] =>
      this.every(STEP, from, to).map((share) => this.at(share, across));
    return polygonBetween(edge(left), edge(right));
  }

  get outline(): Path {
    const last = this.#spine.length - 1;
    const edge = (side: number): Point[] =>
      offset(this.#spine, (index) => (side * this.girth(index / last)) / 2);
    return polygonBetween(edge(-1), edge(1));
  }

  #tangent(share: number): Point {
    return tangentAt(this.#spine, Math.round(share * (this.#spine.length - 1)));
  }
}

/** One part of a limb: round at both joints, and swelling between them. */
export function muscle(from: Point, to: Point, root: number, swell: number, end: number): Path {
  const [dx, dy] = heading(from, to);
  const length = distance(from, to);
  const at = (along: number, aside: number): Point =>
    moved(moved(from, [dx, dy], along), [-dy, dx], aside / 2);
  const [belly, bulge] = [length * 0.35, 2 * swell - (root + end) / 2];
  const [heel, toe] = [-root * 0.62, length + end * 0.62];
  return trace`M${at(0, root)}Q${at(belly, bulge)} ${at(length, end)}C${at(toe, end)} ${at(toe, -end)} ${at(length, -end)}Q${at(belly, -bulge)} ${at(0, -root)}C${at(heel, -root)} ${at(heel, root)} ${at(0, root)}Z`;
}
