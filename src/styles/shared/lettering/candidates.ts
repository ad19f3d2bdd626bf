import { boxAround, centreOf, type Box } from '../../../geometry/box.ts';
import { clamp, type Point } from '../../../geometry/point.ts';
import type { PlaceLabel } from '../../../scene/scene.ts';
import { BADGE_RADIUS } from './badges.ts';
import { setLine, widthOf, type Letter, type Type } from './text.ts';
import type { Typefaces } from './typefaces.ts';

/** One way to letter a name. */
export interface Candidate {
  /** Set only for the few that are chosen. */
  letters(): Letter[];
  /** All the room it takes. */
  boxes: Box[];
  /** The middle of its number in the key. */
  badge?: Point;
  /** Underground: it lies wholly on the floor. */
  onFloor?: boolean;
  /** A line from a name that stands apart, to what it names. */
  leader?: readonly [Point, Point];
  /** How much less it is liked than the best position. */
  cost: number;
}

const BADGE_ROOM = BADGE_RADIUS * 2 + 5;
/** Sheet units between a place and its name: close by first, far off as a last resort. */
const GAPS = [2, 14, 34, 70, 130, 220];
/** Beyond this gap, a line joins them. */
const FAR = 24;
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

interface Setting {
  gaps?: number[];
  lead?: 'badge' | 'none' | Type;
  /** A share of the usual size. */
  shrink?: number;
}

/** A place's name, on one line or two, at each side of a box. It is led by a badge, by plain figures in some type, or by nothing. */
export function placeCandidates(
  { italic, capitals, scale = 1 }: Typefaces,
  { text: name, major, number }: PlaceLabel,
  picture: Box,
  { gaps = GAPS, lead = 'badge', shrink = 1 }: Setting = {},
): Candidate[] {
  const size = (major ? 26 : 21) * shrink;
  const type: Type = { font: major ? capitals : italic, size: size * scale };
  const figures = typeof lead === 'object' ? lead : undefined;
  const hasBadge = lead === 'badge' && !!number;
  const room = hasBadge ? BADGE_ROOM : figures ? widthOf(String(number), figures) + 6 : 0;
  const leading = size * 0.94;
  return [[name], ...twoLines(name)].flatMap((lines) => {
    const widths = lines.map((line) => widthOf(line, type));
    const halfWidth = (Math.max(...widths) + room) / 2 + 3;
    const halfHeight = (leading * lines.length) / 2 + 3;
    return gaps.flatMap((gap) =>
      SIDES.map(([east, south, cost]): Candidate => {
        const box = beside(picture, [east, south], gap, [halfWidth, halfHeight]);
        // A badge goes at the end of the name that is nearer the place.
        const west = east < -0.7 && !figures;
        const startOf = (row: number): number => {
          if (west) return box.right - 2 - room - widths[row];
          const isCentred = room === 0 && Math.abs(east) < 0.7;
          return isCentred ? box.left + halfWidth - widths[row] / 2 : box.left + 2 + room;
        };
        const baseline = (row: number): number => box.top + 3 + leading * (row + 0.76);
        const badgeX = west ? box.right - 1 - BADGE_RADIUS : box.left + 1 + BADGE_RADIUS;
        return {
          letters: () => [
            ...(figures ? setLine(String(number), figures, [box.left + 2, baseline(0)]) : []),
            ...lines.flatMap((line, row) => setLine(line, type, [startOf(row), baseline(row)])),
          ],
          boxes: [box],
          badge: hasBadge ? [badgeX, box.top + 3 + leading / 2] : undefined,
          leader: gap > FAR ? leaderOf(box, picture) : undefined,
          cost: cost + gap * 0.45 + (lines.length - 1) * 2.5 + (1 - shrink) * 30,
        };
      }),
    );
  });
}

/** The shortest line from one box to the middle of another, as far as that one's edge. */
export function leaderOf(name: Box, named: Box): [Point, Point] {
  const within = ({ left, top, right, bottom }: Box, [x, y]: Point): Point => [
    clamp(x, left, right),
    clamp(y, top, bottom),
  ];
  const from = within(name, centreOf(named));
  return [from, within(named, from)];
}

/** A gate's tag, at each side of the gate. */
export function gateCandidates([width, height]: Point, gate: Box): Candidate[] {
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
