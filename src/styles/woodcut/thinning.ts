import { boxAround } from '../../geometry/box.ts';
import { clamp, type Point } from '../../geometry/point.ts';
import type { Area, Group, Marks } from '../../scene/marks.ts';
import { boundsOfPath } from '../../scene/path.ts';
import type { IsClear } from './clearance.ts';

/** In pixels: a plant narrower than this is enlarged toward it, and a rock narrower is only a stone. */
const BOLD = 30;

export function solidsOf(marks: Group['marks']): Area[] {
  if (typeof marks === 'function') return solidsOf(marks());
  if (!('type' in marks)) return marks.flatMap(solidsOf);
  if (marks.type === 'group') return solidsOf(marks.marks);
  return marks.type === 'area' && marks.role === 'solid' ? [marks] : [];
}

/** Fewer and larger plants, and fewer stones. Only one that crowds another is left out, so no wood loses its edge. */
export function thinned(all: Marks, unit: number, isClear: IsClear): Marks {
  const kept: Record<'plant' | 'relief', Point[]> = { plant: [], relief: [] };
  const widths = new Map<Group['marks'], number>();
  const widthOf = ({ marks }: Group): number => {
    const known = widths.get(marks);
    if (known !== undefined) return known;
    const solids = solidsOf(marks).map(({ path }) => path);
    const { left, right } = solids.length > 0 ? boundsOfPath(solids) : { left: -8, right: 8 };
    widths.set(marks, right - left);
    return right - left;
  };
  const thin = (marks: Marks): Marks => {
    if (!('type' in marks)) return marks.map(thin);
    if (marks.type !== 'group' || !marks.repeated || !marks.matrix) return marks;
    const { feature } = marks;
    if (feature !== 'plant' && feature !== 'relief') return marks;
    const [a, b, c, d, x, y] = marks.matrix;
    const width = widthOf(marks) * Math.hypot(a, b);
    if (feature === 'relief' && width > BOLD * unit) return marks;
    const room = boxAround([x, y - 0.7 * width], 0.75 * width, 0.8 * width);
    const zoom = feature === 'plant' && isClear(room) ? clamp((BOLD * unit) / width, 1.15, 1.5) : 1;
    const [gap, others] = [width * zoom * (feature === 'plant' ? 0.56 : 1.3), kept[feature]];
    // They come from north to south, so only the last few can be near.
    for (let index = others.length - 1; index >= 0 && y - others[index][1] < gap; index--)
      if (Math.hypot(x - others[index][0], y - others[index][1]) < gap) return [];
    others.push([x, y]);
    return { ...marks, matrix: [a * zoom, b * zoom, c * zoom, d * zoom, x, y] };
  };
  return thin(all);
}
