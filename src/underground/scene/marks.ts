import type { Point } from '../../geometry/point.ts';
import { pair, round, type Path } from '../../scene/path.ts';

/** For thousands of fine strokes: square ends and corners are several times quicker to rasterise than round ones. */
export function crisp(marks: string): string {
  return `<g stroke-linecap="butt" stroke-linejoin="bevel">${marks}</g>`;
}

/** A dot too small to need curves. */
export function speck([x, y]: Point, radius: number): Path {
  const [wide, tall] = [round(radius * 1.4), round(radius * 1.1)];
  return `M${pair([x - wide, y])}l${wide} -${tall} ${wide} ${tall} -${wide} ${tall}z`;
}
