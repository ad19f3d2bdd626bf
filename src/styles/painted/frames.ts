import { grown, type Box } from '../../geometry/box.ts';
import { resampled, tangentAt } from '../../geometry/line.ts';
import { moved, type Point } from '../../geometry/point.ts';
import { filled, placed, stroked, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import {
  curve,
  ellipse,
  placing,
  polygon,
  rectangle,
  shifted,
  type Path,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { blend, lit, shaded } from '../shared/colour.ts';
import { boxOutline, inscribedMargin } from '../shared/sheet/margins.ts';
import type { Frame, Panel, SheetContext } from '../shared/sheet/technique.ts';
import { titleLines } from '../shared/sheet/title.ts';
import { leaf } from './ornaments.ts';

const CREAM = '#fbf2d8';

/** Clockwise from the upper left. */
function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

/** Points round a box, about `step` apart, each with the way inward. */
function walkRound(box: Box, step: number): { at: Point; inward: Point }[] {
  const corners = cornersOf(box);
  const line = resampled([...corners, corners[0]], step);
  return line.map((at, index) => {
    const [east, south] = tangentAt(line, index);
    return { at, inward: [-south, east] };
  });
}

/** The title on whatever `under` draws, which is given the whole panel's size. */
function titled(
  sheet: SheetContext,
  colours: readonly [string, string],
  [side, top]: Point,
  under: (width: number, height: number) => Drawing,
): Panel {
  const lines = titleLines(sheet, colours);
  const [width, height] = [lines.width + 2 * side, lines.height + 2 * top];
  return {
    width,
    height,
    drawing: [under(width, height), placed(placing([side, top]), lines.drawing)],
  };
}

function raised(path: Path, fill: string, line: string): Drawing {
  return [filled(shifted(path, 4, 3), '#0b0a18', 0.35), { path, fill, stroke: line, width: 1.2 }];
}

/** No frame: the paint stops where the brush ran dry, and the title is on a scroll. */
const BRUSHED: Frame = {
  border({ layout: { window }, inks, random }) {
    const stream = random.fork('brush');
    const [sweep, bristle] = [gradientNoise(stream, 170, 2), gradientNoise(stream, 11, 2)];
    const edge = (depth: number): Path =>
      polygon(
        walkRound(window, 5).map(({ at, inward }) =>
          moved(
            at,
            inward,
            Math.max(0.5, depth * (1 + 0.7 * sweep(...at) + 0.45 * bristle(at[0] + depth, at[1]))),
          ),
        ),
      );
    const outside = boxOutline(grown(window, 2));
    return [
      { path: [outside, edge(8)], fill: inks.paper, opacity: 0.4, evenOdd: true },
      { path: [outside, edge(3.5)], fill: inks.paper, evenOdd: true },
    ];
  },
  title(sheet) {
    const { inks, palette, random } = sheet;
    const sag = random.fork('scroll').between(2, 6);
    return titled(sheet, [shaded(palette.border, 0.5), inks.line], [34, 11], (width, height) => {
      const [right, foot] = [width - 14, height - 5];
      const paper = trace`M10 5Q${width / 2} ${5 - sag} ${right} 5L${right} ${foot}Q${width / 2} ${foot - sag} 10 ${foot}Z`;
      const roll = (x: number): Drawing => [
        raised(
          trace`M${x} 3Q${x + 7} -2 ${x + 14} 3L${x + 14} ${foot + 2}L${x} ${foot + 2}Z`,
          '#ead6a6',
          inks.line,
        ),
        filled(rectangle(x + 9, 3, 4.4, foot - 2), '#9a7644', 0.5),
        { path: ellipse(x + 7, foot + 2, 7, 3), fill: '#8a6638', stroke: inks.line, width: 1 },
      ];
      return [raised(paper, CREAM, inks.line), roll(1), roll(width - 19)];
    });
  },
};

/** A band of the country's colour, with a vine in the leaves of its season, and the title on a banner. */
const GARLANDED: Frame = {
  border(sheet) {
    const { layout, palette, inks, random } = sheet;
    const stream = random.fork('vine');
    const [pitch, plump] = [stream.between(17, 26), stream.between(0.4, 0.8)];
    const middle = grown(layout.window, 10);
    const stem = walkRound(middle, pitch).map(({ at, inward }, index) => {
      const side = index % 2 ? 1 : -1;
      return { at: moved(at, inward, 7 * side), root: moved(at, inward, 3.4 * side), inward, side };
    });
    const leaves = stem.map(({ root, inward: [east, south], side }) =>
      leaf(root, Math.atan2(-east, south) - side * stream.between(0.6, 0.9), 13, plump),
    );
    const berries = stem.map(({ root, inward, side }) =>
      ellipse(...moved(root, inward, -7.5 * side), 1.7),
    );
    const rosettes = cornersOf(middle).map((at) => [
      { path: rectangle(at[0] - 10, at[1] - 10, 20, 20), fill: palette.cloth, stroke: inks.line },
      filled(
        [0, 1, 2, 3, 4, 5, 6, 7].map((petal) => leaf(at, (petal * Math.PI) / 4, 9.5)),
        CREAM,
      ),
    ]);
    const band = [boxOutline(grown(layout.window, 20)), boxOutline(layout.window)];
    return [
      {
        path: band,
        fill: shaded(palette.border, 0.6),
        stroke: inks.line,
        width: 1.4,
        evenOdd: true,
      },
      { ends: 'flat', content: stroked(curve(stem.map(({ at }) => at)), palette.gold, 1.2) },
      filled(leaves, lit(blend(palette.leaf3, palette.gold, 0.3), 0.5)),
      filled(berries, CREAM),
      rosettes,
      inscribedMargin(sheet, palette.border),
    ];
  },
  title(sheet) {
    const { inks, palette } = sheet;
    return titled(sheet, [CREAM, lit(palette.gold, 1.5)], [50, 9], (width, height) => {
      const tail = (end: number, way: number): Path =>
        trace`M${end} 12L${end + way * 44} 10 ${end + way * 44} ${height} ${end} ${height - 2} ${end + way * 14} ${height / 2 + 5}Z`;
      return [
        raised([tail(0, 1), tail(width, -1)], shaded(palette.border, 1.2), inks.line),
        raised(rectangle(30, 0, width - 60, height - 3), palette.border, inks.line),
        stroked(rectangle(34, 4, width - 68, height - 11), palette.gold, 0.9),
      ];
    });
  },
};

/** A mitred moulding of wood and gilt, in the same light as the land, and the title on a brass plate. */
const MOULDED: Frame = {
  inks: ({ border }) => ({ paper: blend(border, '#17120f', 0.72), lettering: CREAM }),
  border({ layout: { window }, palette, inks, random }) {
    const stream = random.fork('moulding');
    const wood = shaded(stream.pick([palette.trunk, palette.border, palette.wood]), 0.5);
    const gilt = blend(palette.gold, '#a87c34', 0.5);
    /** `slope` is 1 where it falls away from the picture, and -1 where toward it. */
    const course = (from: number, to: number, colour: string, slope: number): Drawing => {
      const [inner, outer] = [from, to].map((out) => cornersOf(grown(window, out)));
      return [1, -0.6, -1, 0.6].map((facing, side) => {
        const next = (side + 1) % 4;
        const face = polygon([inner[side], inner[next], outer[next], outer[side]]);
        return filled(
          face,
          facing * slope > 0 ? lit(colour, facing * slope) : shaded(colour, -facing * slope),
        );
      });
    };
    const beads = walkRound(grown(window, 11), stream.between(9, 16)).map(({ at }) =>
      polygon([
        [at[0] - 2.6, at[1]],
        [at[0], at[1] - 2.6],
        [at[0] + 2.6, at[1]],
        [at[0], at[1] + 2.6],
      ]),
    );
    const { left, top, right, bottom } = window;
    return [
      filled(
        trace`M${left} ${top}L${right} ${top} ${right} ${top + 4} ${left + 7} ${top + 4} ${left + 7} ${bottom} ${left} ${bottom}Z`,
        '#0b0a18',
        0.35,
      ),
      course(0, 5, gilt, -1.3),
      course(5, 17, wood, -0.5),
      course(17, 21, gilt, 1.3),
      filled(beads, gilt),
      stroked(
        [0, 5, 17].map((out) => boxOutline(grown(window, out))),
        inks.line,
        0.7,
      ),
    ];
  },
  title(sheet) {
    const { inks, palette } = sheet;
    const brass = blend(palette.gold, '#f0dfae', 0.6);
    return titled(sheet, [inks.line, inks.line], [32, 10], (width, height) => {
      const plate = (by: number): Path => {
        const [right, foot] = [width - by - 4, height - by - 3];
        return trace`M${by + 12} ${by}L${right - 12} ${by}Q${right - 12} ${by + 12} ${right} ${by + 12}L${right} ${foot - 12}Q${right - 12} ${foot - 12} ${right - 12} ${foot}L${by + 12} ${foot}Q${by + 12} ${foot - 12} ${by} ${foot - 12}L${by} ${by + 12}Q${by + 12} ${by + 12} ${by + 12} ${by}Z`;
      };
      const screws = [14, width - 18].map((x) => ellipse(x, height / 2 - 1, 3));
      return [
        raised(plate(0), brass, inks.line),
        stroked([plate(4), screws], shaded(brass, 1.5), 1),
      ];
    });
  },
};

export const FRAMES = [BRUSHED, GARLANDED, MOULDED];
