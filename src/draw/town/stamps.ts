import { moved, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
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
  stamp(name: string, at: Point, scale: number, draw: (random: Random) => Pen): Figure {
    const id = `town-${name}`;
    let symbol = this.#symbols.get(id);
    if (!symbol) {
      const pen = draw(this.#canvas.random.fork(id));
      symbol = { svg: `<g id="${id}">${pen.svg()}</g>`, lights: pen.lights };
      this.#symbols.set(id, symbol);
    }
    return {
      y: at[1],
      svg: `<use href="#${id}" transform="translate(${pair(at)}) scale(${scale.toFixed(2)})"/>`,
      lights: symbol.lights.map((light) => ({ ...light, at: moved(at, light.at, scale) })),
    };
  }

  /** A stamp drawn with the landmarks' kit. */
  stand(name: string, at: Point, draw: (art: Easel) => void, lamplit: boolean = false): Figure {
    const { map, style } = this.#canvas;
    return this.stamp(name, at, 1, (random) => {
      const [pen, sketch] = [new Pen(lamplit ? style.lamplit : style), new Sketch(true)];
      draw(new Easel(sketch, map.theme, random));
      sketch.finish(pen, LANDMARK_BOX);
      return pen;
    });
  }

  defs(): string {
    return `<defs>${[...this.#symbols.values()].map(({ svg }) => svg).join('')}</defs>`;
  }
}
