import { alongCurve } from '../../../geometry/bezier.ts';
import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { resampled, tangentAt } from '../../../geometry/line.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import { band, group, specks, stroke, type Marks } from '../../../scene/marks.ts';
import { ellipse, placing, polygon, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import type { Leg, ReefPlace, Sounding } from '../map.ts';
import type { ReefContext } from './context.ts';

// What a navigator adds to a chart. Lengths are in drawing units at `medium`.
const ARROW_GAP = 170;
const FIGURE_SIZE = 14.5;
/** Soundings deeper than this many fathoms lie on dark water. */
const DARK_WATER = 15;
const ANCHOR = [
  trace`M0 -5L0 8M-4 -2.6L4 -2.6M-7 2.6Q-5 8 0 8Q5 8 7 2.6M-7.8 5L-7 2.6 -4.6 3.6M7.8 5L7 2.6 4.6 3.6`,
  ellipse(0, -6.9, 1.9),
];
const CROSS = trace`M-8 -8Q0 -1 8 8M8 -8Q-1 0 -8 8`;

/** A leg's own curves, exactly. */
export function pathOf({ curve }: Leg): Path {
  return { letters: 'M'.padEnd((curve.length + 2) / 3, 'C'), numbers: curve.flatMap(inUnits) };
}

export function anchorBox({ zoom }: ReefContext, { x, y }: ReefPlace): Box {
  return boxAround(inUnits([x + 0.5, y + 0.5]), 10 * zoom);
}

/** The dashed course, with arrows along it. */
export function drawCourse({ map, zoom }: ReefContext): Marks {
  const path = map.course.map(pathOf);
  const arrows = map.course.flatMap(({ curve }) => {
    const points = resampled(alongCurve(curve, 0.5).map(inUnits), 4 * zoom);
    const count = Math.max(1, Math.round((points.length * 4) / ARROW_GAP));
    return Array.from({ length: count }, (_, arrow) => {
      const index = Math.floor(((arrow + 0.5) / count) * points.length);
      const ahead = tangentAt(points, index);
      const corner = (along: number, aside: number): Point =>
        moved(moved(points[index], ahead, along * zoom), rightOf(ahead), aside * zoom);
      return polygon([corner(7, 0), corner(-5, 4.6), corner(-2.4, 0), corner(-5, -4.6)]);
    });
  });
  const dashes = [7 * zoom, 6 * zoom];
  return [
    band(path, 'courseEdge', 5.6 * zoom, 0.8, dashes),
    stroke(path, 'course', 3.1 * zoom, 1, dashes),
    band(arrows, 'courseEdge', 2.2 * zoom),
    specks(arrows, 'course'),
  ];
}

/** An anchor on each place's cell, and a cross on the treasure's. */
export function drawAnchors({ map, secrets, zoom }: ReefContext): Marks {
  return map.places.map(({ role, x, y }) => {
    const marks =
      role === 'goal' && secrets
        ? [band(CROSS, 'courseEdge', 7.5), stroke(CROSS, 'course', 4.4)]
        : [band(ANCHOR, 'anchorageEdge', 4.8), stroke(ANCHOR, 'anchorage', 1.7)];
    return group({ feature: 'route', matrix: placing(inUnits([x + 0.5, y + 0.5]), zoom) }, marks);
  });
}

export function soundingBox({ zoom }: ReefContext, { at }: Sounding): Box {
  return boxAround(inUnits(at), 8 * zoom, 6 * zoom);
}

/** The depths in figures, but for those that a name or a picture would cover. */
export function drawSoundings(context: ReefContext, covered: readonly Box[]): Marks {
  const { map, zoom } = context;
  return map.soundings
    .filter((sounding) => !covered.some((box) => overlaps(box, soundingBox(context, sounding))))
    .map(({ at, fathoms }) => ({
      type: 'label',
      text: String(fathoms),
      at: moved(inUnits(at), [0, 3], zoom),
      size: FIGURE_SIZE * zoom,
      on: fathoms > DARK_WATER ? 'deeps' : 'shallows',
    }));
}
