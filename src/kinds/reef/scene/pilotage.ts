import { filled, stroked } from '../../../draw/markup.ts';
import { alongCurve } from '../../../geometry/bezier.ts';
import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { resampled, tangentAt } from '../../../geometry/line.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import { pair, polygon, round, type Path } from '../../../scene/path.ts';
import { blend, shaded } from '../../../styles/shared/colour.ts';
import { setCentred } from '../../../styles/shared/lettering/text.ts';
import type { Leg, ReefPlace, Sounding } from '../map.ts';
import type { ReefCanvas } from './chart.ts';

// What a navigator adds to a chart. Lengths are in drawing units at `medium`.
const ARROW_GAP = 170;
const FIGURE_SIZE = 14.5;
/** Soundings deeper than this many fathoms lie on dark water, and are lettered pale. */
const DARK_WATER = 15;
const ANCHOR =
  'M0 -5V8M-4 -2.6H4M-7 2.6Q-5 8 0 8Q5 8 7 2.6M-7.8 5L-7 2.6 -4.6 3.6M7.8 5L7 2.6 4.6 3.6M0 -5a1.9 1.9 0 1 1 .1 0';
const CROSS = 'M-8 -8Q0 -1 8 8M8 -8Q-1 0 -8 8';

/** A leg's own curves, exactly. */
export function pathOf({ curve }: Leg): Path {
  const [first, ...rest] = curve.map(inUnits).map(pair);
  return `M${first}C${rest.join(' ')}`;
}

export function anchorBox({ k }: ReefCanvas, { x, y }: ReefPlace): Box {
  return boxAround(inUnits([x + 0.5, y + 0.5]), 10 * k);
}

function inksOf({ style, sea }: ReefCanvas): { line: string; backing: string } {
  if (!style.coloured) return { line: style.ink, backing: style.paper };
  if (style.dark) return { line: '#ffd469', backing: style.ink };
  return { line: sea.course, backing: sea.backing };
}

/** The dashed course, with arrows along it. */
export function drawCourse(chart: ReefCanvas): string {
  const { map, style, k } = chart;
  const { line, backing } = inksOf(chart);
  const path = map.course.map(pathOf).join('');
  const arrows = map.course
    .flatMap(({ curve }) => {
      const points = resampled(alongCurve(curve, 0.5).map(inUnits), 4 * k);
      const count = Math.max(1, Math.round((points.length * 4) / ARROW_GAP));
      return Array.from({ length: count }, (_, arrow) => {
        const index = Math.floor(((arrow + 0.5) / count) * points.length);
        const ahead = tangentAt(points, index);
        const corner = (along: number, aside: number): Point =>
          moved(moved(points[index], ahead, along * k), rightOf(ahead), aside * k);
        return polygon([corner(7, 0), corner(-5, 4.6), corner(-2.4, 0), corner(-5, -4.6)]);
      });
    })
    .join('');
  const dashes = `${round(7 * k)} ${round(6 * k)}`;
  return (
    stroked(
      path,
      backing,
      4.6 * k,
      style.coloured ? 0.75 : 1,
      style.coloured ? dashes : undefined,
    ) +
    stroked(path, line, 2.4 * k, 1, dashes) +
    stroked(arrows, backing, 2.2 * k) +
    filled(arrows, line)
  );
}

/** An anchor on each place's cell, and a cross on the treasure's. */
export function drawAnchors(chart: ReefCanvas): string {
  const { map, style, secrets, k } = chart;
  const { line, backing } = inksOf(chart);
  return map.places
    .map(({ role, x, y }) => {
      const mark =
        role === 'goal' && secrets
          ? stroked(CROSS, backing, 7.5) + stroked(CROSS, line, 4.4)
          : stroked(ANCHOR, style.paper, 4.8) + stroked(ANCHOR, style.lettering, 1.7);
      return `<g transform="translate(${pair(inUnits([x + 0.5, y + 0.5]))}) scale(${k})">${mark}</g>`;
    })
    .join('');
}

export function soundingBox({ k }: ReefCanvas, { at }: Sounding): Box {
  return boxAround(inUnits(at), 8 * k, 6 * k);
}

/** The depths in figures, but for those that a name or a picture would cover. */
export function drawSoundings(chart: ReefCanvas, covered: readonly Box[]): string {
  const { map, style, sea, typecase, k } = chart;
  const shown = map.soundings.filter(
    (sounding) => !covered.some((box) => overlaps(box, soundingBox(chart, sounding))),
  );
  const print = (deep: boolean, colour: string): string =>
    typecase.print(
      shown
        .filter(({ fathoms }) => fathoms > DARK_WATER === deep)
        .flatMap(({ at, fathoms }) => {
          const [x, y] = inUnits(at);
          return setCentred(String(fathoms), { face: 'italic', size: FIGURE_SIZE * k }, [
            x,
            y + 3 * k,
          ]);
        }),
      colour,
    );
  if (!style.coloured) return print(true, style.ink) + print(false, style.ink);
  if (style.dark) return print(true, '#8fa9d2') + print(false, '#b9d4e6');
  return print(true, blend(sea.depths[0], '#ffffff', 0.5)) + print(false, shaded(sea.depths[4]));
}
