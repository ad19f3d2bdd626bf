import { encloses } from '../../../geometry/convex.ts';

import { between, distance, moved, type Point } from '../../../geometry/point.ts';
import type { Gateway, Sight, TownPlace, Ward } from '../map.ts';
import { isVacant, type Draft, type DraftWard } from './draft.ts';
import { addPath } from './paths.ts';
import { shoreAt } from './terrain.ts';
import { distanceToAny, spotsIn } from './tools.ts';
import type { Wish } from './wishes.ts';

export interface Landmark extends Pick<TownPlace, 'sight' | 'at' | 'span' | 'footprint' | 'side'> {
  ward: DraftWard;
  door: Point;
}

const WATERSIDE: readonly Sight[] = ['watermill', 'lighthouse', 'crane'];
/** The ground under a picture, as shares of its width from the middle of its foot. */
const FOOTPRINT: readonly Point[] = [
  [-0.22, -0.36],
  [0.22, -0.36],
  [0.4, -0.16],
  [0.4, 0.05],
  [0.2, 0.14],
  [-0.2, 0.14],
  [-0.4, 0.05],
  [-0.4, -0.16],
];
/** A picture's width, in wards. */
const USUAL_SPAN = 0.84;
const SPANS: Partial<Record<Ward['use'], number>> = { castle: 1.5, temple: 0.98, market: 0.78 };
const SHRINKAGE = [1, 0.87, 0.76, 0.66, 0.56];

/**
 * Stands a sight in a ward, as large as there is room for, with a path to its door. A `choosy` one
 * would rather go elsewhere than shrink much, or rise in front of a wall.
 */
export function standIn(
  draft: Draft,
  ward: DraftWard,
  sight: Sight,
  { gateway, choosy }: { gateway?: Gateway; choosy?: boolean } = {},
): Landmark | undefined {
  const { terrain, occupied, reserved, skyline } = draft;
  const { grid, spacing } = terrain;
  const full = spacing * (SPANS[ward.use] ?? USUAL_SPAN);
  const ideal = moved(ward.centre, [0, 1], full * (ward.use === 'market' ? -0.2 : 0.12));
  const waterOn = (at: Point, side: number): number =>
    shoreAt(terrain, moved(at, [side, 0], full * 0.45));
  const costOf = (at: Point): number =>
    WATERSIDE.includes(sight)
      ? 1.5 * Math.min(waterOn(at, -1), waterOn(at, 1))
      : distance(at, ideal);
  const spots = spotsIn(ward.outline)
    .map((at) => ({ at, cost: costOf(at) }))
    .filter(({ cost }) => cost < spacing * (sight === 'watermill' ? 0.2 : 0.55))
    .sort((a, b) => a.cost - b.cost);
  for (const span of SHRINKAGE.slice(0, choosy ? 2 : undefined).map((share) => share * full)) {
    for (const { at } of spots) {
      if (grid.inset(...at) < span * 0.5 + 1 || at[1] < span * 0.92) continue;
      const picture = [at, moved(at, [0, -1], span * 0.5)];
      if (choosy && !skyline.allows(picture, span * 0.36)) continue;
      const footprint = FOOTPRINT.map((corner) => moved(at, corner, span));
      const door: Point = [Math.floor(at[0]) + 0.5, Math.floor(at[1] + 0.14 * span + 1.3) + 0.5];
      if (!isVacant(draft, footprint, 0.05) || shoreAt(terrain, door) < 1) continue;
      if (!encloses(ward.outline, door) || !occupied.allows([door], 0.8)) continue;
      if (gateway && !reserved.allows([door], 0.2)) continue;
      occupied.add(footprint, 0.2);
      skyline.add(picture, span * 0.42);
      addPath(draft, door, gateway && between(gateway.from, gateway.to, 0.5));
      // Houses keep from its door, and from the ground that it would wholly hide.
      reserved.add([door], 1.5);
      reserved.add([moved(at, [0, -1], span * 0.25), at], span * 0.33);
      const side = waterOn(at, -1) < waterOn(at, 1) ? -1 : 1;
      return { sight, at, span, footprint, side, ward, door };
    }
  }
  return undefined;
}

/** Stands a sight in the fitting ward that is furthest from the other landmarks. */
export function standApart(
  draft: Draft,
  [sight, uses]: Wish,
  others: readonly Landmark[],
  suits: (ward: DraftWard) => boolean,
): Landmark | undefined {
  const { grid, spacing } = draft.terrain;
  const spots = others.map(({ at }) => at);
  const junctions = draft.mesh.vertices.filter(
    (_, vertex) => draft.mesh.touches(vertex, 'road') || draft.mesh.touches(vertex, 'lane'),
  );
  const merit = ({ centre }: DraftWard): number =>
    Math.min(distanceToAny(centre, spots), 2.6 * spacing) +
    Math.min(grid.inset(...centre), spacing) -
    0.45 * distanceToAny(centre, junctions);
  const isOnTheWay = ({ cell }: DraftWard): boolean =>
    draft.mesh.edgesOf(cell).some(({ carries }) => carries === 'road' || carries === 'lane');
  const wards = draft.wards
    .filter((ward) => sight !== 'inn' || isOnTheWay(ward))
    .filter((ward) => uses.includes(ward.use) && ward.block.length > 0 && suits(ward))
    .filter((ward) => grid.inset(...ward.centre) > 0 && others.every((own) => own.ward !== ward))
    .filter(({ centre }) => !WATERSIDE.includes(sight) || shoreAt(draft.terrain, centre) < spacing)
    .filter(({ centre }) => distanceToAny(centre, spots) > spacing * 0.9)
    .map((ward) => ({ ward, merit: merit(ward) }))
    .sort((a, b) => b.merit - a.merit);
  for (const choosy of [true, false]) {
    for (const { ward } of wards.slice(0, 7)) {
      const landmark = standIn(draft, ward, sight, { choosy });
      if (landmark) return landmark;
    }
  }
  return undefined;
}
