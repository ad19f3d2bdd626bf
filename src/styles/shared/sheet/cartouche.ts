import type { Point } from '../../../geometry/point.ts';
import { lit, shaded } from '../colour.ts';
import { fitted, setCentred, widthOf, type Typecase } from '../lettering/text.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { polygon, rectangle } from '../../../scene/path.ts';
import type { Style } from '../../../draw/style.ts';
import { SHEET_WIDTH } from './layout.ts';

const WIDEST_TITLE = 720;
const [TOP, BOTTOM] = [7, 55];

/** The title, on a ribbon with folded, forked ends. */
export function drawCartouche(title: string, style: Style, typecase: Typecase): string {
  const type = fitted(title, { face: 'capitals', size: 41, tracking: 0.03 }, WIDEST_TITLE);
  const [middle, half] = [SHEET_WIDTH / 2, widthOf(title, type) / 2 + 34];
  const cloth = style.coloured ? style.palette.border : style.paper;
  const [trim, lettering] = style.coloured
    ? [lit(style.palette.gold), '#fbf2d8']
    : [style.ink, style.ink];
  const tails = [-1, 1].map((side) => {
    const at = (out: number, y: number): Point => [middle + side * (half + out), y];
    const tail = polygon([
      at(-6, TOP + 9),
      at(52, TOP + 9),
      at(36, 34),
      at(52, BOTTOM - 3),
      at(-6, BOTTOM - 3),
    ]);
    return (
      filled(tail, style.coloured ? shaded(cloth, 0.8) : 'url(#hatch)') +
      stroked(tail, style.ink, 1.2)
    );
  });
  const band = rectangle(middle - half, TOP, 2 * half, BOTTOM - TOP);
  return (
    tails.join('') +
    filled(band, cloth) +
    stroked(band, style.ink, 1.4) +
    stroked(rectangle(middle - half + 4, TOP + 4, 2 * half - 8, BOTTOM - TOP - 8), trim, 0.8) +
    typecase.print(
      setCentred(title, type, [middle, (TOP + BOTTOM) / 2 + type.size * 0.29]),
      lettering,
    )
  );
}
