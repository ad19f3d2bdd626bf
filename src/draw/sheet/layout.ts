import { clamp, type Point } from '../../geometry/point.ts';
import { CELL } from '../field.ts';
import type { Box } from '../pen.ts';

/** The sheet is laid out at this width, whatever size it is rendered at. */
export const SHEET_WIDTH = 1600;
/** The title, key, scale and inscription live in the margins, so that they hide nothing. */
export const MARGIN = { side: 88, top: 64, bottom: 68 };
/** A map narrower or flatter than this is centred in its frame. */
const FRAME_HEIGHT = [540, 2160] as const;

export interface Layout {
  height: number;
  /** The space inside the margins, and the part of it that the map fills. */
  frame: Box;
  window: Box;
  /** Sheet units to a cell. */
  cell: number;
  /** Where a position in cells lies on the sheet. */
  onSheet(point: Point): Point;
  /** From drawing units to sheet units, and back. */
  toSheet(box: Box): Box;
  fromSheet(box: Box): Box;
}

export function layoutOf({ width, height }: { width: number; height: number }): Layout {
  const frameWidth = SHEET_WIDTH - 2 * MARGIN.side;
  const frameHeight = Math.round(clamp((frameWidth * height) / width, ...FRAME_HEIGHT));
  const cell = Math.min(frameWidth / width, frameHeight / height);
  const [left, top] = [
    (SHEET_WIDTH - width * cell) / 2,
    MARGIN.top + (frameHeight - height * cell) / 2,
  ];
  return {
    height: MARGIN.top + frameHeight + MARGIN.bottom,
    frame: {
      left: MARGIN.side,
      top: MARGIN.top,
      right: SHEET_WIDTH - MARGIN.side,
      bottom: MARGIN.top + frameHeight,
    },
    window: { left, top, right: left + width * cell, bottom: top + height * cell },
    cell,
    onSheet: ([x, y]) => [left + x * cell, top + y * cell],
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
