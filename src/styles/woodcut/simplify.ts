import { boundsOf } from '../../geometry/box.ts';
import type { Point } from '../../geometry/point.ts';
import { isList, type Drawing, type Shape } from '../../output/drawing.ts';
import { isEmpty, polygon, polyline, type Path } from '../../scene/path.ts';
import { linesOf } from './knife.ts';

/** In pixels: the smallest piece and the thinnest line that can be cut, and how far a line may stray. */
const FINEST = { piece: 2.4, line: 0.24, stray: 0.4 };

/** Douglas and Peucker's method: the fewest points that keep within `stray` of a line. */
function straightened(line: readonly Point[], stray: number): Point[] {
  const kept = [line[0]];
  const spans = [[0, line.length - 1]];
  for (let span = spans.pop(); span; span = spans.pop()) {
    const [first, last] = span;
    const [x, y] = line[first];
    const [dx, dy] = [line[last][0] - x, line[last][1] - y];
    const length = Math.hypot(dx, dy);
    let [furthest, most] = [0, stray];
    for (let index = first + 1; index < last; index++) {
      const [east, south] = [line[index][0] - x, line[index][1] - y];
      const gap =
        length > stray ? Math.abs(east * dy - south * dx) / length : Math.hypot(east, south);
      if (gap > most) [furthest, most] = [index, gap];
    }
    if (furthest) spans.push([furthest, last], [first, furthest]);
    else kept.push(line[last]);
  }
  return kept;
}

function simplerPath(path: Path, unit: number): Path {
  const snapped = ([x, y]: Point): Point => (unit > 2 ? [Math.round(x), Math.round(y)] : [x, y]);
  return linesOf(path, 12 * unit).flatMap((line) => {
    const { left, top, right, bottom } = boundsOf(line);
    if (Math.max(right - left, bottom - top) < FINEST.piece * unit) return [];
    const points = straightened(line, FINEST.stray * unit).map(snapped);
    const isClosed = points.length > 3 && String(points[0]) === String(points.at(-1));
    return isClosed ? polygon(points.slice(1)) : polyline(points);
  });
}

/** Leaves out what is too fine for a knife, where a huge map is shrunk to one sheet. `unit` is a pixel, in the drawing's units. */
export function simplified(drawing: Drawing, unit: number): Drawing {
  const paths = new Map<Path, Path>();
  const pathOf = (path: Path): Path =>
    paths.get(path) ?? (paths.set(path, simplerPath(path, unit)).get(path) as Path);
  const shapeOf = (shape: Shape): Drawing => {
    const isLined = (shape.width ?? 0) > FINEST.line * unit;
    const path = shape.fill || isLined ? pathOf(shape.path) : [];
    if (isEmpty(path)) return [];
    return { ...shape, path, stroke: isLined ? shape.stroke : undefined };
  };

  const visit = (part: Drawing): Drawing => {
    if (isList(part)) return part.map(visit);
    if ('pixels' in part) return part;
    if ('path' in part) return shapeOf(part);
    if (part.repeated) return part;
    const { content, matrix, clip } = part;
    return {
      ...part,
      clip: clip && pathOf(clip),
      content: matrix
        ? simplified(content, unit / Math.hypot(matrix[0], matrix[1]))
        : visit(content),
    };
  };
  return visit(drawing);
}
