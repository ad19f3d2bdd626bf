import type { Drawing } from '../../../output/drawing.ts';
import { drawBadge, figuresOf } from '../lettering/badges.ts';
import { fitted, printed, setCentred, setLine, widthOf } from '../lettering/text.ts';
import { SHEET_WIDTH } from './frame.ts';
import type { SheetContext } from './technique.ts';

/** The band at the foot of the sheet, and what it leaves at each end and below. */
const BAND = { height: 39, side: 24, foot: 3 };
const LARGEST = 17;
const GUTTER = 12;

/** The key to the quest: numbered notes under the map. The players' version has the caption there. */
export function drawKey(sheet: SheetContext): Drawing {
  const { key } = sheet.scene;
  const { roman, italic, scale = 1 } = sheet.typefaces;
  const { lettering } = sheet.inks;
  const lining = figuresOf(sheet.typefaces, 0.58 / scale);
  const text = { font: roman, figures: [lining.font, lining.size] } as const;
  const across = SHEET_WIDTH - 2 * BAND.side;
  const top = sheet.layout.height - BAND.foot - BAND.height;
  if (typeof key === 'string') {
    const type = fitted(key, { font: italic, size: 21 * scale }, across);
    return printed(setCentred(key, type, [SHEET_WIDTH / 2, top + 24]), lettering);
  }
  // Each column is as wide as its longest note, and all have one size, or the short notes would shout.
  const [{ rows, leading, ems, size }] = [2, 3]
    .map((rows) => {
      const leading = BAND.height / rows;
      const ems = Array.from({ length: Math.ceil(key.length / rows) }, (_, column) =>
        Math.max(
          ...key
            .slice(column * rows, (column + 1) * rows)
            .map((note) => widthOf(note, { ...text, size: 1 })),
        ),
      );
      const room = across - ems.length * (leading + 3 + GUTTER) + GUTTER;
      const fitting = room / ems.reduce((sum, each) => sum + each);
      return { rows, leading, ems, size: Math.min(Math.min(LARGEST, leading) * scale, fitting) };
    })
    .sort((one, other) => other.size - one.size);
  const widths = ems.map((em) => leading + 3 + em * size);
  const spare = across - widths.reduce((sum, each) => sum + each);
  const gutter = Math.min(70, spare / Math.max(1, widths.length - 1));
  const first = BAND.side + (spare - gutter * (widths.length - 1)) / 2;
  return key.map((note, index) => {
    const before = widths.slice(0, Math.floor(index / rows));
    const x = before.reduce((sum, each) => sum + each + gutter, first);
    const y = top + ((index % rows) + 0.5) * leading;
    const start = [x + leading + 3, y + (0.29 * size) / scale] as const;
    return [
      drawBadge(sheet, index + 1, [x + leading / 2, y], 0.47 * leading),
      printed(setLine(note, { ...text, size }, start), lettering),
    ];
  });
}
