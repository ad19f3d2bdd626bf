import type { Point } from '../../geometry/point.ts';
import { stroked, type Drawing } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { inUnits, staggered } from '../../scene/field.ts';
import type { Samples } from '../../scene/marks.ts';
import { blob, pinprick, segment, type Path } from '../../scene/path.ts';
import { WEIGHTS } from '../../scene/pen.ts';
import { BLACK } from './paints.ts';

/** How far out each line round a distant shore lies, and its dashes. */
const WATER_LINES = [[0.7], [1.35], [2.2, [26, 4, 9, 4]], [3.35, [7, 6, 2, 6]]] as const;

const BREAKS = [
  [34, 3, 12, 2, 20, 4],
  [9, 2, 20, 4, 30, 3],
  [17, 4, 30, 3, 12, 2],
];

/** The engraver's way to show water without colour: level strokes out from every shore. Broken, they stand apart from hatched rock. */
export function waterLining(
  { sampling, values, scale }: Samples,
  { random }: Extent,
  isBroken: boolean,
): Drawing {
  const stream = random.fork('lining');
  const { fine } = sampling;
  const [left, top, width] = sampling.extent;
  const [offshore, unit] = [values(), width / fine.width];
  const strokes: Path[] = [];
  for (let y = 0; y < fine.height * unit; y += 2.9 * scale) {
    const row = Math.floor(y / unit) * fine.width;
    const reach = stream.between(1, 2.6) + (stream.chance(0.2) ? 1.6 : 0);
    for (let x = 0, from = -1; x <= fine.width; x++) {
      const lined = x < fine.width && offshore[row + x] > -0.4 && offshore[row + x] < reach;
      if (lined && from < 0) from = x;
      if (lined || from < 0) continue;
      strokes.push(segment([left + from * unit, top + y], [left + x * unit, top + y]));
      from = -1;
    }
  }
  if (!isBroken) return stroked(strokes, BLACK, WEIGHTS.hair * Math.min(1.1, scale));
  return BREAKS.map((dashes, turn) => {
    const rows = strokes.filter((_, index) => index % BREAKS.length === turn);
    return stroked(rows, BLACK, 0.32, 1, dashes);
  });
}

/** Lines that follow a coast, ever fainter. */
export function waterLines({ sampling, values, scale }: Samples): Drawing {
  const offshore = values();
  return WATER_LINES.map(([out, dashes], index) => {
    const rings = sampling.outlines(offshore, out, 7).map(blob);
    return stroked(rings, BLACK, (0.75 - 0.11 * index) * scale, 1, dashes);
  });
}

/** A reef as a field of dots, thickest at its edge. */
export function stipple({ sampling, values, scale }: Samples, { grid, random }: Extent): Drawing {
  const stream = random.fork('stipple');
  const shoal = values();
  const at = (point: Point): number => sampling.valueAt(shoal, point);
  const dots = staggered(
    grid,
    [0.3 * scale, 0.26 * scale],
    0.36,
    stream,
    (point) => at(point) > 0.48,
  )
    .filter((point) => at(point) < 0.9 || stream.chance(0.6))
    .map((point) => pinprick(inUnits(point)));
  return stroked(dots, BLACK, 1.05 * scale);
}
