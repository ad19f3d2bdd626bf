import { boundsOf, centreOf, grown, overlaps, type Box } from '../../geometry/box.ts';
import { clamp, type Point } from '../../geometry/point.ts';
import type { Group, Marks } from '../../scene/marks.ts';
import { boundsOfPath, pointsOf, rectangle, transformed } from '../../scene/path.ts';
import type { Matrix, Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { centrepieceOf } from '../shared/emphasis.ts';
import type { Cartoon } from './cartoon.ts';
import type { Placement } from './design.ts';
import type { Sort } from './subjects.ts';

/** In pixels: the size that trees and far mountains are brought up to, and the least that a thing can be laid at. */
const WANTED = { plant: 52, relief: 68, creature: 48, landmark: 62 };
const SMALLEST: Partial<Record<Sort, number>> = { plant: 24, relief: 16, furniture: 11, relic: 14 };
/** In pixels: the stones of a small landmark. */
const FINEST = 2;
/** How far apart two of them stand, as a share of their width. */
const SPACING = { plant: 0.7, relief: 0.52 };

function pathsOf(marks: Marks): Path {
  if (!('type' in marks)) return marks.map(pathsOf);
  if (marks.type === 'group') {
    const inner = pathsOf(typeof marks.marks === 'function' ? marks.marks() : marks.marks);
    return marks.matrix ? transformed(inner, marks.matrix) : inner;
  }
  return 'path' in marks && marks.role !== 'shadow' ? marks.path : [];
}

export function scaledBox({ left, top, right, bottom }: Box, scale: number): Box {
  return { left: left * scale, top: top * scale, right: right * scale, bottom: bottom * scale };
}

function enlarged([a, b, c, d, e, f]: Matrix, factor: number): Matrix {
  return [a * factor, b * factor, c * factor, d * factor, e, f];
}

/** Draws a few big trees for a wood and a few big peaks for a range, clear of all that matters more. */
export function placementOf(
  scene: Scene,
  cartoon: Cartoon,
  scale: number,
  names: readonly Box[],
): Placement {
  const { labels, sights, setting } = scene;
  const inPixels = (box: Box): Box => scaledBox(box, scale);
  const pictures = labels.flatMap((label) => ('box' in label ? inPixels(label.box) : []));
  const keptInView = [...pictures, ...sights.map(inPixels)];
  // The centrepiece stands on plain ground.
  const keptClear = [...names, ...centrepieceOf(scene).map((box) => grown(inPixels(box), 10))];

  // Where no one walks among the peaks, a few may stand for them all.
  const isChart = setting.distant ?? setting.sea !== undefined;
  const extents = new Map<Group['marks'], Path>();
  const standing = { plant: [] as Point[], relief: [] as Point[] };

  const boxOf = ({ marks }: Group, matrix: Matrix): Box => {
    let extent = extents.get(marks);
    if (!extent) {
      const { left, top, right, bottom } = boundsOfPath(pathsOf({ type: 'group', marks }));
      extents.set(marks, (extent = rectangle(left, top, right - left, bottom - top)));
    }
    return boundsOf(pointsOf(transformed(extent, matrix)));
  };
  /** True if a box lies on something built, or on more than a share of water. */
  const hidesWay = (box: Box, wettest: number): boolean => {
    let wet = 0;
    for (let y = box.top; y < box.bottom; y += 3)
      for (let x = box.left; x < box.right; x += 3) {
        const { sort } = cartoon.pieceAt(x, y).subject;
        if (sort === 'route' || sort === 'building' || sort === 'wall') return true;
        if (sort === 'water') wet += 9;
        if (sort === 'river') wet += 50;
      }
    return wet > wettest * (box.right - box.left) * (box.bottom - box.top);
  };

  return (symbol, subject, matrix) => {
    const { sort } = subject;
    if (sort === 'building') return matrix;
    const own = boxOf(symbol, matrix);
    const size = Math.max(own.right - own.left, own.bottom - own.top);
    if (sort === 'creature') {
      const larger = enlarged(matrix, clamp(WANTED.creature / size, 1, 1.45));
      const box = boxOf(symbol, larger);
      // A halo would swallow a small one.
      if (size > WANTED.creature) subject.halo = 'marble';
      return hidesWay(box, Infinity) || names.some((name) => overlaps(name, box)) ? matrix : larger;
    }
    // A chart's anchors are too small for stones.
    if (sort === 'furniture' && setting.sea) return enlarged(matrix, 1.45);
    if (sort === 'furniture' && symbol.chief) Object.assign(subject, { size: 2.3, outline: 1.3 });
    if (sort === 'landmark' || sort === 'gate') {
      if (size < WANTED.landmark) subject.size = FINEST;
      subject.halo = symbol.chief ? 'gold' : 'marble';
    }
    if (subject.halo) {
      if (setting.underground) return matrix;
      const most = setting.buildings ? 1 : clamp(WANTED.landmark / size, 1, 1.4);
      const isClear = (larger: Matrix): boolean => {
        const box = grown(boxOf(symbol, larger), -3);
        return !names.some((name) => overlaps(name, box));
      };
      const largest =
        [most, Math.sqrt(most)].map((factor) => enlarged(matrix, factor)).find(isClear) ?? matrix;
      if (symbol.chief)
        Object.assign(subject, { halo: undefined, medallion: boxOf(symbol, largest) });
      return largest;
    }
    if (sort !== 'plant' && (sort !== 'relief' || !isChart))
      return size < (SMALLEST[sort] ?? 0) ? undefined : matrix;

    const foot: Point = [matrix[4], matrix[5]];
    if (isChart && sort === 'plant' && cartoon.pieceAt(...foot).subject.sort === 'relief')
      return undefined;
    const most = clamp(WANTED[sort] / size, 1, setting.distant ? 4 : isChart ? 2.3 : 1.8);
    const room = (isChart ? 1.3 : 1) * SPACING[sort] * (own.right - own.left) * most;
    const isNear = ([x, y]: Point): boolean =>
      (x - foot[0]) ** 2 + (y - foot[1]) ** 2 < room * room;
    if (standing[sort].some(isNear)) return undefined;
    // One that would hide something is tried smaller.
    for (const factor of [most, Math.sqrt(most)]) {
      if (!(size * factor >= (SMALLEST[sort] ?? 0))) break;
      const box = boxOf(symbol, enlarged(matrix, factor));
      const [[x, y], half] = [centreOf(box), 0.33 * (box.right - box.left)];
      const core = { left: x - half, right: x + half, top: (3 * box.top + y) / 4, bottom: foot[1] };
      const isInFront = (other: Box): boolean =>
        overlaps(other, core) && (setting.distant || foot[1] > centreOf(other)[1]);
      if (keptClear.some((other) => overlaps(other, core))) continue;
      if (factor > 1 && (keptInView.some(isInFront) || hidesWay(core, isChart ? 0.2 : 0.45)))
        continue;
      standing[sort].push(foot);
      return enlarged(matrix, factor);
    }
    return undefined;
  };
}
