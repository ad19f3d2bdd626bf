import type { Point } from '../../geometry/point.ts';
import type { Figure } from '../figure.ts';
import { LANDMARK_BOX } from '../landmarks/index.ts';
import { Easel } from '../landmarks/kit/easel.ts';
import { Sketch } from '../landmarks/kit/sketch.ts';
import { pair } from '../path.ts';
import { Pen, type Light } from '../pen.ts';
import type { TownCanvas } from './canvas.ts';

/** Small things that recur, each drawn once and then stamped. */
export class Stamps {
  readonly #canvas: TownCanvas;
  readonly #symbols = new Map<string, { svg: string; lights: Light[] }>();

  constructor(canvas: TownCanvas) {
    this.#canvas = canvas;
  }

  /** `draw` is called only the first time that a name is met. */
  stand(name: string, at: Point, draw: (art: Easel) => void, lamplit: boolean = false): Figure {
    const id = `town-${name}`;
    let symbol = this.#symbols.get(id);
    if (!symbol) {
      const { map, style, random } = this.#canvas;
      const [pen, sketch] = [new Pen(lamplit ? style.lamplit : style), new Sketch(true)];
      draw(new Easel(sketch, map.theme, random.fork(id)));
      sketch.finish(pen, LANDMARK_BOX);
      symbol = { svg: `<g id="${id}">${pen.svg()}</g>`, lights: pen.lights };
      this.#symbols.set(id, symbol);
    }
    return {
      y: at[1],
      svg: `<use href="#${id}" transform="translate(${pair(at)})"/>`,
      lights: symbol.lights.map((light) => ({
        ...light,
        at: [at[0] + light.at[0], at[1] + light.at[1]],
      })),
    };
  }

  defs(): string {
    return `<defs>${[...this.#symbols.values()].map(({ svg }) => svg).join('')}</defs>`;
  }
}
