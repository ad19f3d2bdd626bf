import type { Point } from '../../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import { polygon, rectangle } from '../../../scene/path.ts';
import { FELL } from '../lettering/fell.ts';
import { fitted, printed, setCentred, widthOf } from '../lettering/text.ts';
import { SHEET_WIDTH } from './frame.ts';
import type { Inks } from './inks.ts';

const WIDEST_TITLE = 720;
const [TOP, BOTTOM] = [7, 55];

/** The title, on a ribbon with folded, forked ends. */
export function drawCartouche(title: string, inks: Inks): Drawing {
  const type = fitted(title, { font: FELL.capitals, size: 41, tracking: 0.03 }, WIDEST_TITLE);
  const [middle, half] = [SHEET_WIDTH / 2, widthOf(title, type) / 2 + 34];
  const { cloth, trim, folds, title: lettering } = inks.ribbon;
  const tails = [-1, 1].map((side) => {
    const at = (out: number, y: number): Point => [middle + side * (half + out), y];
    const [top, bottom] = [TOP + 9, BOTTOM - 3];
    const tail = polygon([at(-6, top), at(52, top), at(36, 34), at(52, bottom), at(-6, bottom)]);
    return [filled(tail, folds), stroked(tail, inks.line, 1.2)];
  });
  const band = rectangle(middle - half, TOP, 2 * half, BOTTOM - TOP);
  return [
    tails,
    filled(band, cloth),
    stroked(band, inks.line, 1.4),
    stroked(rectangle(middle - half + 4, TOP + 4, 2 * half - 8, BOTTOM - TOP - 8), trim, 0.8),
    printed(setCentred(title, type, [middle, (TOP + BOTTOM) / 2 + type.size * 0.29]), lettering),
  ];
}
