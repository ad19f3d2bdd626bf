import type { Box } from '../../geometry/box.ts';
import type { Area, Feature, Group, Marks } from '../../scene/marks.ts';
import { boundsOfPath } from '../../scene/path.ts';
import { marksOf } from './survey.ts';

/** What there may be thousands of. */
const MINOR: readonly (Feature | undefined)[] = ['plant', 'building', 'wall', 'furniture'];

export function isMinor({ feature }: Group): boolean {
  return MINOR.includes(feature);
}

export function minorFigures(marks: Marks): Group[] {
  if (!('type' in marks)) return marks.flatMap(minorFigures);
  if (marks.type !== 'group' || typeof marks.marks === 'function') return [];
  return isMinor(marks) ? [marks] : minorFigures(marks.marks);
}

/** The faces of a figure, in its own units. */
export function solidsOf(marks: Marks): Area[] {
  if (!('type' in marks)) return marks.flatMap(solidsOf);
  if (marks.type === 'group') return marks.matrix ? [] : solidsOf(marksOf(marks));
  return marks.type === 'area' && marks.role === 'solid' ? [marks] : [];
}

export interface Face {
  area: Area;
  box: Box;
}

/** So many of a figure's faces, in their own order. */
export function largestFaces(figure: Group, count: number): Face[] {
  const faces = solidsOf(marksOf(figure)).map((area) => ({ area, box: boundsOfPath(area.path) }));
  // A later face counts for more, since it hides part of those before it.
  const sizeOf = (face: Face): number =>
    (face.box.right - face.box.left) *
    (face.box.bottom - face.box.top) *
    (1 + faces.indexOf(face) / 4);
  const largest = faces.toSorted((one, other) => sizeOf(other) - sizeOf(one)).slice(0, count);
  return faces.filter((face) => largest.includes(face));
}
