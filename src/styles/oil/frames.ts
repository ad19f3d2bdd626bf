import { grown, type Box } from '../../geometry/box.ts';
import { filled, gradient, placed, stroked, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import {
  curve,
  ellipse,
  placing,
  rectangle,
  segment,
  shifted,
  type Path,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { blend } from '../shared/colour.ts';
import { SHEET_WIDTH } from '../shared/sheet/frame.ts';
import { boxOutline } from '../shared/sheet/margins.ts';
import type { Frame, Panel, SheetContext } from '../shared/sheet/technique.ts';
import { titleLines } from '../shared/sheet/title.ts';
import { dab, Pass } from './brush.ts';
import { cornerPieces, GILT, moulding, running, type Finish } from './mouldings.ts';
import { CREAM, UMBER } from './pigments.ts';

const LINEN = '#d6c5a2';
const WOODS: readonly Finish[] = [
  ['#0d0705', '#35200f', '#a07448'],
  ['#100504', '#3f1a12', '#a86a4c'],
  ['#050405', '#1d1816', '#857668'],
];

/** All of the sheet outside a box. */
function outside({ layout }: SheetContext, box: Box, colour: string): Drawing {
  const path = [rectangle(-8, -8, SHEET_WIDTH + 16, layout.height + 16), boxOutline(box)];
  return { path, fill: colour, evenOdd: true };
}

/** The frame's own shadow on the paint, along the top and the left. */
function innerShadow({ left, top, right, bottom }: Box): Drawing {
  return [3, 6, 10].map((reach) =>
    filled(
      [rectangle(left, top, right - left, reach), rectangle(left, top, 0.7 * reach, bottom - top)],
      UMBER,
      0.17,
    ),
  );
}

/** A plate with hollowed corners, held by two screws. */
function plate(
  sheet: SheetContext,
  [top, middle, foot]: Finish,
  letters: string,
  rim: string,
): Panel {
  const lines = titleLines(sheet, [letters, letters]);
  const [width, height] = [lines.width + 62, lines.height + 14];
  const outline = (by: number): Path => {
    const [left, upper, right, lower, cut] = [by, by, width - by, height - by, 9];
    return trace`M${left + cut} ${upper}L${right - cut} ${upper}q0 ${cut} ${cut} ${cut}L${right} ${lower - cut}q${-cut} 0 ${-cut} ${cut}L${left + cut} ${lower}q0 ${-cut} ${-cut} ${-cut}L${left} ${upper + cut}q${cut} 0 ${cut} ${-cut}Z`;
  };
  const screws = [15, width - 15].map((x) => [
    { path: ellipse(x, height / 2, 3.6), fill: GILT[1], stroke: GILT[0], width: 0.8 },
    stroked(segment([x - 2.4, height / 2 + 1.4], [x + 2.4, height / 2 - 1.4]), GILT[0], 0.9),
  ]);
  const drawing = [
    filled(shifted(outline(0), 2, 3), UMBER, 0.55),
    {
      path: outline(0),
      fill: gradient('downward', [0, top], [0.45, middle], [1, foot]),
      stroke: rim,
      width: 1.2,
    },
    stroked(outline(3.5), rim, 0.7, 0.7),
    screws,
    placed(placing([31, 6]), lines.drawing),
  ];
  return { width, height, drawing };
}

/** Carved and gilded, on a gallery's wall. */
const GILDED: Frame = {
  inks: () => ({ lettering: CREAM }),
  border(sheet) {
    const random = sheet.random.fork('gilt');
    const sight = grown(sheet.layout.window, -3);
    const wall = random.pick(['#4a1518', '#17302a', '#1b2440', '#33202e']);
    const [ornament, pitch] = random.pick<[Path, number]>([
      [[dab([-6, 0, 0, -1.6, 7, -4], 3.6), dab([-6, 0, 0, 1.6, 7, 4], 3.6)], 11],
      [dab([-5, 4.5, 1, 1, 5, -4.5], 5), 8],
      [[ellipse(0, 0, 5.5, 3.6), ellipse(9, 0, 1.6, 3)], 18],
    ]);
    return [
      outside(sheet, sight, wall),
      [2, 5, 9].map((reach) =>
        stroked(
          shifted(boxOutline(grown(sight, 22)), reach / 2, reach / 2),
          '#000000',
          6 + reach,
          0.16,
        ),
      ),
      innerShadow(sight),
      moulding(
        sight,
        [
          [3.5, 1],
          [7, -1],
          [11, 1],
          [3.5, -1],
        ],
        GILT,
      ),
      running(grown(sight, 16), ornament, pitch, GILT),
      cornerPieces(grown(sight, 11), random),
    ];
  },
  title: (sheet) => plate(sheet, ['#f8e6a4', '#dcb659', '#b0832e'], '#2b1806', '#4a2e0c'),
};

/** Long, wandering lines of grain in the margins. */
function grainOf({ layout: { window, height } }: SheetContext, random: Random): Path {
  const line = (across: number, length: number, turned: boolean): Path => {
    const start = random.between(-200, length);
    const points = Array.from({ length: 5 }, (_, index): [number, number] => {
      const [along, aside] = [start + 110 * index, across + random.spread(1.6)];
      return turned ? [aside, along] : [along, aside];
    });
    return curve(points);
  };
  return Array.from({ length: 50 }, () => [
    line(random.between(0, window.left - 20), height, true),
    line(random.between(window.right + 20, SHEET_WIDTH), height, true),
    line(random.between(window.bottom + 20, height), SHEET_WIDTH, false),
  ]);
}

/** Dark wood with a rippled moulding, and a gilt slip next to the paint. */
const WOODEN: Frame = {
  inks: () => ({ lettering: '#ecd08a' }),
  border(sheet) {
    const random = sheet.random.fork('wood');
    const wood = random.pick(WOODS);
    const { window } = sheet.layout;
    return [
      outside(sheet, window, wood[1]),
      stroked(grainOf(sheet, random), wood[0], 1, 0.4),
      stroked(grainOf(sheet, random), wood[2], 0.8, 0.14),
      innerShadow(window),
      moulding(
        grown(window, 4),
        [
          [6, -1],
          [8, 1],
          [4, 1],
        ],
        wood,
      ),
      running(grown(window, 14), dab([0, -4, 1.2, 0, 0, 4], 3), random.between(6, 9), wood),
      moulding(grown(window, -1), [[5, 1]], GILT),
    ];
  },
  title: (sheet) => plate(sheet, ['#3a2616', '#1d120b', '#120a06'], '#f3d88e', '#c99b3e'),
};

/** No frame: the paint stops short on the linen, where the brush was tried. */
const UNFRAMED: Frame = {
  border(sheet) {
    const random = sheet.random.fork('linen');
    const { window, height } = sheet.layout;
    const { left, top, right, bottom } = window;
    const ragged: Path[] = [];
    for (let x = left - 20; x < right; x += random.between(10, 34))
      for (const y of [top, bottom])
        ragged.push(
          dab(
            [x, y + random.spread(2), x + 30, y + random.spread(3), x + 60, y + random.spread(2)],
            random.between(2, 9),
          ),
        );
    for (let y = top; y < bottom; y += random.between(2, 9))
      for (const [x, inward] of [
        [left, 1],
        [right, -1],
      ])
        ragged.push(
          dab(
            [
              x - 12 * inward,
              y,
              x,
              y + random.spread(2),
              x + inward * random.between(1, 11),
              y + random.spread(4),
            ],
            random.between(3, 9),
          ),
        );
    const threads: Path[] = [];
    for (let y = 0; y < height; y += random.between(2.5, 4.5))
      threads.push(
        y < top || y > bottom
          ? segment([0, y], [SHEET_WIDTH, y])
          : [segment([0, y], [left, y]), segment([right, y], [SHEET_WIDTH, y])],
      );
    for (let x = 0; x < SHEET_WIDTH; x += random.between(2.5, 4.5))
      threads.push(
        x < left || x > right
          ? segment([x, 0], [x, height])
          : [segment([x, 0], [x, top]), segment([x, bottom], [x, height])],
      );
    const trials = new Pass(random);
    const { deeps, water, leaf, ground, roof, gold } = sheet.palette;
    const first = random.between(0.1, 0.6) * height;
    [deeps, water, leaf, ground, gold, roof].forEach((colour, index) => {
      const [x, y] = [9 + random.spread(2), (first + 24 * index) / 2.5];
      trials.load([x - 4, y + 3, x + 1, y + random.spread(1), x + 8, y - 3], 6, colour, 1);
    });
    const tacks = Array.from({ length: Math.floor(height / 130) }, (_, index) =>
      [6, SHEET_WIDTH - 6].map((x) =>
        ellipse(x + random.spread(1), 70 + 130 * index + random.spread(8), 3.4),
      ),
    );
    return [
      outside(sheet, window, LINEN),
      filled(ragged, LINEN),
      { ends: 'flat', content: stroked(threads, '#6f5a38', 0.9, 0.2) },
      placed(placing([0, 0], 2.5), trials.drawing()),
      { path: tacks, fill: '#4b4038', stroke: '#8d6a44', width: 1.2 },
    ];
  },
  title(sheet) {
    const random = sheet.random.fork('patch');
    const lines = titleLines(sheet, ['#7c1f14', UMBER]);
    const [width, height] = [lines.width + 56, lines.height + 18];
    const patch = new Pass(random);
    for (let y = 8; y < height - 3; y += 7) {
      const [from, to] = random.shuffled([random.between(0, 12), width - random.between(0, 12)]);
      patch.load(
        [from, y + random.spread(2), width / 2, y + random.spread(2), to, y + random.spread(2)],
        16,
        blend(CREAM, '#e9c987', random.between(0, 0.5)),
        1,
      );
    }
    const drawing = [
      filled(rectangle(24, 6, width - 48, height - 12), CREAM),
      patch.drawing(),
      placed(placing([28, 8]), lines.drawing),
    ];
    return { width, height, drawing };
  },
};

export const FRAMES = [GILDED, GILDED, WOODEN, UNFRAMED];
