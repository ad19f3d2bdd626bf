import { boxAround, centreOf, type Box } from '../../../geometry/box.ts';
import { beyond } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { lengthOf, nearestIndex, offset, resampled, smoothed } from '../../../geometry/line.ts';
import { between, clamp, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { PlaceLabel, RegionLabel } from '../../../scene/scene.ts';
import { BADGE_RADIUS, gateTagSize } from './badges.ts';
import { FELL } from './fell.ts';
import { boxOf, setAlong, setLine, widthOf, type Letter, type Type } from './text.ts';

/** One way to letter a name. */
export interface Candidate {
  /** Set only for the few that are chosen. */
  letters(): Letter[];
  /** All the room it takes. */
  boxes: Box[];
  /** The middle of its number in the key. */
  badge?: Point;
  /** How much less it is liked than the best position. */
  cost: number;
}

const BADGE_ROOM = BADGE_RADIUS * 2 + 5;
/** Sheet units between a place and its name: close by first, far off as a last resort. */
const GAPS = [2, 14, 34, 70, 130, 220];
const TAG_GAPS = [1, 9, 20, 36, 48, 60, 80, 110];
/** Where a name may lie, as steps east and south of its place, with the cost of each. */
const SIDES = [
  [0, 1, 0],
  [0.5, 1, 2],
  [-0.5, 1, 2],
  [1, 0.55, 3],
  [-1, 0.55, 3],
  [0, -1, 5],
  [1, 0, 4],
  [-1, 0, 4],
  [0.5, -1, 7],
  [-0.5, -1, 7],
  [0.9, 1, 5],
  [-0.9, 1, 5],
];

/** A place's name, on one line or two, at each side of its picture. */
export function placeCandidates({ text: name, major }: PlaceLabel, picture: Box): Candidate[] {
  const type: Type = major ? { font: FELL.capitals, size: 27 } : { font: FELL.italic, size: 22 };
  return [[name], ...twoLines(name)].flatMap((lines) => {
    const widths = lines.map((line) => widthOf(line, type));
    const leading = type.size * 0.92;
    const halfWidth = (Math.max(...widths) + BADGE_ROOM) / 2 + 3;
    const halfHeight = (leading * lines.length) / 2 + 3;
    return GAPS.flatMap((gap) =>
      SIDES.map(([east, south, cost]): Candidate => {
        const box = beside(picture, [east, south], gap, [halfWidth, halfHeight]);
        // The number goes at the end of the name that is nearer the place.
        const west = east < -0.7;
        return {
          letters: () =>
            lines.flatMap((line, row) =>
              setLine(line, type, [
                west ? box.right - 2 - BADGE_ROOM - widths[row] : box.left + 2 + BADGE_ROOM,
                box.top + 3 + leading * (row + 0.76),
              ]),
            ),
          boxes: [box],
          badge: [
            west ? box.right - 1 - BADGE_RADIUS : box.left + 1 + BADGE_RADIUS,
            box.top + 3 + leading / 2,
          ],
          cost: cost + gap * 0.45 + (lines.length - 1) * 2.5,
        };
      }),
    );
  });
}

/** A gate's tag, at each side of the gate. */
export function gateCandidates(needs: number, gate: Box): Candidate[] {
  const [width, height] = gateTagSize(needs);
  return TAG_GAPS.flatMap((gap) =>
    SIDES.map(([east, south, cost]) => ({
      letters: () => [],
      boxes: [beside(gate, [east, south], gap, [width / 2, height / 2])],
      cost: cost / 2 + gap,
    })),
  );
}

/** A box of some half width and half height, a gap away from one side of another. */
function beside(other: Box, [east, south]: Point, gap: number, half: Point): Box {
  const [x, y] = centreOf(other);
  const reach = [other.right - x + half[0] + gap, other.bottom - y + half[1] + gap];
  return boxAround([x + east * reach[0], y + south * reach[1]], ...half);
}

/** The name broken at the space nearest its middle, if it has one that leaves no stub. */
function twoLines(name: string): string[][] {
  const spaces = [...name.matchAll(/ /g)].map(({ index }) => index).filter((index) => index > 3);
  const [split] = spaces.sort(
    (a, b) => Math.abs(a - name.length / 2) - Math.abs(b - name.length / 2),
  );
  return split === undefined ? [] : [[name.slice(0, split), name.slice(split + 1)]];
}

const REGION_TYPES: Partial<Record<string, Type>> = {
  sea: { font: FELL.italic, size: 34, tracking: 0.22 },
  lake: { font: FELL.italic, size: 23, tracking: 0.1 },
  river: { font: FELL.italic, size: 21, tracking: 0.09 },
};
const COUNTRY_TYPE: Type = { font: FELL.capitals, size: 27, tracking: 0.16 };
/** The most that a name may bow, as a share of its length. */
const MOST_BOW = 0.13;

/** A region's name on gentle arcs along its spine, given in sheet units; a river's runs beside it. */
export function regionCandidates(
  { role: type, text: name }: RegionLabel,
  spine: readonly Point[],
  riverWidth: number,
): Candidate[] {
  const full = REGION_TYPES[type] ?? COUNTRY_TYPE;
  const line = resampled(spine, 8);
  const spineLength = lengthOf(line);
  return [1, 0.8].flatMap((shrink) => {
    const set: Type = {
      ...full,
      size: Math.max(19, full.size * shrink),
      tracking: (full.tracking ?? 0) * shrink * shrink,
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
