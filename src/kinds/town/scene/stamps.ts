import type { Point } from '../../../geometry/point.ts';
import type { Figure } from '../../../scene/figure.ts';
import { Stamps } from '../../../scene/stamps.ts';
import { drawSymbol, type SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { LANDMARK_BOX } from '../../../symbols/landmarks/index.ts';
import type { Country } from '../../../themes/traits.ts';
import type { TownContext } from './context.ts';

export class TownStamps extends Stamps {
  readonly #theme: Country;

  constructor(context: TownContext) {
    super(context.random);
    this.#theme = context.map.theme;
  }

  /** A stamp drawn with the landmarks' kit. */
  stand(name: string, at: Point, draw: (art: SymbolPen) => void, lamplit: boolean = false): Figure {
    return this.print(
      `town-${name}`,
      { at, scale: 1, feature: 'building', lamplit },
      (pen, random) =>
        drawSymbol(pen, { theme: this.#theme, random, grand: true, box: LANDMARK_BOX }, draw),
    );
  }
}
