import type { Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import { pair } from './path.ts';
import type { Light, Pen } from './pen.ts';

/** Something that stands up from the map. Figures are drawn from north to south, so the nearer hides the further. */
export interface Figure {
  y: number;
  svg: string;
  lights: Light[];
  /** The room it takes, where a label must respect it. */
  box?: Box;
  /** True if it stands in a pit. */
  sunken?: boolean;
}

/** Stands what a pen has drawn about its origin at a spot on the map. */
export function standing(pen: Pen, at: Point, scale: number): Figure & { box: Box } {
  const placed = ([x, y]: Point): Point => [at[0] + x * scale, at[1] + y * scale];
  const bounds = pen.bounds();
  const [[left, top], [right, bottom]] = [
    placed([bounds.left, bounds.top]),
    placed([bounds.right, bounds.bottom]),
  ];
  return {
    y: at[1],
    svg: `<g transform="translate(${pair(at)}) scale(${scale.toFixed(3)})">${pen.svg()}</g>`,
    lights: pen.lights.map((light) => ({
      ...light,
      at: placed(light.at),
      radius: light.radius * scale,
    })),
    box: { left, top, right, bottom },
  };
}
