import { grown, type Box } from '../../../geometry/box.ts';
import { filled, placed, stroked, type Drawing } from '../../../output/drawing.ts';
import { diamond, ellipse, placing, rectangle, segment, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { boxOutline } from '../../shared/sheet/margins.ts';
import type { SheetContext } from '../../shared/sheet/technique.ts';
import { INK, PAPER, PIGMENTS } from '../pigments.ts';
import { carved, washed } from './carving.ts';

const { vermilion, carmine, gamboge, verdigris, azurite } = PIGMENTS;

/** Draws along each side in turn, clockwise: x runs along it from its corner, and -y is outward. */
function alongSides({ left, top, right, bottom }: Box, draw: (length: number) => Drawing): Drawing {
  const corners = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ] as const;
  return corners.map((corner, side) =>
    placed(placing(corner, 1, (side * Math.PI) / 2), draw(side % 2 ? bottom - top : right - left)),
  );
}

/** So many equal parts of a length as come nearest to `pitch`. */
function repeated(
  length: number,
  pitch: number,
  draw: (x: number, width: number, index: number) => Path,
): Path {
  const count = Math.max(1, Math.round(length / pitch));
  return Array.from({ length: count }, (_, index) =>
    draw((index * length) / count, length / count, index),
  );
}

function band(window: Box, from: number, to: number, colour: string): Drawing {
  return {
    path: [from, to].map((out) => boxOutline(grown(window, out))),
    fill: colour,
    evenOdd: true,
  };
}

function rules(window: Box, ...lines: (readonly [out: number, width: number])[]): Drawing {
  return {
    ends: 'square',
    content: lines.map(([out, width]) => stroked(boxOutline(grown(window, out)), INK, width)),
  };
}

/** A neat line divided into degrees and their parts, within a band of yellow. */
export function graduated({ layout: { window }, random }: SheetContext): Drawing {
  const stream = random.fork('border');
  const [degree, parts] = [stream.between(84, 130), stream.pick([4, 6])];
  const colour = washed(stream.pick([vermilion, carmine, verdigris]), 0.8);
  return [
    band(window, 0, 5, colour),
    band(window, 5.8, 14.4, washed(gamboge, 0.58)),
    alongSides(window, (length) => {
      const pitch = length / Math.max(1, Math.round(length / degree));
      const bars = repeated(length, pitch / parts, (x, width, index) =>
        index % 2 ? [] : rectangle(x, -5, width, 5),
      );
      const ticks = repeated(length, pitch / parts, (x, _, index) =>
        segment([x, -5], [x, index % parts ? -8 : -13]),
      );
      return [filled(bars, INK), stroked([ticks, segment([length, 0], [length, -13])], INK, 0.8)];
    }),
    rules(window, [0, 1], [5, 0.8], [13, 0.7], [15.4, 2]),
  ];
}

/** A carved and gilded moulding, with a rosette at each corner. */
export function moulded({ layout: { window }, random }: SheetContext): Drawing {
  const stream = random.fork('border');
  const ground = washed(stream.pick([carmine, verdigris, azurite]), 0.8);
  const motifs: ((x: number, width: number) => Path)[] = [
    (x, width) => [
      ellipse(x + 0.32 * width, -8, 0.3 * width, 3.6),
      ellipse(x + 0.72 * width, -8, 1.6, 3.6),
      ellipse(x + 0.9 * width, -8, 1.6, 3.6),
    ],
    (x, width) =>
      trace`M${x} -8q${0.3 * width} -7 ${width} -4q${-0.3 * width} 1 ${-0.4 * width} 4q${0.1 * width} 3 ${0.4 * width} 4q${-0.7 * width} 3 ${-width} -4Z`,
    (x, width) => [
      diamond(x + 0.35 * width, -8, 0.35 * width, 4.4),
      ellipse(x + 0.85 * width, -8, 2.3),
    ],
  ];
  const [motif, pitch] = [stream.pick(motifs), stream.between(18, 24)];
  const gilt = washed(gamboge, 0.6);
  return [
    band(window, 0, 16, gilt),
    band(window, 3, 13, ground),
    alongSides(window, (length) => {
      const path = repeated(length, pitch, motif);
      return [
        stroked(
          repeated(length, 2.4, (x) => segment([x, -3], [x, -13])),
          INK,
          0.7,
        ),
        { path, fill: INK, matrix: placing([0.9, 0.9]) },
        { path, fill: gilt, stroke: INK, width: 0.7 },
      ];
    }),
    rules(window, [0, 1.3], [3, 0.7], [13, 0.7], [16, 1.6]),
    alongSides(window, () =>
      carved([
        { path: rectangle(-17, -17, 18, 18), colour: ground },
        { path: [ellipse(-8, -8, 7.5, 3), ellipse(-8, -8, 3, 7.5)], colour: PAPER },
        { path: ellipse(-8, -8, 3), colour: gilt },
      ]),
    ),
  ];
}

export function ruled({ layout: { window } }: SheetContext): Drawing {
  return rules(window, [0, 0.8], [3.2, 1.8]);
}
