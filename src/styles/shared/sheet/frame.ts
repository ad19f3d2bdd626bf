import type { Box } from '../../../geometry/box.ts';
import { clamp } from '../../../geometry/point.ts';

// The walk imports this file in a browser, to find the map in its picture: keep it light.

/** The sheet is laid out at this width, whatever size it is rendered at. */
export const SHEET_WIDTH = 1600;
/** These leave a 4:3 map just over 85% of its sheet, in the same place in every style. */
const MARGIN = { side: 62, top: 22, bottom: 71 };
/** A map narrower or flatter than this is centred in its frame. */
const FRAME_HEIGHT = [540, 2160] as const;

export interface Framing {
  height: number;
  /** The space inside the margins, and the part of it that the map fills. */
  frame: Box;
  window: Box;
  /** Sheet units to a cell. */
  cell: number;
}

export function framingOf({ width, height }: { width: number; height: number }): Framing {
  const frameWidth = SHEET_WIDTH - 2 * MARGIN.side;
  const frameHeight = Math.round(clamp((frameWidth * height) / width, ...FRAME_HEIGHT));
  const cell = Math.min(frameWidth / width, frameHeight / height);
  const left = (SHEET_WIDTH - width * cell) / 2;
  const top = MARGIN.top + (frameHeight - height * cell) / 2;
  const bottom = MARGIN.top + frameHeight;
  return {
    height: bottom + MARGIN.bottom,
    frame: { left: MARGIN.side, top: MARGIN.top, right: SHEET_WIDTH - MARGIN.side, bottom },
    window: { left, top, right: left + width * cell, bottom: top + height * cell },
    cell,
  };
}
