import { boxAround, contains, grown, type Box } from '../../geometry/box.ts';
import { clipped, placed, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import { placing, polygon, rectangle, type Matrix } from '../../scene/path.ts';
import { SHEET_WIDTH } from '../shared/sheet/frame.ts';
import { boxOutline } from '../shared/sheet/margins.ts';
import type { Frame, Panel, SheetContext } from '../shared/sheet/technique.ts';
import { titleLines } from '../shared/sheet/title.ts';
import { BORDER, cornerOf, guilloche, meander, waveScroll, type Pattern } from './borders.ts';
import { STONES } from './colours.ts';
import { drawInlay, type Inlay, type Motif } from './inlay.ts';

const { basalt, marble, porphyry, terracotta, lapis, serpentine, ochre } = STONES;
const PAIRS = [
  [porphyry, ochre],
  [lapis, terracotta],
  [porphyry, lapis],
  [serpentine, terracotta],
  [lapis, ochre],
] as const;

/** The two coloured stones of a sheet's ornament, the darker first. */
export function accentsOf({ random }: SheetContext): readonly [string, string] {
  return random.fork('accents').pick(PAIRS);
}

function stamped(content: Drawing, matrices: readonly Matrix[]): Drawing {
  return matrices.map((matrix) => ({ content, matrix, repeated: true }));
}

/** A strip along each side of a box, between its corners, with the strip's foot inward. */
function sidesOf(
  box: Box,
  corner: number,
  stripOf: (length: number) => Inlay,
  random: Random,
): Drawing {
  const { left, top, right, bottom } = box;
  const strip = (length: number): Drawing => drawInlay(stripOf(length - 2 * corner), random);
  return [
    stamped(strip(right - left), [
      placing([left + corner, top]),
      placing([right - corner, bottom], 1, Math.PI),
    ]),
    stamped(strip(bottom - top), [
      placing([right, top + corner], 1, Math.PI / 2),
      placing([left, bottom - corner], 1, -Math.PI / 2),
    ]),
  ];
}

/** The plain floor outside the border, in large stones, with joints faint enough to read the key on. */
function surround({ layout, inks }: SheetContext, border: Box, random: Random): Drawing {
  const [side, scale] = [56, 1.4];
  const inlay = { width: side, height: side, size: 7, ground: () => inks.paper, grout: 0.2 };
  const matrices: Matrix[] = [];
  const pitch = side * scale;
  for (let y = layout.height - pitch / 2; y > -pitch / 2; y -= pitch)
    for (let x = 0; x < SHEET_WIDTH + pitch / 2; x += pitch)
      if (!contains(border, boxAround([x, y], pitch / 2)))
        matrices.push(placing([x, y], scale, (random.int(0, 3) * Math.PI) / 2));
  const patch = placed(
    placing([-side / 2, -side / 2]),
    drawInlay({ ...inlay, variety: 0.45 }, random),
  );
  const sheet = rectangle(-8, -8, SHEET_WIDTH + 16, layout.height + 16);
  return clipped([sheet, boxOutline(border)], stamped(patch, matrices));
}

function bordered(pattern: Pattern): Frame['border'] {
  return (sheet) => {
    const { window } = sheet.layout;
    const [random, stones] = [sheet.random.fork('border'), accentsOf(sheet)];
    const box = { ...grown(window, 23), top: window.top - 22, bottom: window.bottom + BORDER };
    const corners = [box.left, box.right - BORDER].flatMap((x) =>
      [box.top, box.bottom - BORDER].map((y) => placing([x, y])),
    );
    return [
      surround(sheet, box, random),
      sidesOf(box, BORDER, (length) => pattern(length, stones), random),
      stamped(drawInlay(cornerOf(stones), random), corners),
    ];
  };
}

/** The tabula ansata: a tablet with a dovetail handle at each end. */
function tablet(sheet: SheetContext, isDark: boolean): Panel {
  const [stone, other] = accentsOf(sheet);
  const lines = titleLines(sheet, isDark ? ['#f8dc86', marble] : [basalt, stone]);
  const handle = 34;
  const [width, height] = [
    Math.round(lines.width) + 2 * handle + 42,
    Math.round(lines.height) + 26,
  ];
  const inset = (by: number, each: string): Motif => [
    rectangle(handle + by, by, width - 2 * (handle + by), height - 2 * by),
    each,
  ];
  const handles = (by: number, each: string): Motif[] =>
    [1, -1].map((way) => {
      const [end, root] = [by, handle + 2].map((x) => (way > 0 ? x : width - x));
      const [wide, narrow] = [0.44 * height - 1.7 * by, 0.15 * height - 1.1 * by];
      const corners = [
        [end, -wide],
        [root, -narrow],
        [root, narrow],
        [end, wide],
      ];
      return [polygon(corners.map(([x, y]) => [x, height / 2 + y])), each];
    });
  const motifs = [
    ...handles(0, basalt),
    ...handles(3.8, other),
    inset(0, basalt),
    inset(3.8, isDark ? STONES.gold : stone),
    inset(7.6, isDark ? stone : marble),
  ];
  const inlay = { width, height, size: 3.8, motifs, grout: 0.3, variety: 0.6 };
  const drawing = [
    drawInlay(inlay, sheet.random.fork('tablet')),
    placed(placing([handle + 21, 14]), lines.drawing),
  ];
  return { width, height, drawing };
}

export const FRAMES: readonly Frame[] = [
  { border: bordered(guilloche), title: (sheet) => tablet(sheet, false) },
  {
    inks: () => ({ paper: '#332a27', lettering: marble }),
    border: bordered(guilloche),
    title: (sheet) => tablet(sheet, true),
  },
  {
    inks: () => ({ paper: '#6f2a20', lettering: marble }),
    border: bordered(waveScroll),
    title: (sheet) => tablet(sheet, false),
  },
  { border: bordered(meander), title: (sheet) => tablet(sheet, true) },
  // A panel lifted and set in plaster, with only a row of teeth round it.
  {
    inks: () => ({ paper: '#ddd3c0' }),
    border: ({ layout, random }) =>
      sidesOf(
        grown(layout.window, 10),
        0,
        (width) => ({
          width,
          height: 10,
          size: 5,
          ground: (column, row) => (row === 1 && column % 2 ? marble : basalt),
        }),
        random.fork('border'),
      ),
    title: (sheet) => tablet(sheet, false),
  },
];
