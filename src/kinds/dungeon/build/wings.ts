import { reversed } from '../../../geometry/convex.ts';
import { moved, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { STEPS } from '../../../underground/build/level.ts';
import { ENTRY, SANCTUM } from '../../../underground/build/quest.ts';
import { offAxis } from './axis.ts';
import type { Blueprint, Opening } from './blueprint.ts';
import { designOf, doorReach, shapeOf, shrunk, type Design, type Form } from './forms.ts';
import { meet } from './rooms.ts';
import type { Brief } from './spine.ts';

/** An opening that nothing is built against yet, and how much the builders like it. */
type Slot = Opening & { liking: number };

/** In cells, at a scale of 1: free ground beyond this makes a slot no better. */
const FAR = 16;
const LIKING = { middle: 1.3, flank: 1, entry: 0.8 };

/** Builds rooms against those that stand, where there is most free ground, until there are so many. Gives false if they do not fit. */
export function growWings(
  blueprint: Blueprint,
  brief: Brief,
  count: number,
  random: Random,
): boolean {
  // What the programme's own rooms cannot fill, smaller ones may.
  const choices: (readonly Form[])[] = [brief.programme.wings, ['chamber', 'tower'], ['closet']];
  for (const forms of choices) {
    let slots = [...blueprint.rooms.keys()].flatMap((room) =>
      slotsOf(blueprint, brief, room, random),
    );
    while (blueprint.rooms.length < count) {
      const depths = slots.map((slot) => depthAt(blueprint, slot, FAR * brief.scale));
      const scores = slots.map(({ liking }, index) => liking * depths[index]);
      const best = slots[scores.indexOf(Math.max(...scores))];
      if (!best) break;
      slots = slots.filter((slot, index) => slot !== best && depths[index] > 3);
      const isPaired = brief.symmetric && blueprint.rooms.length + 2 <= count;
      const own = blueprint.rooms[best.room].form;
      // A gallery leads somewhere, and one court is enough in one place.
      const fitting = forms.filter(
        (form) => form !== own || (own !== 'gallery' && own !== 'court'),
      );
      const built = build(
        blueprint,
        brief,
        best,
        designOf(random.pick(fitting), brief.scale, random),
        isPaired,
        random,
      );
      slots.push(...built.flatMap((room) => slotsOf(blueprint, brief, room, random)));
    }
  }
  return blueprint.rooms.length === count;
}

/** A closet that no other room is built against, for a secret door. */
export function addCloset(blueprint: Blueprint, brief: Brief, random: Random): number | undefined {
  const alone = { ...brief, symmetric: false };
  for (const room of random.shuffled([...blueprint.rooms.keys()].slice(2)))
    for (const slot of random.shuffled(slotsOf(blueprint, alone, room, random))) {
      const [closet] = build(
        blueprint,
        brief,
        slot,
        designOf('closet', brief.scale, random),
        false,
        random,
      );
      if (closet) return closet;
    }
  return undefined;
}

/** The middle of each wall, and both ends of a long one. A symmetric plan lists only one half of itself. */
function slotsOf(
  { rooms, points }: Blueprint,
  { axis, symmetric }: Brief,
  room: number,
  random: Random,
): Slot[] {
  if (room === SANCTUM) return [];
  const { shape, form } = rooms[room];
  const side = offAxis(axis, points[room]);
  if (symmetric && side < 0) return [];
  return STEPS.flatMap((out) => {
    const reach = doorReach(shape, out);
    const wander = symmetric || reach > 2 ? 0 : random.int(-reach, reach);
    const isSideways = out[0] * axis.aside[0] + out[1] * axis.aside[1] !== 0;
    return (reach > 2 ? [0, -reach, reach] : [wander]).flatMap((offset): Slot[] => {
      if (symmetric && side === 0 && (isSideways ? out[0] + out[1] : offset) < 0) return [];
      const place =
        room === ENTRY ? LIKING.entry : offset === wander ? LIKING.middle : LIKING.flank;
      const liking = place * (form === 'gallery' ? 1.8 : 1) * random.between(0.7, 1);
      return [{ room, out, offset, liking }];
    });
  });
}

function depthAt(blueprint: Blueprint, slot: Slot, far: number): number {
  const step = blueprint.doorstep(slot);
  let depth = 0;
  while (depth < far && blueprint.isFree(moved(step, slot.out, depth))) depth++;
  return depth;
}

function mirrored(
  { rooms }: Blueprint,
  { axis: { aside } }: Brief,
  { room, out, offset }: Opening,
): Opening {
  const isSideways = out[0] * aside[0] + out[1] * aside[1] !== 0;
  return {
    room: rooms[room].twin,
    out: isSideways ? reversed(out) : out,
    offset: isSideways ? offset : -offset,
  };
}

/** Builds a room at an opening, as large as will fit, with its mirror image if it is paired. Gives what it built. */
function build(
  blueprint: Blueprint,
  brief: Brief,
  slot: Opening,
  wanted: Design,
  isPaired: boolean,
  random: Random,
): number[] {
  const isOnAxis = (point: Point): boolean => offAxis(brief.axis, point) === 0;
  const openings =
    isPaired && !isOnAxis(blueprint.doorstep(slot))
      ? [slot, mirrored(blueprint, brief, slot)]
      : [slot];
  const gap = random.pick(brief.programme.gaps);
  if (
    !openings.every((opening) => blueprint.isClear(blueprint.doorstep(opening), opening.out, gap))
  )
    return [];
  for (let design: Design | undefined = wanted; design; design = shrunk(design)) {
    const sized = design;
    const shapes = openings.map((opening) =>
      shapeOf(
        sized,
        moved(blueprint.doorstep(opening), opening.out, gap + (sized.along - 1) / 2),
        opening.out,
      ),
    );
    if (
      !shapes.every((shape) => blueprint.fits(shape)) ||
      (shapes[1] && meet(shapes[0], shapes[1], 1))
    )
      continue;
    const built = openings.map((opening, index) => {
      const room = blueprint.add(shapes[index], sized.form, opening.room);
      blueprint.join(opening, { room, out: reversed(opening.out), offset: 0 });
      return room;
    });
    built.forEach((room, index) => (blueprint.rooms[room].twin = built[built.length - 1 - index]));
    return built;
  }
  return [];
}
