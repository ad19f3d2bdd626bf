import type { Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { CELL } from '../../../scene/field.ts';
import { framingOf, type Framing } from './frame.ts';

export interface Layout extends Framing {
  /** Where a point in drawing units lies on the sheet. */
  onSheet(point: Point): Point;
  /** From drawing units to sheet units, and back. */
  toSheet(box: Box): Box;
  fromSheet(box: Box): Box;
}

export function layoutOf(size: { width: number; height: number }): Layout {
  const framing = framingOf(size);
  const { cell } = framing;
  const { left, top } = framing.window;
  return {
    ...framing,
    onSheet: ([x, y]) => [left + (x * cell) / CELL, top + (y * cell) / CELL],
    toSheet: (box) => mapped(box, cell / CELL, [left, top]),
    fromSheet: (box) => mapped(box, CELL / cell, [(-left * CELL) / cell, (-top * CELL) / cell]),
  };
}

function mapped({ left, top, right, bottom }: Box, scale: number, [x, y]: Point): Box {
  return {
    left: x + left * scale,
    top: y + top * scale,
    right: x + right * scale,
    bottom: y + bottom * scale,
  };
}
