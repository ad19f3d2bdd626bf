import type { Point } from '../../../geometry/point.ts';
import type { Figure } from '../../../scene/figure.ts';
import { LANDMARK_BOX } from '../../../symbols/landmarks/index.ts';
import { Easel } from '../../../symbols/kit/easel.ts';
import { Sketch } from '../../../symbols/kit/sketch.ts';
import { Stamps } from '../../../scene/stamps.ts';
import type { TownCanvas } from './canvas.ts';

export class TownStamps extends Stamps {
  readonly #canvas: TownCanvas;

  constructor(canvas: TownCanvas) {
    super(canvas.style, canvas.random);
    this.#canvas = canvas;
  }

  /** A stamp drawn with the landmarks' kit. */
  stand(name: string, at: Point, draw: (art: Easel) => void, lamplit: boolean = false): Figure {
    const { map, style } = this.#canvas;
    const paints = lamplit ? style.lamplit : style;
    return this.print(`town-${name}`, { at, scale: 1, paints }, (pen, random) => {
      const sketch = new Sketch(true);
      draw(new Easel(sketch, map.theme, random));
      sketch.finish(pen, LANDMARK_BOX);
    });
  }
}
