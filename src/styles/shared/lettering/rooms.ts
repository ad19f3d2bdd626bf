import { boxAround, contains, grown, overlaps, type Box } from '../../../geometry/box.ts';
import { between, distance, type Point } from '../../../geometry/point.ts';
import type { PlaceLabel } from '../../../scene/scene.ts';
import type { SheetContext } from '../sheet/technique.ts';
import { BADGE_RADIUS, figuresOf } from './badges.ts';
import { leaderOf, placeCandidates, type Candidate } from './candidates.ts';
import { squaresIn, type Hiding } from './hiding.ts';
import type { Type } from './text.ts';

/** A number is tried at so many steps, of so many sheet units, each way from where its place stands. */
const [REACH, STEP] = [16, 7];
const COSTS = { step: 0.6, outside: 160, furniture: 4, pin: 8, rock: 25, passage: 400, off: 300 };
/** For a name that is not beside its number, for each square of floor that it then hides, for each unit between them, and for a sight or a corridor between them. */
const APART = { cost: 5, floor: 0.6, unit: 0.06, crossing: 14 };
/** In sheet units: the gaps tried between a room and its name, and how far off its number a name needs a line to it. */
const GAPS = [2, 10, 20, 34, 70, 130, 220];
const LED = 14;
/** Further off than this, it repeats the number too. */
const NUMBERED = 62;
const SHRINKS = [1, 0.84];

/** Where a room's number goes: on its own floor, near its middle, and clear of what stands there. */
export function numberSpot(
  { scene, layout }: SheetContext,
  label: PlaceLabel,
  { taken, pins }: Record<'taken' | 'pins', readonly Box[]>,
  hiding: Hiding,
): Point | undefined {
  const [room, [x, y]] = [layout.toSheet(label.box), layout.onSheet(label.spot)];
  const within = grown(layout.window, -10);
  const { window, cell } = layout;
  const isOnFloor = ([across, down]: Point): boolean =>
    !!scene.floor?.[scene.grid.cellAt((across - window.left) / cell, (down - window.top) / cell)];
  let [best, least]: [Point | undefined, number] = [undefined, Infinity];
  const consider = (across: number, down: number): void => {
    const at: Point = [x + across * STEP, y + down * STEP + BADGE_RADIUS];
    const box = boxAround(at, BADGE_RADIUS);
    const hits = (others: readonly Box[]): boolean => others.some((other) => overlaps(box, other));
    let cost = COSTS.step * Math.hypot(across, down);
    if (!label.major && !contains(grown(room, 4), box)) cost += COSTS.outside;
    if (!isOnFloor(at)) cost += COSTS.off;
    if (cost >= least || hits(taken) || !contains(within, box)) return;
    cost += COSTS.furniture * hiding.busy(box) + COSTS.rock * (squaresIn(box) - hiding.floor(box));
    cost += (hits(pins) ? COSTS.pin : 0) + (hiding.blocks(box) ? COSTS.passage : 0);
    if (cost < least) [best, least] = [at, cost];
  };
  consider(0, 0);
  for (let down = -REACH; down <= REACH; down++)
    for (let across = -REACH; across <= REACH; across++) consider(across, down);
  return best;
}

/** A room's name on the floor beside its number, or else outside the room, with a line to the number. */
export function roomCandidates(
  { scene, layout, typefaces }: SheetContext,
  label: PlaceLabel,
  badge: Point,
  hiding: Hiding,
): Candidate[] {
  const disc = boxAround(badge, BADGE_RADIUS);
  const close = SHRINKS.flatMap((shrink) =>
    placeCandidates(typefaces, label, disc, { gaps: [0.5, 13, 27], lead: 'none', shrink }),
  )
    .filter(({ boxes: [box] }) => hiding.floor(box) > 0.97 * squaresIn(box))
    .map((candidate) => ({ ...candidate, onFloor: true, cost: 0.6 * candidate.cost }));
  const lead = label.number ? figuresOf(typefaces, 11) : 'none';
  const room = layout.toSheet(label.box);
  const sights = scene.sights.map(layout.toSheet);
  const outside = (lead: 'none' | Type, suits: (length: number) => boolean): Candidate[] =>
    SHRINKS.flatMap((shrink) =>
      placeCandidates(typefaces, label, room, { gaps: GAPS, lead, shrink }),
    ).flatMap((candidate) => {
      const [box] = candidate.boxes;
      const leader = leaderOf(box, grown(disc, 2));
      const length = distance(...leader);
      if (!suits(length)) return [];
      const along = [0.2, 0.45, 0.7].map((share) => boxAround(between(...leader, share), 4));
      const isCrossing = along.some(
        (spot) => hiding.blocks(spot) || sights.some((sight) => overlaps(sight, spot)),
      );
      // The number before the name says whose it is, so it needs no line across a corridor.
      const isLed = length > LED && !label.major && !(isCrossing && lead !== 'none');
      const floor = hiding.floor(box);
      candidate.cost += APART.cost + APART.floor * floor + APART.unit * length;
      if (isCrossing) candidate.cost += APART.crossing;
      candidate.onFloor = floor > 0.8 * squaresIn(box);
      candidate.leader = isLed ? leader : undefined;
      return candidate;
    });
  const apart = [
    ...outside('none', (length) => length <= NUMBERED),
    ...outside(lead, (length) => length > NUMBERED),
  ];
  return [...close, ...apart].map((candidate) => ({ ...candidate, badge }));
}
