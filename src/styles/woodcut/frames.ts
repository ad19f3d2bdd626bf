import { grown, type Box } from '../../geometry/box.ts';
import { clipped, filled, stroked, type Drawing } from '../../output/drawing.ts';
import { ellipse, polygon, rectangle, type Path } from '../../scene/path.ts';
import { boxOutline, inscribedMargin } from '../shared/sheet/margins.ts';
import type { Frame, SheetContext } from '../shared/sheet/technique.ts';
import { inksOfSheet } from './inks.ts';
import { keyLine, roundedBox } from './knife.ts';
import { card, plainSlip, tallSlips } from './titles.ts';

/** The land cut to round or notched corners, and a key line that has slipped a little from it. */
function keyBorder(sheet: SheetContext, width: number): Drawing {
  const { paper, key } = inksOfSheet(sheet);
  const { window } = sheet.layout;
  const random = sheet.random.fork('corners');
  const [radius, isNotched] = [random.between(16, 28), random.chance(0.5)];
  const { left, top, right, bottom } = window;
  const inked = roundedBox({ left: left + 2.5, top, right, bottom: bottom - 2 }, radius, isNotched);
  return [
    { path: [boxOutline(grown(window, 2)), inked], fill: paper, evenOdd: true },
    filled(keyLine(roundedBox(window, radius, isNotched), width, true), key),
  ];
}

/** Each is one repeat of a textile's pattern, about a point, for a band so wide. */
const PATTERNS: readonly ((x: number, y: number, size: number) => Path)[] = [
  // Linked rings
  (x, y, size) => [ellipse(x, y, size / 2), ellipse(x, y + size / 2, size / 2)],
  // Nested lozenges
  (x, y, size) =>
    [0.5, 0.27].map((share) => {
      const reach = share * size;
      return polygon([
        [x - reach, y],
        [x, y - reach],
        [x + reach, y],
        [x, y + reach],
      ]);
    }),
  // Well frames
  (x, y, size) =>
    [0.36, 0.14].map((half) =>
      rectangle(x - half * size, y - half * size, 2 * half * size, 2 * half * size),
    ),
];

/** A band of patterned cloth down each side, as on a mounted print. */
function mounting(sheet: SheetContext): Drawing {
  const { key, blue, red, green, yellow } = inksOfSheet(sheet);
  const { left, top, right, bottom } = sheet.layout.window;
  const random = sheet.random.fork('mounting');
  const [pattern, ink] = [random.pick(PATTERNS), random.pick([blue, red, green])];
  const size = 17;
  return [left - size - 5, right + 5].map((x) => {
    const band: Box = { left: x, top, right: x + size, bottom };
    const repeats = Array.from({ length: Math.ceil((bottom - top) / size) + 1 }, (_, index) =>
      pattern(x + size / 2, top + index * size, size),
    );
    return [
      filled(boxOutline(band), ink.deep),
      clipped(boxOutline(band), stroked(repeats, yellow.thin, 1.1)),
      filled(keyLine(boxOutline(band), 1.3), key),
    ];
  });
}

export const FRAMES: readonly Frame[] = [
  { border: (sheet) => keyBorder(sheet, 2.6), title: tallSlips },
  { border: (sheet) => [keyBorder(sheet, 2), mounting(sheet)], title: card },
  {
    border: (sheet) => [keyBorder(sheet, 3.6), inscribedMargin(sheet, inksOfSheet(sheet).key)],
    title: card,
  },
  {
    border: () => [],
    title: (sheet) => sheet.random.fork('panel').pick([plainSlip, tallSlips])(sheet),
  },
];
