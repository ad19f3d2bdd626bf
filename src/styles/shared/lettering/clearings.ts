import { boxAround, centreOf, overlaps, type Box } from '../../../geometry/box.ts';
import type { Group, Marks } from '../../../scene/marks.ts';
import { boundsOfPath, type Path } from '../../../scene/path.ts';

/** The share of a plant's width and height that must be clear of a name. */
const HEART = 0.3;
const LOW: readonly unknown[] = ['hill', 'dune', 'spire'];

function pathsIn(marks: Marks): Path {
  if (!('type' in marks)) return marks.map(pathsIn);
  return 'path' in marks ? marks.path : [];
}

/** Peaks are the shape of the land, and stay. */
function isSlight({ feature, repeated, name }: Group): boolean {
  return (
    feature === 'plant' ||
    (feature === 'relief' && (repeated ? !!name?.startsWith('boulder') : LOW.includes(name)))
  );
}

/** Leaves out the trees, boulders and low hills that would stand behind a name or the centrepiece, as an engraver does, so that neither needs a smear. */
export function clearedFor(lettered: readonly Box[], standing: Marks): Marks {
  const bounds = new Map<Group['marks'], Box>();
  const isBehindName = ({ marks, matrix }: Group): boolean => {
    if (!matrix || typeof marks === 'function') return false;
    const own = bounds.get(marks) ?? boundsOfPath(pathsIn(marks));
    bounds.set(marks, own);
    const [[a, b, c, d, e, f], [x, y]] = [matrix, centreOf(own)];
    const half = (Math.hypot(a, b) * HEART) / 2;
    const centre = [a * x + c * y + e, b * x + d * y + f] as const;
    const heart = boxAround(centre, half * (own.right - own.left), half * (own.bottom - own.top));
    return lettered.some((box) => overlaps(box, heart));
  };
  const cleared = (marks: Marks): Marks => {
    if (!('type' in marks)) return marks.map(cleared);
    return marks.type === 'group' && isSlight(marks) && isBehindName(marks) ? [] : marks;
  };
  return lettered.length === 0 ? standing : cleared(standing);
}
