import { grown, type Box } from '../../geometry/box.ts';
import { between, distance, heading, moved, type Point } from '../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import { diamond, polygon, polyline, shifted, type Path } from '../../scene/path.ts';
import { pointList } from '../../scene/trace.ts';
import { boxOutline, inscribedMargin } from '../shared/sheet/margins.ts';
import type { Frame, SheetContext } from '../shared/sheet/technique.ts';
import { BLACK, inked, WHITE } from './paints.ts';
import { sketched, taper } from './pen.ts';
import { card, pennant, scroll, tablet } from './titles.ts';

/** Gives the point so far along one side of a box, and so far outside it. */
type Side = { length: number; at(along: number, out: number): Point };

function cornersOf({ left, top, right, bottom }: Box): Point[] {
  return pointList`${left} ${top}, ${right} ${top}, ${right} ${bottom}, ${left} ${bottom}`;
}

/** The top, right, bottom and left, clockwise. */
function sidesOf(box: Box): Side[] {
  return cornersOf(box).map((from, index, corners) => {
    const to = corners[(index + 1) % 4];
    const [dx, dy] = heading(from, to);
    const at = (along: number, out: number): Point =>
      moved(moved(from, [dx, dy], along), [dy, -dx], out);
    return { length: distance(from, to), at };
  });
}

/** Two lines drawn by hand, which cross at the corners. */
function sketchedBorder({ layout: { window }, random }: SheetContext): Drawing {
  const stream = random.fork('border');
  return inked([
    ...sketched(cornersOf(window), stream.between(1.8, 3), 15, stream),
    ...sketched(cornersOf(grown(window, 5)), 0.8, 9, stream),
  ]);
}

/** A wall of dressed stones, with larger ones at the corners and a few that have cracked. */
function masonryBorder({ layout: { window }, random }: SheetContext): Drawing {
  const stream = random.fork('border');
  const longest = stream.between(40, 80);
  const [stones, marks]: Path[][] = [[], []];
  const chamfered = (corners: readonly Point[]): Path =>
    polygon(
      corners.flatMap((corner, index) =>
        [3, 1].map((step) =>
          moved(corner, heading(corner, corners[(index + step) % 4]), stream.between(0.6, 4)),
        ),
      ),
    );
  for (const [index, { length, at }] of sidesOf(window).entries()) {
    for (let from = 0, to; from < length; from = to) {
      to = length - from < longest * 1.2 ? length : from + longest * stream.between(0.4, 1);
      const out = (index % 2 ? 19 : 14) + stream.spread(2);
      stones.push(chamfered([at(from + 1, 1), at(to - 1, 1), at(to - 1, out), at(from + 1, out)]));
      const worn = stream.between(from + 5, to - 12);
      if (stream.chance(0.2))
        marks.push(taper(at(worn, out), at(worn + stream.spread(6), 4), 2, 0.1));
      else if (stream.chance(0.5))
        marks.push(
          ...[0, 3, 6].map((gap) => taper(at(worn + gap, 1), at(worn + gap + 3, 7), 1.1, 0.1)),
        );
    }
  }
  const quoins = cornersOf(grown(window, 4)).map(([x, y]) =>
    chamfered(cornersOf({ left: x - 18, top: y - 14, right: x + 18, bottom: y + 14 })),
  );
  const laid = (path: Path): Drawing => [
    filled(shifted(path, 2, 2), BLACK),
    { path, fill: WHITE, stroke: BLACK, width: 1.5 },
  ];
  return [stroked(boxOutline(window), BLACK, 3), laid(stones), inked(marks), laid(quoins)];
}

/** A black band with a running pattern cut out of it, and the map's motto beside it. */
function bandedBorder(sheet: SheetContext): Drawing {
  const { window } = sheet.layout;
  const stream = sheet.random.fork('border');
  const motif = stream.pick([
    pointList`0 0.15, 0.5 0.85, 1 0.15`,
    pointList`0 0.15, 0 0.85, 0.7 0.85, 0.7 0.5, 0.35 0.5, 0.35 0.15, 1 0.15`,
    pointList`0 0.5, 0.3 0.5, 0.5 0.85, 0.7 0.5, 0.5 0.15, 0.3 0.5, 0.5 0.85, 0.7 0.5, 1 0.5`,
  ]);
  const [depth, pitch] = [14, stream.between(17, 24)];
  const pattern = sidesOf(window).map(({ length, at }) => {
    const count = Math.round(length / pitch);
    const repeats = Array.from({ length: count }, (_, repeat) =>
      motif.map(([along, out]) => at(((repeat + along) * length) / count, 1.5 + out * (depth - 3))),
    );
    return polyline(repeats.flat());
  });
  const bosses = cornersOf(grown(window, depth / 2));
  const content = [
    { path: [boxOutline(window), boxOutline(grown(window, depth))], fill: BLACK, evenOdd: true },
    stroked(pattern, WHITE, 1.8),
    { path: bosses.map((at) => diamond(...at, 12)), fill: WHITE, stroke: BLACK, width: 2.4 },
    filled(
      bosses.map((at) => diamond(...at, 5)),
      BLACK,
    ),
  ];
  return [{ ends: 'square', content }, inscribedMargin(sheet, BLACK)];
}

/** No line at all, but for a mark at each corner: the drawing stops where the paper is left bare. */
function cornerMarks({ layout: { window }, random }: SheetContext): Drawing {
  const reach = random.fork('border').between(70, 190);
  return inked(
    cornersOf(grown(window, 1)).flatMap((corner, index, corners) =>
      [1, 3].map((step) => {
        const other = corners[(index + step) % 4];
        const end = between(corner, other, Math.min(0.4, reach / distance(corner, other)));
        return taper(moved(corner, heading(corner, other), -9), end, 4, 0.2);
      }),
    ),
  );
}

export const FRAMES: readonly Frame[] = [
  { border: sketchedBorder, title: scroll },
  { border: masonryBorder, title: tablet },
  { border: bandedBorder, title: pennant },
  { border: cornerMarks, title: card },
];
