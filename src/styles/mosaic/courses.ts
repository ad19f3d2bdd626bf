import type { Colouring, Pavement } from './pavement.ts';
import { lengthOf, type Polyline } from './scan.ts';

/** A row of stones beside a line. */
export interface Course {
  /** How far to the line's right its middle runs. */
  aside: number;
  length: number;
  breadth: number;
  colour: Colouring;
  /** Whether a stone belongs at a point, given the unit vector to the line's right. */
  belongs?(x: number, y: number, rightX: number, rightY: number): boolean;
}

/** The cosine of the sharpest bend that a course turns without a break. */
const CORNER = 0.72;

/** A line in equal steps of about some length. */
function divided(line: Polyline, step: number): Polyline {
  const whole = lengthOf(line);
  const count = Math.max(1, Math.round(whole / step));
  const points = [line[0], line[1]];
  for (let at = 2, gone = 0, done = 1; at < line.length && done < count; at += 2) {
    const dx = line[at] - line[at - 2];
    const dy = line[at + 1] - line[at - 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    for (; done < count && (done * whole) / count < gone + length; done++) {
      const share = ((done * whole) / count - gone) / length;
      points.push(line[at - 2] + dx * share, line[at - 1] + dy * share);
    }
    gone += length;
  }
  points.push(line[line.length - 2], line[line.length - 1]);
  return points;
}

/** A line's stretches from corner to corner, in steps of about one stone. */
export function stretchesOf(line: Polyline, step: number): Polyline[] {
  const stretches: Polyline[] = [];
  for (let at = 2, first = 0, gone = 0; at < line.length; at += 2) {
    const dx = line[at] - line[at - 2];
    const dy = line[at + 1] - line[at - 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    gone += length;
    if (at + 2 < line.length) {
      const ex = line[at + 2] - line[at];
      const ey = line[at + 3] - line[at + 1];
      const isSmooth = dx * ex + dy * ey >= CORNER * length * Math.sqrt(ex * ex + ey * ey);
      if (isSmooth || gone < 0.7 * step) continue;
    }
    if (gone > 0.3 * step) stretches.push(divided(line.slice(first, at + 2), step));
    first = at;
    gone = 0;
  }
  return stretches;
}

function moved(line: Polyline, aside: number): Polyline {
  const points: Polyline = [];
  for (let at = 0; at < line.length; at += 2) {
    const before = Math.max(0, at - 2);
    const after = Math.min(line.length - 2, at + 2);
    const dx = line[after] - line[before];
    const dy = line[after + 1] - line[before + 1];
    const share = aside / (Math.sqrt(dx * dx + dy * dy) || 1);
    points.push(line[at] - dy * share, line[at + 1] + dx * share);
  }
  return points;
}

export function layCourse(
  pavement: Pavement,
  stretches: readonly Polyline[],
  course: Course,
): void {
  const { aside, length, breadth, colour } = course;
  for (const stretch of stretches) {
    let line = moved(stretch, aside);
    if (Math.abs(aside) > length && line.length > 4) line = divided(line, length);
    for (let at = 2; at < line.length; at += 2) {
      const dx = line[at] - line[at - 2];
      const dy = line[at + 1] - line[at - 1];
      const chord = Math.sqrt(dx * dx + dy * dy);
      const x = line[at] - dx / 2;
      const y = line[at + 1] - dy / 2;
      if (chord < 0.5 || course.belongs?.(x, y, -dy / chord, dx / chord) === false) continue;
      pavement.lay(x, y, dx / chord, dy / chord, Math.min(chord, 1.6 * length), breadth, colour);
    }
  }
}
