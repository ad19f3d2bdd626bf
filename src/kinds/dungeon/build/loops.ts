import { reversed } from '../../../geometry/convex.ts';
import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { SANCTUM } from '../../../underground/build/quest.ts';
import { offAxis } from './axis.ts';
import type { Blueprint, Opening } from './blueprint.ts';
import { doorReach } from './forms.ts';
import type { Brief } from './spine.ts';

interface Way {
  from: Opening;
  to: Opening;
  /** In cells, and more for a corner. */
  cost: number;
}

/** In cells at a scale of 1. */
const LONGEST = 15;
const CORNER = 4;
const ROOMS_TO_A_LOOP = 3.5;

/** Marks out more doors and corridors, shortest first, wherever one saves going through two other rooms. */
export function addLoops(blueprint: Blueprint, brief: Brief): void {
  const { rooms } = blueprint;
  const open = [...rooms.keys()].filter((room) => room !== SANCTUM);
  const ways = open
    .flatMap((one) =>
      open.flatMap((other) => (other > one ? waysBetween(blueprint, brief, one, other) : [])),
    )
    .filter(({ cost }) => cost <= LONGEST * brief.scale + CORNER)
    .sort((a, b) => a.cost - b.cost);
  let [loops, lastCost] = [0, 0];
  const addAll = (leastDetour: number, most: number): void => {
    for (const way of ways) {
      // A way's mirror image costs the same, and is not left out for being one too many.
      if (loops >= most && way.cost > lastCost) return;
      if (
        isWithin(blueprint, way.from.room, way.to.room, leastDetour - 1) ||
        !isClear(blueprint, way)
      )
        continue;
      blueprint.join(way.from, way.to);
      [loops, lastCost] = [loops + 1, way.cost];
    }
  };
  addAll(3, rooms.length / ROOMS_TO_A_LOOP);
  if (loops < 2) addAll(2, 2);
}

function isWithin({ links }: Blueprint, from: number, to: number, steps: number): boolean {
  return (
    links[from].includes(to) || (steps > 1 && links[from].some((next) => links[next].includes(to)))
  );
}

/** The straight way between two rooms that face each other, or else the two that turn a corner. */
function waysBetween(
  blueprint: Blueprint,
  { axis, scale }: Brief,
  one: number,
  other: number,
): Way[] {
  const { rooms, points } = blueprint;
  const [first, second] = [rooms[one].shape, rooms[other].shape];
  const apart = [0, 1].map((side) => points[other][side] - points[one][side]);
  const gaps = [
    Math.abs(apart[0]) - (first.w + second.w) / 2,
    Math.abs(apart[1]) - (first.h + second.h) / 2,
  ];
  if (Math.max(0, gaps[0]) + Math.max(0, gaps[1]) > LONGEST * scale) return [];
  const toward: Point[] = [
    [Math.sign(apart[0]), 0],
    [0, Math.sign(apart[1])],
  ];
  return [0, 1].flatMap((side): Way[] => {
    const [out, turn, shift] = [toward[side], toward[1 - side], apart[1 - side]];
    if (apart[side] === 0) return [];
    const [reach, otherReach] = [doorReach(first, out), doorReach(second, out)];
    const [least, most] = [
      Math.max(-reach, shift - otherReach),
      Math.min(reach, shift + otherReach),
    ];
    if (gaps[side] > 0 && least <= most) {
      // Between two cells, the one nearer the axis, as in the mirror.
      const offset = (offAxis(axis, points[one]) > 0 ? Math.floor : Math.ceil)((least + most) / 2);
      return [
        {
          from: { room: one, out, offset },
          to: { room: other, out: reversed(out), offset: offset - shift },
          cost: gaps[side],
        },
      ];
    }
    if (shift === 0) return [];
    const [from, to] = [
      { room: one, out, offset: 0 },
      { room: other, out: reversed(turn), offset: 0 },
    ];
    const [start, end] = [blueprint.doorstep(from), blueprint.doorstep(to)];
    const legs = [
      (end[side] - start[side]) * out[side],
      (end[1 - side] - start[1 - side]) * turn[1 - side],
    ];
    return Math.min(...legs) < 1 ? [] : [{ from, to, cost: legs[0] + legs[1] + CORNER }];
  });
}

function isClear(blueprint: Blueprint, { from, to }: Way): boolean {
  const [start, end] = [blueprint.doorstep(from), blueprint.doorstep(to)];
  if (start[0] === end[0] || start[1] === end[1])
    return blueprint.isClear(start, from.out, distance(start, end) + 1);
  const bend: Point = from.out[0] ? [end[0], start[1]] : [start[0], end[1]];
  // One cell further, so that the outside of the corner has a wall too.
  return [start, end].every((first) => {
    const way = heading(first, bend);
    return blueprint.isClear(first, way, distance(first, moved(bend, way, 1)) + 1);
  });
}
