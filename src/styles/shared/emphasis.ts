import { centreOf, type Box } from '../../geometry/box.ts';
import { filled, gradient, stroked, type Drawing } from '../../output/drawing.ts';
import type { Group, Mark } from '../../scene/marks.ts';
import type { Surface } from '../../scene/materials.ts';
import { boundsOfPath, ellipse, type Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';

/** In a symbol's own units: the width of its contour, and the least face that has one, lest pebbles clot. */
const CONTOURS = {
  landmark: { width: 2.7, least: 13 },
  furniture: { width: 1.7, least: 4 },
};

const AIRY: readonly Surface[] = ['smoke', 'fire', 'magic', 'foam', 'water'];

/** A heavier line, to lie under a landmark or a room's chief object, which parts it from things of its own colour. */
export function contourOf(
  { feature, marks, matrix, chief }: Group,
  colour: string,
  weight: number = 1,
): Drawing {
  const isShown = feature === 'landmark' || (feature === 'furniture' && chief);
  if (!isShown || !matrix || !Array.isArray(marks)) return [];
  const { width, least } = CONTOURS[feature];
  const edges = (marks as Mark[]).flatMap((mark): Path[] => {
    if (mark.type !== 'area' || !mark.outline || AIRY.includes(mark.surface)) return [];
    const { left, top, right, bottom } = boundsOfPath(mark.path);
    return Math.hypot(right - left, bottom - top) > least ? [mark.path] : [];
  });
  // A large landmark's line grows more slowly than it does.
  const thinning = Math.min(1, 1 / Math.sqrt(Math.hypot(matrix[0], matrix[1])));
  return { ends: 'flat', content: stroked(edges, colour, weight * width * thinning) };
}

/** Where the centrepiece of a map of the surface is pictured. */
export function centrepieceOf({ labels, floor }: Scene): Box[] {
  return floor
    ? []
    : labels.flatMap((label) => (label.role === 'place' && label.major ? label.box : []));
}

/** A pool of colour on the ground round the centrepiece. */
export function glowOf(scene: Scene, colour: string, strength: number): Drawing {
  const fill = gradient(
    'outward',
    [0.45, colour, strength],
    [0.72, colour, 0.42 * strength],
    [1, colour, 0],
  );
  return centrepieceOf(scene).map((box) => {
    const [wide, tall] = [(box.right - box.left) / 2, (box.bottom - box.top) / 2];
    const rim = 0.55 * (wide + tall);
    return filled(ellipse(...centreOf(box), wide + rim, tall + rim), fill);
  });
}
