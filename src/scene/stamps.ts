import { moved, type Point } from '../geometry/point.ts';
import type { Random } from '../random/random.ts';
import type { Figure } from './figure.ts';
import { pair } from './path.ts';
import { Pen, type Light, type Paints } from './pen.ts';

export interface Placing {
  at: Point;
  scale: number;
  /** In radians. */
  angle?: number;
  /** In place of the usual ones. */
  paints?: Paints;
}

/** Symbols that are drawn once and printed many times. */
export class Stamps {
  readonly #symbols = new Map<string, { svg: string; lights: Light[] }>();
  readonly #paints: Paints;
  readonly #random: Random;

  constructor(paints: Paints, random: Random) {
    this.#paints = paints;
    this.#random = random;
  }

  /** `draw` is called only the first time that an id is met. */
  print(
    id: string,
    { at, scale, angle = 0, paints }: Placing,
    draw: (pen: Pen, random: Random) => void,
  ): Figure {
    let symbol = this.#symbols.get(id);
    if (!symbol) {
      const pen = new Pen(paints ?? this.#paints);
      draw(pen, this.#random.fork(id));
      symbol = { svg: `<g id="${id}">${pen.svg()}</g>`, lights: pen.lights };
      this.#symbols.set(id, symbol);
    }
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map(
      (part) => Math.round(part * scale * 100) / 100,
    );
    return {
      y: at[1],
      svg: `<use xlink:href="#${id}" transform="matrix(${cos} ${sin} ${-sin} ${cos} ${pair(at)})"/>`,
      lights: symbol.lights.map((light) => ({
        ...light,
        at: moved(at, light.at, scale),
        radius: light.radius * scale,
      })),
    };
  }

  defs(): string {
    return `<defs>${[...this.#symbols.values()].map(({ svg }) => svg).join('')}</defs>`;
  }
}
