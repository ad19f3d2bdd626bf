import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import {
  cover,
  crisp,
  outline,
  specks,
  type Group,
  type Mark,
  type Marks,
} from '../../scene/marks.ts';
import { materialOf, type Material } from '../../scene/materials.ts';
import { boundsOfPath, shifted, type Path } from '../../scene/path.ts';

const TIMBER: readonly Material[] = ['trunk', 'wood', 'bone'];
/** In a landmark's own units, of which it is about 100 wide. */
const CLEARING = 80;

/** One tree's size, and the simpler ways to draw it. */
interface Crown {
  size: number;
  /** Its leaves as bare paper; the same with a stroke down the side away from the light; and in outline. */
  blank: Marks;
  hint: Marks;
  open: Marks;
}

export function flattened(marks: Marks): Mark[] {
  return 'type' in marks ? [marks] : marks.flatMap(flattened);
}

function crownOf(marks: Marks): Crown {
  const all = flattened(marks);
  const { left, right, top, bottom } = boundsOfPath(
    all.map((mark) => ('path' in mark ? mark.path : [])),
  );
  const leaves = all.flatMap((mark): Path[] =>
    mark.type === 'area' &&
    mark.role === 'solid' &&
    (mark.outline || mark.tone === 'shade') &&
    !TIMBER.includes(materialOf(mark.surface))
      ? [mark.path]
      : [],
  );
  const blank = leaves.map((path) => cover(path, 'leaf'));
  const nudge = (right - left) * 0.055;
  const rim = specks(shifted(leaves, nudge, -0.35 * nudge), 'outline');
  const timber = all.filter(
    (mark) => 'surface' in mark && TIMBER.includes(materialOf(mark.surface)),
  );
  const open = [timber, rim, crisp(outline(leaves, 1.3)), blank];
  const size = (2 * (right - left) + bottom - top) / 3;
  // A bare tree has nothing to simplify, and would vanish.
  if (leaves.length === 0) return { size, blank, hint: marks, open: marks };
  return { size, blank, hint: [rim, blank], open };
}

/**
 * Woods as masses. Only the trees along the front of a wood are drawn whole, with black shade. Those
 * on its other edges are outlined; within it, drifts of crowns are outlined, or from afar hinted, and the rest is paper.
 */
export function massed(standing: Marks, isDistant: boolean, random: Random): Marks {
  const all = flattened(standing);
  const marks: Marks[] = [...all];
  const crowns = new Map<Group['marks'], Crown>();
  const placed = all.flatMap((mark, index) => {
    if (mark.type !== 'group' || !mark.matrix) return [];
    const [a, b, , , x, y] = mark.matrix;
    return { mark, index, x, y, scale: Math.hypot(a, b) };
  });
  const trees = placed.flatMap(({ mark, scale, ...place }) => {
    if (mark.feature !== 'plant' || typeof mark.marks === 'function') return [];
    const crown = crowns.get(mark.marks) ?? crownOf(mark.marks);
    crowns.set(mark.marks, crown);
    return { ...place, mark, crown, size: crown.size * scale };
  });
  if (trees.length === 0) return standing;
  const sights = placed.filter(
    ({ mark }) => mark.feature === 'landmark' || mark.feature === 'gate',
  );

  const usual = trees.map(({ size }) => size).sort((a, b) => a - b)[Math.floor(trees.length * 0.6)];
  const pitch = usual / 3;
  const keyOf = (x: number, y: number): number =>
    Math.round(y / pitch) * 65536 + Math.round(x / pitch);
  const shaded = new Set<number>();
  for (const { x, y } of trees.filter(({ size }) => size > 0.6 * usual))
    for (const dx of [-pitch, 0, pitch])
      for (const dy of [-pitch, 0, pitch]) shaded.add(keyOf(x + dx, y + dy));

  const drift = gradientNoise(random, 4 * usual);
  for (const { mark, index, crown, x, y } of trees) {
    const isWooded = (east: number, south: number): boolean =>
      shaded.has(keyOf(x + east * usual, y + south * usual));
    // Black is kept away from a landmark, so that its own stands out.
    const isNearSight = sights.some(
      (sight) => Math.hypot(x - sight.x, y - sight.y + 15 * sight.scale) < CLEARING * sight.scale,
    );
    const isFront = !isWooded(0, 0.7) && !isWooded(0, 1.1);
    if (isFront && !isNearSight) continue;
    const sides = [-1, 1].every((side) => isWooded(0.8 * side, 0) || isWooded(1.1 * side, 0));
    const isWithin = !isFront && sides && isWooded(0, -0.8);
    const shade = drift(x, y) + random.spread(0.25);
    const look =
      !isWithin || shade > (isDistant ? 0.45 : -0.3) ? 'open' : shade > -0.25 ? 'hint' : 'blank';
    // Close to, a wood is whole crowns with gaps between, since half a crown looks rubbed out.
    if (look !== 'open' && !isDistant) {
      marks[index] = [];
      continue;
    }
    // From afar a tree is so small that its outline alone would not show.
    if (look !== 'open' || !isDistant || isNearSight)
      marks[index] = { ...mark, marks: crown[look] };
  }
  return marks;
}
