import { alongCurve } from '../../../geometry/bezier.ts';
import { resampled } from '../../../geometry/line.ts';
import { between, clamp, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { cheapestPath } from '../../../grid/search.ts';
import type { Leg, ReefPlace } from '../map.ts';
import type { Unnamed } from '../../../map/types.ts';
import { REEF_TRAITS, type ReefTheme } from '../themes.ts';
import { anchorageOf, pictureOf } from './sites.ts';
import type { Draft } from './draft.ts';
import { DIAL, dot, rightOf, turned } from '../../../geometry/dial.ts';

/** A corner of the course. */
interface Mark {
  at: Point;
  tack?: boolean;
}

// Lengths are in units.
/** The cosine and sine of the nearest that a ship can point to the wind: about 48 degrees. */
const CLOSE_HAULED: Point = [0.67, 0.742];
/** A ship will pinch this close, as a cosine, sooner than tack. */
const PINCHING = 0.83;
const BOARD = { longest: 9, shortest: 2.1 };
/** How far before a corner the helm may be put over. */
const TURN = { tack: 1.3, bend: 14 };
const GOOD_OFFING = 5;
/** How far a reach sags to leeward, as a share of its length. */
const LEEWAY: Record<ReefTheme['weather'], number> = { calm: 0.05, breeze: 0.08, gale: 0.12 };
/** What a cell costs beyond its length. */
const DISLIKE = { shore: 3, leeShore: 0.8, hidden: 7, wake: 1.2, edge: 4 };
/** In cells: the step at which a line is checked. */
const STEP = 0.3;

export function windOf({ wind }: ReefTheme): Point {
  // The trait names where it comes from, so a north wind blows south.
  return DIAL[(6 + 3 * REEF_TRAITS.wind.indexOf(wind)) % DIAL.length];
}

/** The course through the calls, in order. Gives nothing if one cannot be reached with room to spare. */
export function plotCourse(
  draft: Draft,
  room: Float32Array,
  places: readonly Unnamed<ReefPlace>[],
): Leg[] | undefined {
  const { grid, unit } = draft;
  const costs = costsOf(draft, room, places);
  const calls = places.filter(({ role }) => role !== 'reward');
  const legs: Leg[] = [];
  for (const [index, call] of calls.slice(1).entries()) {
    const [from, to] = [calls[index], call].map(({ x, y }) => grid.cellAt(x, y));
    const cells = cheapestPath(
      grid,
      from,
      (cell) => cell === to,
      (cell) => costs[cell],
    );
    if (!cells) return undefined;
    const reaches = pulledTaut(
      draft,
      costs,
      cells.map((cell) => grid.centre(cell)),
    );
    const isClear = (line: readonly Point[]): boolean =>
      resampled(line, STEP).every((point) => costs[grid.cellAt(...point)] < DISLIKE.hidden);
    const marks = [
      { at: anchorageOf(calls[index]) },
      ...reaches.slice(1).flatMap((end, at) => sailed(draft, reaches[at], end, isClear)),
    ];
    const curve = rounded(marks, unit, (line) =>
      line.every((point) => room[grid.cellAt(...point)] > 1),
    );
    legs.push({ to: call.id, curve, tacks: marks.filter(({ tack }) => tack).length });
    // Later legs keep off this one, so that the two can be told apart.
    const wake = new Set<number>();
    for (const point of alongCurve(curve, unit))
      grid.disc(point, 2.6 * unit, (cell) => wake.add(cell));
    for (const cell of wake) costs[cell] += DISLIKE.wake;
  }
  return legs;
}

/** A master likes sea room, above all to leeward, where the wind would set the ship on the reef. */
function costsOf(
  { grid, unit, theme, berths }: Draft,
  room: Float32Array,
  places: readonly Unnamed<ReefPlace>[],
): Float32Array {
  const wind = windOf(theme);
  const nearness = (cell: number): number => Math.max(0, 1 - room[cell] / (GOOD_OFFING * unit));
  const costs = room.map((clear, cell) => {
    if (clear <= 1) return Infinity;
    const at = grid.centre(cell);
    return (
      1 +
      DISLIKE.shore * nearness(cell) * nearness(cell) +
      DISLIKE.leeShore * nearness(grid.cellAt(...moved(at, wind, 4 * unit))) +
      (grid.inset(...at) < 2 * unit
        ? DISLIKE.hidden
        : grid.inset(...at) < 4 * unit
          ? DISLIKE.edge
          : 0)
    );
  });
  const [rose] = berths;
  const windHead = { at: moved(rose.at, wind, -0.85 * rose.radius), radius: 4 * unit };
  for (const { at, radius } of [rose, windHead, ...places.map(pictureOf)])
    grid.disc(at, radius * 0.9, (cell) => (costs[cell] += DISLIKE.hidden));
  return costs;
}

/** A way from cell to cell, with every corner dropped that a straight line is no dearer than. */
function pulledTaut({ grid }: Draft, costs: Float32Array, way: readonly Point[]): Point[] {
  const costOf = (from: Point, to: Point): number => {
    const count = Math.ceil(distance(from, to) / STEP);
    let sum = 0;
    for (let step = 0.5; step < count; step++)
      sum += costs[grid.cellAt(...between(from, to, step / count))];
    return (sum * distance(from, to)) / count;
  };
  const corners = [way[0]];
  let spent = 0;
  for (let index = 1; index < way.length; index++) {
    const step = distance(way[index - 1], way[index]) * costs[grid.cellAt(...way[index])];
    spent += step;
    const last = corners[corners.length - 1];
    if (last !== way[index - 1] && costOf(last, way[index]) > spent * 1.08 + 1) {
      corners.push(way[index - 1]);
      spent = step;
    }
  }
  corners.push(way[way.length - 1]);
  // A corner that was needed for a moment may not be once the next is known.
  for (let index = corners.length - 2; index > 0; index--) {
    const [before, corner, after] = corners.slice(index - 1, index + 2);
    if (costOf(before, after) < 1.06 * (costOf(before, corner) + costOf(corner, after)))
      corners.splice(index, 1);
  }
  return corners;
}

/**
 * The marks after `from` of one reach as the wind lets it be sailed: in tacks if it lies to windward,
 * and otherwise sagging to leeward. Where there is no room to tack, the boats tow the ship straight.
 */
function sailed(
  draft: Draft,
  from: Point,
  to: Point,
  isClear: (line: readonly Point[]) => boolean,
): Mark[] {
  const { unit, theme } = draft;
  const wind = windOf(theme);
  const [length, along] = [distance(from, to), heading(from, to)];
  if (-dot(along, wind) < PINCHING) {
    const abeam = rightOf(along);
    const sag = moved(
      between(from, to, 0.5),
      abeam,
      dot(abeam, wind) * length * LEEWAY[theme.weather],
    );
    return length > BOARD.longest * unit && isClear([from, sag, to])
      ? [{ at: sag }, { at: to }]
      : [{ at: to }];
  }
  if (length < 2 * BOARD.shortest * unit) return [{ at: to }];

  const upwind: Point = [-wind[0], -wind[1]];
  const boards = [1, -1].map((side) => turned(upwind, [CLOSE_HAULED[0], side * CLOSE_HAULED[1]]));
  const [ahead, aside] = [
    dot(along, upwind) / CLOSE_HAULED[0],
    dot(along, rightOf(upwind)) / CLOSE_HAULED[1],
  ];
  const runs = [ahead + aside, ahead - aside].map((share) => (share * length) / 2);
  const most = Math.floor(Math.min(...runs) / (BOARD.shortest * unit));
  const liked = clamp(Math.round(Math.max(...runs) / (BOARD.longest * unit)), 1, most);
  for (let pairs = Math.max(1, liked); pairs <= Math.min(most, liked + 2); pairs++) {
    for (const first of [0, 1]) {
      const marks = Array.from({ length: pairs }, (_, pair) => [
        moved(between(from, to, pair / pairs), boards[first], runs[first] / pairs),
        between(from, to, (pair + 1) / pairs),
      ]).flat();
      if (isClear([from, ...marks]))
        return marks.map((at, index) => ({ at, tack: index < marks.length - 1 }));
    }
  }
  const middle = between(from, to, 0.5);
  return [...sailed(draft, from, middle, isClear), ...sailed(draft, middle, to, isClear)];
}

/** Rounds each corner as widely as the water allows, and a tack tightly, into a chain of cubics. */
function rounded(
  marks: readonly Mark[],
  unit: number,
  isAfloat: (line: Point[]) => boolean,
): Point[] {
  const chain = [marks[0].at];
  const lineTo = (to: Point): void => {
    const from = chain[chain.length - 1];
    if (distance(from, to) > 0.01)
      chain.push(between(from, to, 1 / 3), between(from, to, 2 / 3), to);
  };
  marks.slice(1, -1).forEach(({ at, tack }, index) => {
    const bend = (share: number): Point[] => {
      const [entry, exit] = [marks[index].at, marks[index + 2].at].map((other) =>
        between(
          at,
          other,
          share * Math.min(0.5, ((tack ? TURN.tack : TURN.bend) * unit) / distance(at, other)),
        ),
      );
      return [entry, between(entry, at, 2 / 3), between(exit, at, 2 / 3), exit];
    };
    const [entry, ...rest] =
      [1, 0.6, 0.3].map(bend).find((curve) => isAfloat(alongCurve(curve, STEP))) ?? bend(0.04);
    lineTo(entry);
    chain.push(...rest);
  });
  lineTo(marks[marks.length - 1].at);
  return chain;
}
