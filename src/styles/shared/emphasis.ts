import { centreOf } from '../../geometry/box.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import type { Area, Group, Mark } from '../../scene/marks.ts';
import { boundsOfPath, ellipse } from '../../scene/path.ts';

/** How a style sets its landmarks off from what is behind them. */
export interface Emphasis {
  /** The colour of the air behind one, and from 0 to 1 how thick that is. */
  haze: string;
  strength: number;
  /** The colour of the heavier line round it. */
  contour?: string;
}

/** How far the haze reaches against a landmark's half width, how thick it is, and the contour's width in the landmark's units. */
const RANKS = {
  chief: { reach: 2.05, opacity: 1, line: 3.4 },
  other: { reach: 1.65, opacity: 0.62, line: 3 },
};

/** What lies behind a landmark, in its own units, and parts it from woods and rocks of its own colour. One under a roof has no haze. */
export function backingOf(
  { feature, marks, matrix, chief, lamplit }: Group,
  { haze, strength, contour }: Emphasis,
): Drawing {
  if (feature !== 'landmark' || !matrix || !Array.isArray(marks)) return [];
  const faces = (marks as Mark[]).filter(
    (mark): mark is Area =>
      mark.type === 'area' && mark.role === 'solid' && mark.surface !== 'smoke',
  );
  if (faces.length === 0) return [];
  const box = boundsOfPath(faces.map(({ path }) => path));
  const [wide, tall] = [(box.right - box.left) / 2, (box.bottom - box.top) / 2];
  const { reach, opacity, line } = RANKS[chief ? 'chief' : 'other'];
  const rim = ((reach - 1) * (wide + tall)) / 2;
  const fill = gradient(
    'outward',
    [0.5, haze, strength * opacity],
    [0.74, haze, 0.42 * strength * opacity],
    [1, haze, 0],
  );
  const edges = faces.flatMap(({ path, outline }) => (outline ? [path] : []));
  return [
    lamplit && strength > 0 ? filled(ellipse(...centreOf(box), wide + rim, tall + rim), fill) : [],
    contour ? { ends: 'flat', content: stroked(edges, contour, line) } : [],
  ];
}
