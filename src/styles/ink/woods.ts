import type { Point } from '../../geometry/point.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { cover, specks, type Group, type Mark, type Marks } from '../../scene/marks.ts';
import { materialOf, type Material } from '../../scene/materials.ts';
import { boundsOfPath, shifted, type Path } from '../../scene/path.ts';

const TIMBER: readonly Material[] = ['trunk', 'wood', 'bone'];

/** One tree, and the two simpler ways to draw it. */
interface Crown {
  width: number;
  /** Its leaves as bare paper, and the same with a stroke down the side away from the light. */
  blank: Marks;
  hint: Marks;
}

function flattened(marks: Marks): Mark[] {
  return 'type' in marks ? [marks] : marks.flatMap(flattened);
}

function crownOf(marks: Marks): Crown {
  const all = flattened(marks);
  const { left, right } = boundsOfPath(all.map((mark) => ('path' in mark ? mark.path : [])));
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
  return { width: right - left, blank, hint: [rim, blank] };
}

/**
 * Woods as masses. Only the trees on the edge of a wood are drawn whole: within it, drifts of
 * crowns are hinted with one stroke each, and the rest is left to the paper.
 */
export function massed(standing: Marks, random: Random): Marks {
  const marks = flattened(standing);
  const crowns = new Map<Group['marks'], Crown>();
  const trees = marks.flatMap((mark, index) => {
    if (mark.type !== 'group' || mark.feature !== 'plant' || !mark.matrix) return [];
    if (typeof mark.marks === 'function') return [];
    const crown = crowns.get(mark.marks) ?? crownOf(mark.marks);
    crowns.set(mark.marks, crown);
    const [a, b, , , x, y] = mark.matrix;
    return { mark, index, crown, x, y, width: crown.width * Math.hypot(a, b) };
  });
  if (trees.length === 0) return standing;

  const usual = trees.map(({ width }) => width).sort((a, b) => a - b)[trees.length >> 1];
  const pitch = usual / 3;
  const keyOf = ([x, y]: Point): number => Math.round(y / pitch) * 65536 + Math.round(x / pitch);
  const shaded = new Set<number>();
  for (const { x, y } of trees.filter(({ width }) => width > 0.7 * usual))
    for (const dx of [-pitch, 0, pitch])
      for (const dy of [-pitch, 0, pitch]) shaded.add(keyOf([x + dx, y + dy]));

  const drift = gradientNoise(random, 4 * usual);
  for (const { mark, index, crown, x, y } of trees) {
    const isWooded = (east: number, south: number): boolean =>
      shaded.has(keyOf([x + east * usual, y + south * usual]));
    const isWithin = isWooded(-0.8, 0) && isWooded(0.8, 0) && isWooded(0, -0.8) && isWooded(0, 0.8);
    if (!isWithin) continue;
    const shade = drift(x, y) + random.spread(0.25);
    if (shade < 0.62) marks[index] = { ...mark, marks: shade > -0.2 ? crown.hint : crown.blank };
  }
  return marks;
}
