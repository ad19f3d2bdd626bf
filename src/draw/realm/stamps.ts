import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Figure } from '../figure.ts';
import { pair } from '../path.ts';
import { Pen, type Light, type Paints } from '../pen.ts';

/** Symbols that are drawn once and printed many times. */
export class Stamps {
  readonly #symbols = new Map<string, { svg: string; lights: Light[] }>();
  readonly #paints: Paints;
  readonly #random: Random;

  constructor(paints: Paints, random: Random) {
    this.#paints = paints;
    this.#random = random;
  }

  /** Stands the symbol of this name at a spot. `draw` is called only the first time. */
  print(id: string, at: Point, scale: number, draw: (pen: Pen, random: Random) => void): Figure {
    let symbol = this.#symbols.get(id);
    if (!symbol) {
      const pen = new Pen(this.#paints);
      draw(pen, this.#random.fork(id));
      symbol = { svg: `<g id="${id}">${pen.svg()}</g>`, lights: pen.lights };
      this.#symbols.set(id, symbol);
    }
    const size = scale.toFixed(2);
    return {
      y: at[1],
      svg: `<use href="#${id}" transform="matrix(${size} 0 0 ${size} ${pair(at)})"/>`,
      lights: symbol.lights.map(({ at: [x, y], radius, source }) => ({
        at: [at[0] + x * scale, at[1] + y * scale],
        radius: radius * scale,
        source,
      })),
    };
  }

  defs(): string {
    return [...this.#symbols.values()].map(({ svg }) => svg).join('');
  }
}
