import type { Point } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import { standing, type BoxedFigure, type Subject } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import { drawSymbol, type SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { scaleToSpan } from '../../../symbols/landmarks/index.ts';
import type { ReefContext } from './context.ts';

export interface Pose extends Subject {
  /** In cells: where its origin lies, and what 100 of its own units measure. */
  at: Point;
  span: number;
}

/** In units: the span at which a pen's lines have their usual weight. */
const USUAL_SPAN = 11;
/** In drawing units: the border that a figure wants. */
const MARGIN = 7;

/** Stands what a pen has drawn on the chart. */
export function posed(pen: Pen, { at, span, ...subject }: Pose): BoxedFigure {
  return standing(pen, inUnits(at), scaleToSpan(span), { ...subject, margin: MARGIN });
}

/** Draws a symbol with the kit, from the stream of random numbers that `id` names, and stands it on the chart. */
export function posedSymbol(
  { map, random, zoom, leeward }: ReefContext,
  id: string,
  pose: Pose,
  draw: (art: SymbolPen) => void,
): BoxedFigure {
  // Most of the change of size is made on the symbol's pen, where lines keep their weight.
  const size = (pose.span / (USUAL_SPAN * zoom)) ** 0.75;
  const setting = {
    theme: map.theme,
    random: random.fork(id),
    grand: pose.span > 13 * zoom,
    leeward,
  };
  const pen = new Pen();
  drawSymbol(pen, setting, (art) => draw(art.at(0, 0, size)));
  return posed(pen, { ...pose, span: pose.span / size });
}
