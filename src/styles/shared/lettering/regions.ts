import { beyond } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { lengthOf, nearestIndex, offset, resampled, smoothed } from '../../../geometry/line.ts';
import { between, clamp, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { RegionLabel } from '../../../scene/scene.ts';
import type { Candidate } from './candidates.ts';
import { boxOf, setAlong, widthOf, type Type } from './text.ts';
import type { Typefaces } from './typefaces.ts';

const TYPES = {
  sea: { face: 'italic', size: 34, tracking: 0.22 },
  lake: { face: 'italic', size: 23, tracking: 0.1 },
  river: { face: 'italic', size: 21, tracking: 0.09 },
  country: { face: 'capitals', size: 27, tracking: 0.16 },
} as const;
/** The most that a name may bow, as a share of its length. */
const MOST_BOW = 0.13;

/** A region's name on gentle arcs along its spine, given in sheet units; a river's runs beside it. */
export function regionCandidates(
  typefaces: Typefaces,
  { role: type, text: name }: RegionLabel,
  spine: readonly Point[],
  riverWidth: number,
): Candidate[] {
  const { face, size, tracking } = TYPES[type];
  const line = resampled(spine, 8);
  const spineLength = lengthOf(line);
  return [1, 0.8].flatMap((shrink) => {
    const set: Type = {
      font: typefaces[face],
      size: Math.max(19, size * shrink) * (typefaces.scale ?? 1),
      tracking: tracking * shrink * shrink,
    };
    const width = widthOf(name, set);
    const reach = Math.min(Math.round(width / 16), (line.length - 1) >> 1);
    const overhang = Math.max(0, width / spineLength - 1);
    const asides =
      type === 'river'
        ? [-1, 1].map((side) => side * (riverWidth / 2 + set.size * 0.7))
        : [0, -18, 18];
    const candidates: Candidate[] = [];
    for (let middle = reach; middle < line.length - reach && overhang < 0.6; middle += 3) {
      const arc = arcThrough(line.slice(middle - reach, middle + reach + 1), width);
      for (const aside of asides) {
        const baseline = offset(arc.points, () => aside);
        const letters = setAlong(name, set, baseline);
        const offCentre = Math.abs(middle / line.length - 0.5);
        const cost =
          (1 - shrink) * 30 +
          offCentre * 8 +
          overhang * 20 +
          arc.miss * 0.5 +
          arc.steepness * arc.steepness * (type === 'river' ? 8 : 26) +
          (type === 'river' ? 0 : Math.abs(aside) * 0.2);
        candidates.push({ letters: () => letters, boxes: letters.map(boxOf), cost });
      }
    }
    return candidates;
  });
}

/** One smooth bow of the given length that follows a line, and reads from left to right. */
function arcThrough(
  line: readonly Point[],
  length: number,
): { points: Point[]; miss: number; steepness: number } {
  const ends = [line[0], line[line.length - 1]].sort((a, b) => a[0] - b[0]);
  const direction = heading(ends[0], ends[1]);
  const normal = rightOf(direction);
  const chordMiddle = between(ends[0], ends[1], 0.5);
  const mean =
    line.reduce((sum, point) => sum + beyond(point, chordMiddle, normal), 0) / line.length;
  // Never quite straight: a ruled name looks typed.
  const bow = (mean > 0 ? 1 : -1) * clamp(Math.abs(mean) * 1.5, 0.04 * length, MOST_BOW * length);
  const at = (along: number): Point => {
    const onChord = moved(chordMiddle, direction, (along * length) / 2);
    return moved(onChord, normal, mean + bow * (1 / 3 - along * along));
  };
  const points = smoothed([-1.1, -0.75, -0.4, 0, 0.4, 0.75, 1.1].map(at), 2);
  let miss = 0;
  for (const point of line)
    miss = Math.max(miss, distance(point, points[nearestIndex(points, point)]));
  return { points, miss, steepness: Math.abs(direction[1]) };
}
