import { boxAround, contains, grown, overlaps, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import type { PlaceLabel } from '../../../scene/scene.ts';
import type { SheetContext } from '../sheet/technique.ts';
import { BADGE_RADIUS, figuresOf } from './badges.ts';
import { placeCandidates, type Candidate } from './candidates.ts';

/** How far, in steps of a badge's radius, a number may lie from where its place stands. */
const REACH = 9;
const COSTS = { step: 1, outside: 30, unwalkable: 6, apart: 5 };

/** Where a room's number goes: on its own floor, near its middle, and clear of what stands there. */
function numberSpot(
  { scene, layout }: SheetContext,
  label: PlaceLabel,
  isTaken: (box: Box) => boolean,
  hidden: (box: Box) => number,
): Point | undefined {
  const { grid, walkable, passages } = scene;
  const { window, cell } = layout;
  const [room, [x, y]] = [layout.toSheet(label.box), layout.onSheet(label.spot)];
  let [best, least]: [Point | undefined, number] = [undefined, Infinity];
  for (let down = -REACH; down <= REACH; down++) {
    for (let across = -REACH; across <= REACH; across++) {
      const at: Point = [x + across * BADGE_RADIUS, y + down * BADGE_RADIUS + 1];
      const box = boxAround(at, BADGE_RADIUS);
      const isOutside = !label.major && !contains(room, box);
      let cost = COSTS.step * Math.hypot(across, down) + (isOutside ? COSTS.outside : 0);
      if (cost >= least || isTaken(box) || !contains(grown(layout.frame, -10), box)) continue;
      cost += 4 * hidden(box);
      for (const cornerX of [box.left, box.right])
        for (const cornerY of [box.top, box.bottom]) {
          const under = grid.cellAt((cornerX - window.left) / cell, (cornerY - window.top) / cell);
          cost += (walkable[under] ? 0 : COSTS.unwalkable) + (passages?.[under] ? 100 : 0);
        }
      if (cost < least) [best, least] = [at, cost];
    }
  }
  return best;
}

/** The number in its room, with the name close by it, or else outside the room after the number again. */
export function roomCandidates(
  sheet: SheetContext,
  label: PlaceLabel,
  isTaken: (box: Box) => boolean,
  hidden: (box: Box) => number,
): Candidate[] {
  const { scene, layout, typefaces } = sheet;
  const room = layout.toSheet(label.box);
  const badge = numberSpot(sheet, label, isTaken, hidden);
  if (!badge) return placeCandidates(typefaces, label, room);
  const disc = boxAround(badge, BADGE_RADIUS);
  const isOnFloor = ({ left, top, right, bottom }: Box): boolean => {
    const { window, cell } = layout;
    for (let x = left; x < right; x += Math.max(cell / 2, 6))
      for (const y of [top + 4, bottom - 4])
        if (!scene.floor?.[scene.grid.cellAt((x - window.left) / cell, (y - window.top) / cell)])
          return false;
    return true;
  };
  const close = placeCandidates(typefaces, label, disc, { gaps: [0.5], lead: 'none' }).filter(
    ({ boxes: [box] }) => isOnFloor(box),
  );
  const lead = label.number ? figuresOf(typefaces, 11) : 'none';
  const apart = placeCandidates(typefaces, label, room, { lead }).filter(
    ({ boxes: [box] }) => !overlaps(box, grown(disc, 2)),
  );
  for (const candidate of apart) candidate.cost += COSTS.apart;
  const withNumber = (candidate: Candidate): Candidate =>
    label.number ? { ...candidate, badge, boxes: [...candidate.boxes, disc] } : candidate;
  return [
    ...[...close, ...apart].map(withNumber),
    // In case another place's number has taken the spot.
    ...placeCandidates(typefaces, label, room).map((far) => ({ ...far, cost: far.cost + 5000 })),
  ];
}
