import type { Random } from '../../random/random.ts';
import type { Rgb } from '../shared/colour.ts';
import { areaOf } from './scan.ts';

/** One stone. Its corners run clockwise, and take in its share of the grout. */
export interface Tessera {
  x: number;
  y: number;
  /** The way that its course runs. */
  east: number;
  south: number;
  reach: number;
  corners: number[];
  colour: Rgb;
  /** The next in its bucket. */
  next?: Tessera;
}

export type Colouring = Rgb | ((x: number, y: number) => Rgb);

export function colourAt(colouring: Colouring, x: number, y: number): Rgb {
  return typeof colouring === 'function' ? colouring(x, y) : colouring;
}

const BUCKET = 6;
/** No stone reaches further from its middle. */
const REACH = 5.4;
/** Stones may overlap by this much, which the grout hides. */
const SLACK = 0.22;
const SMALLEST_AREA = 1.1;

let shape = new Float64Array(64);
let spare = new Float64Array(64);

/** Stones, laid one by one. Each is cut to fit those already there, so that none overlap. */
export class Pavement {
  readonly width: number;
  readonly height: number;
  readonly random: Random;
  readonly tesserae: Tessera[] = [];
  /** For each pixel: the number of the stone on it, from 1. */
  readonly covered: Int32Array;
  readonly #columns: number;
  readonly #buckets: (Tessera | undefined)[];

  constructor(width: number, height: number, random: Random) {
    this.width = width;
    this.height = height;
    this.random = random;
    this.covered = new Int32Array(width * height);
    this.#columns = Math.ceil(width / BUCKET);
    this.#buckets = new Array<Tessera | undefined>(this.#columns * Math.ceil(height / BUCKET));
    this.#buckets.fill(undefined);
  }

  isBare(x: number, y: number): boolean {
    const { width, height } = this;
    return x >= 0 && y >= 0 && x < width && y < height && !this.covered[(y | 0) * width + (x | 0)];
  }

  /** Lays a stone about a point, along a unit vector, unless less than `least` of it would be left. */
  lay(
    x: number,
    y: number,
    east: number,
    south: number,
    length: number,
    breadth: number,
    colouring: Colouring,
    least: number = 0.25,
  ): boolean {
    if (!(x >= 0 && y >= 0 && x < this.width && y < this.height)) return false;
    const along = length / 2;
    const across = breadth / 2;
    for (let corner = 0; corner < 4; corner++) {
      const u = corner === 0 || corner === 3 ? -along : along;
      const v = corner < 2 ? -across : across;
      shape[2 * corner] = x + u * east - v * south;
      shape[2 * corner + 1] = y + u * south + v * east;
    }
    const reach = Math.sqrt(along * along + across * across);
    const columns = this.#columns;
    const far = reach + REACH - 1;
    const left = Math.max(0, ((x - far) / BUCKET) | 0);
    const right = Math.min(columns - 1, ((x + far) / BUCKET) | 0);
    const bottom = (Math.min(this.height - 1, y + far) / BUCKET) | 0;
    let size = 8;
    for (let row = Math.max(0, ((y - far) / BUCKET) | 0); row <= bottom; row++)
      for (let bucket = row * columns + left; bucket <= row * columns + right; bucket++)
        for (let other = this.#buckets[bucket]; other; other = other.next) {
          const dx = other.x - x;
          const dy = other.y - y;
          const apart = reach + other.reach - 2 * SLACK;
          if (dx * dx + dy * dy > apart * apart) continue;
          if (isBeyond(other.corners, x, y, east, south, along)) continue;
          if (isBeyond(other.corners, x, y, -south, east, across)) continue;
          size = cutBy(other.corners, size, x, y);
          if (size < 6) return false;
        }
    if (areaOf(shape, size) < Math.max(SMALLEST_AREA, least * length * breadth)) return false;

    const corners: number[] = [];
    for (let at = 0; at < size; at++) corners.push(shape[at]);
    const bucket = ((y / BUCKET) | 0) * columns + ((x / BUCKET) | 0);
    const colour = colourAt(colouring, x, y);
    const tessera = { x, y, east, south, reach, corners, colour, next: this.#buckets[bucket] };
    this.#buckets[bucket] = tessera;
    this.#cover(tessera, this.tesserae.push(tessera));
    return true;
  }

  #cover({ y, reach, corners }: Tessera, number: number): void {
    const { width, height, covered } = this;
    const bottom = Math.min(height, Math.round(y + reach));
    for (let row = Math.max(0, Math.round(y - reach)); row < bottom; row++) {
      let left = width;
      let right = 0;
      for (let at = 0, last = corners.length - 2; at < corners.length; last = at, at += 2) {
        const above = corners[last + 1] - row - 0.5;
        const below = corners[at + 1] - row - 0.5;
        if (above < 0 === below < 0) continue;
        const x = corners[last] + ((corners[at] - corners[last]) * above) / (above - below);
        if (x < left) left = x;
        if (x > right) right = x;
      }
      const end = row * width + Math.min(width, (right + 0.5) | 0);
      for (let pixel = row * width + Math.max(0, (left + 0.5) | 0); pixel < end; pixel++)
        covered[pixel] = number;
    }
  }
}

/** True if all the corners lie further than `half` from a point, to one side, along a unit vector. */
function isBeyond(
  corners: readonly number[],
  x: number,
  y: number,
  east: number,
  south: number,
  half: number,
): boolean {
  let low = Infinity;
  let high = -Infinity;
  for (let at = 0; at < corners.length; at += 2) {
    const along = (corners[at] - x) * east + (corners[at + 1] - y) * south;
    if (along < low) low = along;
    if (along > high) high = along;
  }
  return low > half - SLACK || high < SLACK - half;
}

/** Cuts `shape` along the side of another stone that best clears a point. Gives how many numbers are left. */
function cutBy(other: readonly number[], size: number, x: number, y: number): number {
  let clearance = 0;
  let outX = 0;
  let outY = 0;
  for (let at = 0, last = other.length - 2; at < other.length; last = at, at += 2) {
    const dx = other[at] - other[last];
    const dy = other[at + 1] - other[last + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const out = ((x - other[at]) * dy - (y - other[at + 1]) * dx) / length;
    if (out <= clearance || length < 0.05) continue;
    clearance = out;
    outX = dy / length;
    outY = -dx / length;
  }
  if (clearance === 0) return 0;
  let kept = 0;
  let before = (shape[size - 2] - x) * outX + (shape[size - 1] - y) * outY + clearance;
  for (let at = 0, last = size - 2; at < size; last = at, at += 2) {
    const out = (shape[at] - x) * outX + (shape[at + 1] - y) * outY + clearance;
    if (out < 0 !== before < 0) {
      const share = before / (before - out);
      spare[kept++] = shape[last] + (shape[at] - shape[last]) * share;
      spare[kept++] = shape[last + 1] + (shape[at + 1] - shape[last + 1]) * share;
    }
    if (out >= 0) {
      spare[kept++] = shape[at];
      spare[kept++] = shape[at + 1];
    }
    before = out;
  }
  const cut = spare;
  spare = shape;
  shape = cut;
  return kept;
}
