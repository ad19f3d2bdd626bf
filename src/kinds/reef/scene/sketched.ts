import type { Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { standing, type BoxedFigure, type Subject } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import { SymbolDraft } from '../../../symbols/kit/symbol-draft.ts';
import { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import type { ReefContext } from './context.ts';

export interface Pose extends Subject {
  /** Names its stream of random numbers. */
  name: string;
  /** In cells: where its origin lies, and what 100 of its own units measure. */
  at: Point;
  span: number;
}

/** In units: the span at which a pen's lines have their usual weight. */
const USUAL_SPAN = 11;
const UNBOUNDED: Box = { left: -999, right: 999, top: -999, bottom: 999 };
/** In drawing units: the border that a figure wants. */
const HALO = 7;

/** Stands whatever is drawn with a pen on the chart. */
export function penned(
  { at, span, ...subject }: Omit<Pose, 'name'>,
  draw: (pen: Pen) => void,
): BoxedFigure {
  const pen = new Pen();
  draw(pen);
  const scale = (span * CELL) / 100;
  return standing(pen, inUnits(at), scale, { ...subject, margin: HALO });
}

/** The same for a pen, in the hand that the landmarks are drawn in. */
export function sketched(
  context: ReefContext,
  pose: Pose,
  draw: (art: SymbolPen) => void,
): BoxedFigure {
  // Most of the change of size is made on the given, where lines keep their weight.
  const zoom = (pose.span / (USUAL_SPAN * context.k)) ** 0.75;
  return penned({ ...pose, span: pose.span / zoom }, (pen) => {
    const draft = new SymbolDraft(pose.span > 13 * context.k, context.leeward);
    draw(new SymbolPen(draft, context.map.theme, context.random.fork(pose.name)).at(0, 0, zoom));
    draft.finish(pen, UNBOUNDED);
  });
}
