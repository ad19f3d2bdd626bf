import { filled, placed, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { placing, type Path, type Steps } from '../../scene/path.ts';

/** A curve through three points: where the brush lands, its middle, and where it lifts. */
export type Spine = readonly [
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
];

/** An outline given as pairs: how far along the spine from 0 to 1, and how far aside. */
function outlineOf([x0, y0, x1, y1, x2, y2]: Spine, letters: string, pairs: number[]): Steps {
  const length = Math.hypot(x2 - x0, y2 - y0) || 1;
  const [acrossX, acrossY] = [(y0 - y2) / length, (x2 - x0) / length];
  const [bendX, bendY] = [2 * x1 - x0 - x2, 2 * y1 - y0 - y2];
  // A point halfway along is a curve's control, which stands twice as far out as the curve.
  for (let at = 0; at < pairs.length; at += 2) {
    const along = pairs[at];
    const aside = pairs[at + 1];
    const bend = along === 0.5 ? 1 : 2 * along * (1 - along);
    pairs[at] = x0 + (x2 - x0) * along + bendX * bend + acrossX * aside;
    pairs[at + 1] = y0 + (y2 - y0) * along + bendY * bend + acrossY * aside;
  }
  return { letters, numbers: pairs };
}

/** A touch that is pointed at both ends. */
export function dab(spine: Spine, width: number, aside: number = 0): Steps {
  return outlineOf(spine, 'MQQ', [
    0,
    aside,
    0.5,
    aside + width,
    1,
    aside,
    0.5,
    aside - width,
    0,
    aside,
  ]);
}

/** A stroke that is blunt where the brush lands and thins where it lifts. */
export function touch(spine: Spine, width: number): Steps {
  const half = width / 2;
  return outlineOf(spine, 'MQQ', [
    0.06,
    0.8 * half,
    0.5,
    1.5 * half,
    1,
    0,
    0.5,
    -1.5 * half,
    0,
    -0.7 * half,
  ]);
}

/** A full stroke: round where the brush lands, and split by the bristles where it lifts. */
function loaded(spine: Spine, width: number, random: Random): Steps {
  const half = width / 2;
  const [left, right] = [random.between(0.8, 1.05), random.between(0.8, 1.05)];
  // prettier-ignore
  return outlineOf(spine, 'MQLLQQ', [
    0.08, 0.85 * half, 0.5, 1.3 * half, left, 0.55 * half, 0.78, random.spread(0.25) * half,
    right, -0.5 * half, 0.5, -1.3 * half, 0.06, -0.85 * half, -0.1, 0, 0.08, 0.85 * half,
  ]);
}

/** Coordinates are whole numbers of these parts of a sample, which keeps an SVG short. */
const PARTS = 6;
const RIDGES_TO_A_PATH = 60;

function rounded({ letters, numbers }: Steps): Steps {
  const whole: number[] = [];
  for (const number of numbers) whole.push(Math.round(number * PARTS));
  return { letters, numbers: whole };
}

/** Strokes laid together, in samples: a path for each colour, and then the ridges that the paint stands up in. */
export class Pass {
  readonly #bodies = new Map<string, Path[]>();
  readonly #ridges: [lit: Path[], shaded: Path[]] = [[], []];
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  add(outline: Steps, colour: string): void {
    const bodies = this.#bodies.get(colour);
    if (bodies) bodies.push(rounded(outline));
    else this.#bodies.set(colour, [rounded(outline)]);
  }

  /** `gloss` is the chance that its ridge catches the light. Darks are painted thin. */
  load(spine: Spine, width: number, colour: string, gloss: number): void {
    const random = this.#random;
    this.add(loaded(spine, width, random), colour);
    // The side that faces the upper left.
    const sunward = spine[5] - spine[1] > spine[4] - spine[0] ? 1 : -1;
    const ridge = (aside: number): Steps =>
      rounded(dab(spine, random.between(0.4, 0.7) + 0.07 * width, aside * sunward * width));
    if (random.chance(gloss)) this.#ridges[0].push(ridge(random.between(0.15, 0.36)));
    if (random.chance(0.38)) this.#ridges[1].push(ridge(random.between(-0.46, -0.34)));
  }

  drawing(opacity?: number): Drawing {
    const ridges = (paths: Path[], colour: string, strength: number): Drawing =>
      Array.from({ length: Math.ceil(paths.length / RIDGES_TO_A_PATH) }, (_, index) =>
        filled(
          paths.slice(index * RIDGES_TO_A_PATH, (index + 1) * RIDGES_TO_A_PATH),
          colour,
          strength,
        ),
      );
    return placed(placing([0, 0], 1 / PARTS), [
      [...this.#bodies].map(([colour, paths]) => filled(paths, colour, opacity)),
      ridges(this.#ridges[1], '#1c1238', 0.17),
      ridges(this.#ridges[0], '#fff6dc', 0.22),
    ]);
  }
}
