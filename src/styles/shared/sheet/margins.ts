import { grown, type Box } from '../../../geometry/box.ts';
import { filled, placed, stroked, type Drawing } from '../../../output/drawing.ts';
import { placing, rectangle, type Path } from '../../../scene/path.ts';
import { figuresOf } from '../lettering/badges.ts';
import { printed, setCentred } from '../lettering/text.ts';
import { SHEET_WIDTH } from './frame.ts';
import { drawInscription } from './inscription.ts';
import type { Frame, SheetContext } from './technique.ts';
import { titleLines } from './title.ts';

/** The middle of the side margins' outer part, which a border 22 wide leaves free. */
export const OUTER_MARGIN = 21;

export function boxOutline({ left, top, right, bottom }: Box): Path {
  return rectangle(left, top, right - left, bottom - top);
}

/** The map's motto, down the left margin. A frame may call for it. */
export function inscribedMargin({ scene, layout, random }: SheetContext, colour: string): Drawing {
  const run = { x: OUTER_MARGIN, top: layout.frame.top + 8, bottom: layout.frame.bottom - 8 };
  return drawInscription(scene.inscription, [run], random.fork('hand').chance(0.6), colour);
}

/** The cells that the scale bar spans. */
export function scaleCells({ cell }: SheetContext['layout']): number {
  return [100, 40, 20, 10, 4].find((count) => count * cell <= 230) ?? 4;
}

/** Up the right margin, from its foot. */
export function scaleBar({ scene: { scale }, layout, inks, typefaces }: SheetContext): Drawing {
  const cells = scaleCells(layout);
  const length = cells * layout.cell;
  const figures = figuresOf(typefaces, 8.5);
  const words = { font: typefaces.italic, size: 15 * (typefaces.scale ?? 1) };
  const darkParts = [0, 2].map((quarter) => rectangle((quarter * length) / 4, 0, length / 4, 4));
  const most = String(Math.round(cells * scale.length * 100) / 100);
  const letters = [
    ...setCentred('0', figures, [0, 17]),
    ...setCentred(scale.unit, words, [length / 2, 17]),
    ...setCentred(most, figures, [length, 17]),
  ];
  const foot = [SHEET_WIDTH - OUTER_MARGIN - 9, layout.frame.bottom - 10] as const;
  return placed(placing(foot, 1, -Math.PI / 2), [
    filled(darkParts, inks.lettering),
    stroked(rectangle(0, 0, length, 4), inks.lettering, 0.9),
    printed(letters, inks.lettering),
  ]);
}

/** Two ruled lines, and the title on a slip of paper. */
export const RULED_FRAME: Frame = {
  border: ({ layout: { window }, inks }) => [
    stroked(boxOutline(window), inks.frame, 2),
    stroked(boxOutline(grown(window, 4.5)), inks.frame, 0.7),
  ],
  title(sheet) {
    const { paper, frame, lettering } = sheet.inks;
    const lines = titleLines(sheet, [lettering, lettering]);
    const [width, height] = [lines.width + 36, lines.height + 16];
    const slip = { path: rectangle(0, 0, width, height), fill: paper, stroke: frame, width: 1.4 };
    return { width, height, drawing: [slip, placed(placing([18, 8]), lines.drawing)] };
  },
};
