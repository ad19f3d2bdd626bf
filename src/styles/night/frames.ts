import { grown } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { filled, placed, stroked, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import {
  diamond,
  ellipse,
  placing,
  polyline,
  rectangle,
  segment,
  type Path,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { boxOutline, inscribedMargin } from '../shared/sheet/margins.ts';
import type { Frame, Panel, SheetContext } from '../shared/sheet/technique.ts';
import { titleLines } from '../shared/sheet/title.ts';
import { BLACK, GOLD, SILVER } from './moonlight.ts';
import { moon, star } from './ornaments.ts';

/** The title in gold over whatever `under` draws, with `side` units for it at each end. */
function titled(
  sheet: SheetContext,
  side: number,
  under: (width: number, height: number) => Drawing,
): Panel {
  const lines = titleLines(sheet, [GOLD, SILVER]);
  const [width, height] = [lines.width + 2 * side, lines.height + 18];
  return {
    width,
    height,
    drawing: [under(width, height), placed(placing([side, 9]), lines.drawing)],
  };
}

/** A month of moons down each side, between gold rules. */
const LUNAR: Frame = {
  border({ layout: { window }, random }) {
    const stream = random.fork('moons');
    const { left, top, right, bottom } = window;
    const count = 2 * Math.max(1, Math.round((bottom - top) / stream.between(70, 130))) + 1;
    const spots = [left - 12, right + 12].flatMap((x) =>
      Array.from({ length: count }, (_, night) => {
        const age = (night + 0.5) / count;
        return { at: [x, top + age * (bottom - top)] as Point, age };
      }),
    );
    const pitch = (bottom - top) / count;
    return [
      stroked(boxOutline(window), GOLD, 1.6),
      stroked(rectangle(left - 24, top - 7, right - left + 48, bottom - top + 14), GOLD, 0.7),
      filled(
        spots.map(({ at }) => ellipse(...at, 8)),
        '#243468',
      ),
      filled(
        spots.map(({ at, age }) => moon(at, 8, age)),
        SILVER,
      ),
      filled(
        spots.map(({ at: [x, y] }) => (y + pitch > bottom ? [] : star([x, y + pitch / 2], 4.5))),
        GOLD,
      ),
    ];
  },
  title: (sheet) =>
    titled(sheet, 52, (width, height) => {
      const [middle, end] = [height / 2, 0.62 * height];
      const tablet = trace`M${end} 1L${width - end} 1Q${width - 12} 1 ${width} ${middle}Q${width - 12} ${height - 1} ${width - end} ${height - 1}L${end} ${height - 1}Q12 ${height - 1} 0 ${middle}Q12 1 ${end} 1Z`;
      return [
        { path: tablet, fill: sheet.inks.paper, stroke: GOLD, width: 1.4 },
        filled([moon([31, middle], 13, 0.84), moon([width - 31, middle], 13, 0.16)], SILVER),
      ];
    }),
};

/** Figures of stars, one after another from `from` to `to`, as their lines and their stars. */
function constellations(
  random: Random,
  from: number,
  to: number,
  spotAt: (along: number) => Point,
): Path[] {
  const [lines, stars]: Path[][] = [[], []];
  for (let along = from; along < to - 150; along += random.between(30, 70)) {
    const points = Array.from({ length: random.int(3, 6) }, () =>
      spotAt((along += random.between(8, 25))),
    );
    lines.push(polyline(points), random.chance(0.6) ? segment(points[0], points[2]) : []);
    stars.push(points.map((at) => star(at, 3 + 5 * random.next() ** 3, 4, 0.32)));
  }
  return [lines, stars];
}

/** The margins are a chart of the sky, and the land lies in a graduated silver rule. */
const CELESTIAL: Frame = {
  border({ layout: { window, frame }, random }) {
    const stream = random.fork('stars');
    const [lines, stars] = [0, 1].map((): Path[] => []);
    // The right margin's outer part holds the compass and the scale.
    for (const [x, reach] of [
      [frame.left - 34, 21],
      [frame.right + 17, 6],
    ]) {
      const figures = constellations(stream, frame.top, frame.bottom, (y) => [
        x + stream.spread(reach),
        y,
      ]);
      lines.push(figures[0]);
      stars.push(figures[1]);
      for (let y = frame.top; y < frame.bottom; y += stream.between(2, 16))
        stars.push(diamond(x + stream.spread(reach + 4), y, stream.between(0.4, 1.1)));
    }
    const degree = stream.between(9, 22);
    return [
      stroked(lines, SILVER, 0.6, 0.6),
      filled(stars, GOLD),
      stroked([boxOutline(window), boxOutline(grown(window, 5))], SILVER, 0.7),
      {
        ends: 'flat',
        content: stroked(boxOutline(grown(window, 2.5)), SILVER, 2.4, 0.8, [degree, degree]),
      },
    ];
  },
  title: (sheet) =>
    titled(sheet, 30, (width, height) => [
      {
        path: rectangle(6, 4, width - 12, height - 8),
        fill: sheet.inks.paper,
        stroke: SILVER,
        width: 0.8,
      },
      filled(
        [6, width - 6].flatMap((x) => [4, height - 4].map((y) => star([x, y], 8))),
        GOLD,
      ),
    ]),
};

/** No frame: the land sinks into the dark, and the title lies on a bank of cloud. */
const UNFRAMED: Frame = {
  border(sheet) {
    const { window } = sheet.layout;
    const dusk = [3, 6, 10, 15].map((depth) => ({
      path: [boxOutline(grown(window, 1)), boxOutline(grown(window, -depth))],
      fill: sheet.inks.paper,
      opacity: 1.6 / depth,
      evenOdd: true,
    }));
    return [dusk, inscribedMargin(sheet, '#a88a48')];
  },
  title: (sheet) =>
    titled(sheet, 50, (width, height) => {
      const stream = sheet.random.fork('cloud');
      const deep = height / 4;
      const bars = [0, 1, 2, 3].map((bar) => {
        const [west, east] = [0, 1].map(
          (end) => deep / 2 + ((bar + end) % 2 ? 24 : 0) + stream.between(0, 10),
        );
        return segment([west, (bar + 0.5) * deep], [width - east, (bar + 0.5) * deep]);
      });
      return [stroked(bars, GOLD, deep + 2.4, 0.9), stroked(bars, BLACK, deep + 0.6)];
    }),
};

export const FRAMES = [LUNAR, CELESTIAL, UNFRAMED];
