import type { Point } from '../geometry/point.ts';
import type { Random } from '../random/random.ts';
import { lightsOf, type Figure, type Subject } from './figure.ts';
import { group } from './marks.ts';
import { placing } from './path.ts';
import { Pen } from './pen.ts';

interface Placing extends Subject {
  at: Point;
  scale: number;
  /** In radians. */
  angle?: number;
}

/** Symbols that are drawn once and printed many times. */
export class Stamps {
  readonly #symbols = new Map<string, Pen>();
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** `draw` is called only the first time that an id is met, so an id must always have one subject. */
  print(
    id: string,
    { at, scale, angle, ...subject }: Placing,
    draw: (pen: Pen, random: Random) => void,
  ): Figure {
    let pen = this.#symbols.get(id);
    if (!pen) {
      this.#symbols.set(id, (pen = new Pen()));
      draw(pen, this.#random.fork(id));
    }
    const matrix = placing(at, scale, angle);
    return {
      y: at[1],
      marks: group({ name: id, ...subject, matrix, repeated: true }, pen.marks),
      lights: lightsOf(pen, at, scale),
    };
  }
}
