import { offset, resampled, tangentAt } from '../../geometry/line.ts';
import { between, distance, heading, moved, spaced, type Point } from '../../geometry/point.ts';
import { inUnits } from '../../scene/field.ts';
import { feature, outline, solid, specks, type Marks } from '../../scene/marks.ts';
import {
  ellipse,
  polygonAlong,
  polygonBetween,
  polyline,
  segment,
  shifted,
  type Path,
} from '../../scene/path.ts';
import { Pen } from '../../scene/pen.ts';
import { trace } from '../../scene/trace.ts';
import type { Door, UndergroundMap } from '../map.ts';
import type { UndergroundContext } from './context.ts';
import { speckle } from './outline.ts';

/** A rectangle along a line, so much to each side of it. */
export function strip(from: Point, to: Point, half: number): Path {
  return polygonAlong([from, to], () => -half);
}

const HALF_SPAN = 6.4;
const KEYHOLE = [ellipse(0, -0.5, 0.85), trace`M0 -0.6L0.8 1.6 -0.8 1.6Z`];
const LETTER_S = trace`M1.4 -1.7C0.6 -3 -2.6 -2.4 -1 -0.6L1 0.6C2.6 2.4 -0.6 3 -1.5 1.6`;

/** Winding plank bridges, with a rope and posts along each side. */
export function drawBridges({ map }: UndergroundContext): Marks {
  const pen = new Pen();
  const [shadows, beams, posts, pale, dark]: Path[][] = [[], [], [], [], []];
  for (const bridge of map.bridges) {
    const line = resampled(bridge.map(inUnits), 2.5);
    const rails = [-1, 1].map((side) => offset(line, () => side * HALF_SPAN * 0.9));
    shadows.push(shifted(polygonBetween(rails[0], rails[1]), 1.5, 3));
    line.forEach((point, index) => {
      const [dx, dy] = tangentAt(line, index);
      const ends = [-1, 1].map((side) =>
        moved(point, [dy, -dx], side * (HALF_SPAN + 0.5 * speckle(point[0] + side, point[1]))),
      );
      (speckle(...point) > 0 ? pale : dark).push(strip(ends[0], ends[1], 1.15));
    });
    for (const rail of rails) {
      beams.push(polyline(rail));
      posts.push(...resampled(rail, 22).map((post) => ellipse(...post, 1.05)));
    }
  }
  pen.shadow(shadows);
  pen.shape(dark, 'wood', 'mid', 'hair');
  pen.shape(pale, 'wood', 'light', 'hair');
  pen.stroke(beams, 0.55, 'trunk', 'shade');
  pen.shape(posts, 'trunk', 'mid', 'hair');
  return pen.marks;
}

/** In plan: a leaf between two dark jambs, much thicker than life so that it shows from afar. */
function drawDoor(pen: Pen, { type, ...ends }: Door): void {
  const [from, to] = [inUnits(ends.from), inUnits(ends.to)];
  const along = heading(from, to);
  const middle = between(from, to, 0.5);
  const jambs = (half: number): Path =>
    [from, to].map((end) => strip(moved(end, along, -1.5), moved(end, along, 1.5), half));
  const every = (gap: number): Point[] =>
    spaced(0, 1, Math.round(distance(from, to) / gap) + 1).map((share) => between(from, to, share));
  if (type === 'bars') {
    pen.stroke(segment(from, to), 1.1, 'void');
    pen.shape(
      every(2.5).map((bar) => ellipse(...bar, 0.8)),
      'metal',
      'light',
      'fine',
    );
    pen.patch(jambs(1.4), 'void');
  } else if (type === 'door') {
    pen.shadow(shifted(strip(from, to, 2.2), 1, 1));
    pen.shape(strip(from, to, 2.2), 'wood', 'light', 'fine');
    pen.patch(jambs(3.4), 'void');
  } else {
    pen.shape(strip(from, to, 3.1), 'void');
    pen.shape(strip(from, to, 2), 'gold', 'mid', 'hair');
    const studs = every(2.6).map((stud) => ellipse(...stud, 0.55));
    pen.patch(studs, 'void');
    pen.patch(jambs(4.4), 'void');
    pen.shape(ellipse(...middle, 2.7), 'gold', 'light', 'hair');
    pen.patch(shifted(KEYHOLE, ...middle), 'void');
  }
}

/** Doors, bars and gates; a secret door is a piece of wall with an S on it. */
export function drawDoors({ doors }: UndergroundMap): Marks {
  return doors.map((door) => {
    if (door.type !== 'secret') {
      const pen = new Pen();
      drawDoor(pen, door);
      return feature(door.type === 'gate' ? 'gate' : 'wall', pen.marks);
    }
    const [x, y] = inUnits(between(door.from, door.to, 0.5));
    return feature('gate', [
      specks(strip(inUnits(door.from), inUnits(door.to), 2.2), 'outline'),
      solid(ellipse(x, y, 4), 'floor', 'mid', 0.75),
      outline(shifted(LETTER_S, x, y), 0.75),
    ]);
  });
}
