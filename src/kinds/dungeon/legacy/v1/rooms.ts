import { moved, type Point } from '../../../../geometry/point.ts';
import type { Grid } from '../../../../grid/grid.ts';
import type { Random } from '../../../../random/random.ts';
import { isOnSheet, plotAround, STEPS, widened } from '../../../../underground/build/level.ts';
import type { Bay } from '../../../../underground/build/outside.ts';
import { middleOf, type Plot, type RoomShape } from '../../../../underground/map.ts';
import { meet } from '../../build/rooms.ts';
import type { Architecture, Form } from './styles.ts';

/** The sides that each form may have, in cells. They are odd, so that a room has a middle square. */
const SIDES: Record<Form, readonly (readonly [number, number])[]> = {
  box: [
    [5, 5],
    [7, 5],
    [5, 5],
    [7, 7],
  ],
  hall: [
    [9, 5],
    [11, 5],
    [11, 7],
    [9, 7],
  ],
  round: [
    [7, 7],
    [7, 7],
    [9, 9],
    [5, 5],
  ],
  octagon: [
    [7, 7],
    [5, 5],
    [9, 7],
  ],
  cross: [
    [7, 7],
    [9, 9],
    [9, 7],
  ],
  apsed: [
    [9, 5],
    [11, 7],
    [7, 5],
  ],
};
const FILLERS = [
  [7, 5],
  [5, 7],
  [5, 5],
  [5, 3],
  [3, 5],
];
/** Cells of rock left round the sheet. */
const RIM = 2;
const TRIES_FOR_EACH_ROOM = 14;
/** Up to this many cells, rooms are of their usual size. */
const USUAL_AREA = 3600;

export interface PackingArea {
  grid: Grid;
  bay: Bay;
  style: Architecture;
  symmetric: boolean;
  /** True to build small and close, where a long mission must fit a small sheet. */
  cramped: boolean;
}

function shaped(form: Form, plot: Plot): RoomShape {
  const side = Math.min(plot.w, plot.h);
  if (form === 'round' || form === 'apsed') return { ...plot, corner: 'round', cut: side / 2 };
  if (form === 'octagon') return { ...plot, corner: 'bevel', cut: Math.floor(side / 3.4) };
  if (form === 'cross') return { ...plot, corner: 'notch', cut: Math.floor(side / 3.4) };
  return { ...plot, corner: 'square', cut: 0 };
}

/** The entry, the sanctum, and then rooms that bud off those there are, mostly in line, until the sheet is full. */
export function packRooms(area: PackingArea, random: Random): RoomShape[] | undefined {
  const { grid, bay, style, symmetric, cramped } = area;
  const { edge, inward, depth } = bay;
  const scale = Math.max(1, Math.sqrt(Math.sqrt(grid.size / USUAL_AREA)));
  const odd = (side: number): number => 2 * Math.floor((side * scale) / 2) + 1;
  const upright = inward[0] === 0;
  const leastGap = cramped ? 2 : Math.min(...style.gaps);

  const porch = plotAround(
    moved(edge, inward, depth + 2 + (odd(5) - 1) / 2),
    odd(upright ? 7 : 5),
    odd(upright ? 5 : 7),
  );
  const rooms = [shaped(random.pick(['box', 'octagon']), porch), sanctumOf(area, random)];
  if (meet(rooms[0], rooms[1], 2)) return undefined;
  const outdoors = [
    [1, 0.7],
    [0.7, 1.15],
  ].map(([deep, long]) => {
    const [across, along] = [
      2 * Math.round(depth * deep) - 1,
      2 * Math.round(bay.reach * long) + 1,
    ];
    return upright ? plotAround(edge, along, across) : plotAround(edge, across, along);
  });
  const fits = (plot: Plot): boolean =>
    isOnSheet(grid, widened(plot, RIM)) &&
    !outdoors.some((part) => meet(plot, part, 2)) &&
    !rooms.some((room) => meet(plot, room, leastGap));
  const add = (room: RoomShape): void => {
    if (!fits(room)) return;
    const twin = upright
      ? { ...room, x: 2 * edge[0] - room.x - room.w }
      : { ...room, y: 2 * edge[1] - room.y - room.h };
    if (!symmetric || (twin.x === room.x && twin.y === room.y)) rooms.push(room);
    else if (fits(twin) && !meet(room, twin, leastGap)) rooms.push(room, twin);
  };

  for (let parent = 0; parent < rooms.length; parent++) {
    for (let tries = 0; tries < TRIES_FOR_EACH_ROOM; tries++) {
      const form = random.pick(style.forms);
      const sides = cramped && form !== 'cross' ? [5, 5] : random.pick(SIDES[form]);
      const [w, h] = (random.chance(0.62) ? sides : sides.toReversed()).map(odd);
      const step = random.pick(STEPS);
      const gap = cramped ? 2 : Math.round(random.pick(style.gaps) * scale);
      const from = rooms[parent];
      const ahead = moved(middleOf(from), step, gap + (step[0] ? from.w + w : from.h + h) / 2);
      const aside = tries < TRIES_FOR_EACH_ROOM / 2 ? 0 : random.int(-5, 5);
      add(shaped(form, plotAround(moved(ahead, [step[1], step[0]], aside), w, h)));
    }
  }
  const stride = Math.round(scale * scale);
  for (const [w, h] of FILLERS.map((sides) => sides.map(odd))) {
    const form = Math.min(w, h) < 5 ? 'box' : random.pick<Form>(['box', 'box', 'octagon']);
    for (let y = RIM; y + h + RIM <= grid.height; y += stride) {
      const row = rooms.filter(
        (room) => room.y < y + h + leastGap && y < room.y + room.h + leastGap,
      );
      for (let x = RIM; x + w + RIM <= grid.width; x += stride) {
        const plot = { x, y, w, h };
        const blocker = row.find((room) => meet(plot, room, leastGap));
        if (blocker) x = blocker.x + blocker.w + leastGap - stride;
        else add(shaped(form, plot));
      }
    }
  }
  return rooms;
}

/** The great room: on the axis if there is one, and well away from the way in. */
function sanctumOf(
  { grid: { width, height }, bay, style, symmetric }: PackingArea,
  random: Random,
): RoomShape {
  const side =
    2 * Math.floor(Math.min(4.2 + Math.sqrt(width * height) / 15, Math.min(width, height) / 4.6)) +
    1;
  const at = (axis: 0 | 1, length: number): number => {
    const [near, far] = [RIM + side / 2, length - RIM - side / 2];
    const step = bay.inward[axis];
    if (step === 0 && symmetric) return bay.edge[axis];
    const onward = step === 0 ? bay.edge[axis] < length / 2 : step > 0;
    const share = random.chance(0.55) ? 1 : random.between(0.5, 0.68);
    return near + (far - near) * (onward ? share : 1 - share);
  };
  const corner = random.pick(style.sanctums);
  const cut = {
    square: 0,
    round: side / 2,
    bevel: Math.floor(side / 3.6),
    notch: Math.floor(side / 5),
  }[corner];
  const middle: Point = [at(0, width), at(1, height)];
  return { ...plotAround(middle, side), corner, cut };
}
