import { boxAround, contains, grown, overlaps, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import type { PlaceLabel } from '../../../scene/scene.ts';
import type { SheetContext } from '../sheet/technique.ts';
import { BADGE_RADIUS, figuresOf } from './badges.ts';
import { placeCandidates, type Candidate } from './candidates.ts';
import { squaresIn, type Hiding } from './hiding.ts';

/** A number is tried at so many steps, of so many sheet units, each way from where its place stands. */
const [REACH, STEP] = [16, 7];
const COSTS = { step: 0.6, outside: 30, furniture: 4, pin: 8, rock: 25, passage: 400 };
/** For a name that is not beside its number, and for each square of floor that it then hides. */
const APART = { cost: 5, floor: 0.6 };

/** Where a room's number goes: on its own floor, near its middle, and clear of what stands there. */
export function numberSpot(
  { layout }: SheetContext,
  label: PlaceLabel,
  { taken, pins }: Record<'taken' | 'pins', readonly Box[]>,
  hiding: Hiding,
): Point | undefined {
  const [room, [x, y]] = [layout.toSheet(label.box), layout.onSheet(label.spot)];
  const within = grown(layout.window, -10);
  let [best, least]: [Point | undefined, number] = [undefined, Infinity];
  const consider = (across: number, down: number): void => {
    const at: Point = [x + across * STEP, y + down * STEP + BADGE_RADIUS];
    const box = boxAround(at, BADGE_RADIUS);
    const hits = (others: readonly Box[]): boolean => others.some((other) => overlaps(box, other));
    let cost = COSTS.step * Math.hypot(across, down);
    if (!label.major && !contains(grown(room, 4), box)) cost += COSTS.outside;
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

/** A room's name on the floor beside its number, or else outside the room, after the number again. */
export function roomCandidates(
  { layout, typefaces }: SheetContext,
  label: PlaceLabel,
  badge: Point,
  hiding: Hiding,
): Candidate[] {
  const disc = boxAround(badge, BADGE_RADIUS);
  const close = placeCandidates(typefaces, label, disc, { gaps: [0.5], lead: 'none' }).filter(
    ({ boxes: [box] }) => hiding.floor(box) > 0.97 * squaresIn(box),
  );
  const lead = label.number ? figuresOf(typefaces, 11) : 'none';
  const apart = placeCandidates(typefaces, label, layout.toSheet(label.box), { lead });
  for (const candidate of apart)
    candidate.cost += APART.cost + APART.floor * hiding.floor(candidate.boxes[0]);
  return [...close, ...apart].map((candidate) => ({ ...candidate, badge }));
}
