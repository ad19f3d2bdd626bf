import { spaced, type Point } from '../../geometry/point.ts';
import { filled, placed, stroked, type Drawing } from '../../output/drawing.ts';
import { ellipse, placing, polygon, rectangle, shifted, type Path } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import type { Panel, SheetContext } from '../shared/sheet/technique.ts';
import { titleLines } from '../shared/sheet/title.ts';
import { BLACK, inked, WHITE } from './paints.ts';
import { sketched, taper } from './pen.ts';

/** How far a panel's shadow falls, in sheet units. */
const DROP = 5;

/** The title in one colour, with so much room at each side, over whatever `draw` makes of that size. */
function panel(
  sheet: SheetContext,
  colour: string,
  side: number,
  draw: (width: number, height: number) => Drawing,
): Panel {
  const lines = titleLines(sheet, [colour, colour]);
  const [width, height] = [lines.width + 2 * side, lines.height + 19];
  const drawing = [draw(width, height), placed(placing([side, 11]), lines.drawing)];
  return { width: width + DROP, height: height + DROP, drawing };
}

function raised(path: Path): Drawing {
  const shadow = shifted(path, DROP, DROP);
  return [
    stroked([path, shadow], WHITE, 8),
    filled(shadow, BLACK),
    { path, fill: WHITE, stroke: BLACK, width: 2.4 },
  ];
}

/** A card, ruled by hand. */
export function card(sheet: SheetContext): Panel {
  return panel(sheet, BLACK, 20, (width, height) => [
    raised(rectangle(0, 0, width, height)),
    inked(
      sketched(
        pointList`0 0, ${width} 0, ${width} ${height}, 0 ${height}`,
        1.6,
        7,
        sheet.random.fork('card'),
      ),
    ),
  ]);
}

/** A slab of stone, chipped and cracked. */
export function tablet(sheet: SheetContext): Panel {
  const stream = sheet.random.fork('tablet');
  return panel(sheet, BLACK, 32, (width, height) => {
    const cut = (): number => stream.between(3, 16);
    const chip = (y: number, inward: number): Point[] => {
      const x = width * stream.between(0.15, 0.85);
      return pointList`${x - 7 * inward} ${y}, ${x} ${y + 6 * inward}, ${x + 4 * inward} ${y}`;
    };
    const edge = trace`M0 ${cut()}L${cut()} 0 ${chip(0, 1)} ${width - cut()} 0 ${width} ${cut()} ${width} ${height - cut()} ${width - cut()} ${height} ${chip(height, -1)} ${cut()} ${height} 0 ${height - cut()}Z`;
    const cracks = [0, width].flatMap((x) => {
      const [y, inward] = [height * stream.between(0.3, 0.7), x ? -1 : 1];
      const bend: Point = [x + 11 * inward, y + stream.spread(8)];
      return [
        taper([x, y], bend, 2.6, 1.3),
        taper(bend, [x + 22 * inward, y + stream.spread(10)], 1.3, 0.1),
      ];
    });
    return [raised(edge), inked(cracks)];
  });
}

/** A scroll, rolled at each end. */
export function scroll(sheet: SheetContext): Panel {
  const sag = sheet.random.fork('scroll').between(2, 6);
  return panel(sheet, BLACK, 38, (width, height) => {
    const [left, right, foot] = [14, width - 14, height - 4];
    const roll = (x: number): Drawing => [
      raised(trace`M${x} 3L${x + 17} 3 ${x + 17} ${height - 2}q-8.5 6 -17 0Z`),
      inked(spaced(10, height - 5, 15).map((y) => taper([x + 17, y], [x + 7, y + 1.5], 2, 0.1))),
      { path: ellipse(x + 8.5, 3, 8.5, 3.6), fill: WHITE, stroke: BLACK, width: 2 },
      filled(ellipse(x + 8.5, 3, 4, 1.5), BLACK),
    ];
    return [
      raised(
        trace`M${left} 4Q${width / 2} ${4 - sag} ${right} 4L${right} ${foot}Q${width / 2} ${foot + sag} ${left} ${foot}Z`,
      ),
      roll(0),
      roll(width - 17),
    ];
  });
}

/** White letters on a black pennant. */
export function pennant(sheet: SheetContext): Panel {
  const notch = sheet.random.fork('pennant').pick([-13, 13]);
  return panel(sheet, WHITE, 36, (width, height) => {
    const shape = (inset: number): Path => {
      const [corner, middle] = [Math.max(0, notch), Math.max(0, -notch)].map(
        (x) => x + 1.4 * inset,
      );
      const foot = height - inset;
      return polygon(
        pointList`${corner} ${inset}, ${width - corner} ${inset}, ${width - middle} ${height / 2}, ${width - corner} ${foot}, ${corner} ${foot}, ${middle} ${height / 2}`,
      );
    };
    return [stroked(shape(0), WHITE, 8), filled(shape(0), BLACK), stroked(shape(4.5), WHITE, 1.2)];
  });
}
