import type { Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { standing, type Figure } from '../../../scene/figure.ts';
import { Pen } from '../../../scene/pen.ts';
import type { Palette } from '../../../styles/shared/palette/country.ts';
import { Easel } from '../../../symbols/kit/easel.ts';
import { Sketch } from '../../../symbols/kit/sketch.ts';
import type { ReefCanvas } from './chart.ts';
import { repainted } from './palette.ts';

export interface Pose {
  /** Names its stream of random numbers. */
  name: string;
  /** In cells: where its origin lies, and what 100 of its own units measure. */
  at: Point;
  span: number;
  colours?: Partial<Palette>;
  lamplit?: boolean;
}

/** In units: the span at which a pen's lines have their usual weight. */
const USUAL_SPAN = 11;
const UNBOUNDED: Box = { left: -999, right: 999, top: -999, bottom: 999 };
/** In drawing units: the paper left clear round a figure in ink. */
const HALO = 7;

/** Stands whatever is drawn with a pen on the chart. */
export function penned(
  { style }: ReefCanvas,
  { at, span, colours, lamplit }: Omit<Pose, 'name'>,
  draw: (pen: Pen) => void,
): Figure & { box: Box } {
  const paints = colours ? repainted(style, colours) : style;
  const pen = new Pen(lamplit ? paints.lamplit : paints);
  draw(pen);
  const scale = (span * CELL) / 100;
  if (!style.coloured) pen.halo(style.paper, HALO);
  return standing(pen, inUnits(at), scale);
}

/** The same for an easel, in the hand that the landmarks are drawn in. */
export function sketched(
  chart: ReefCanvas,
  pose: Pose,
  draw: (art: Easel) => void,
): Figure & { box: Box } {
  // Most of the change of size is made on the easel, where lines keep their weight.
  const zoom = (pose.span / (USUAL_SPAN * chart.k)) ** 0.75;
  return penned(chart, { ...pose, span: pose.span / zoom }, (pen) => {
    const sketch = new Sketch(pose.span > 13 * chart.k, chart.leeward);
    draw(new Easel(sketch, chart.map.theme, chart.random.fork(pose.name)).at(0, 0, zoom));
    sketch.finish(pen, UNBOUNDED);
  });
}
