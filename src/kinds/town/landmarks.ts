import { encloses, extentOf } from '../../geometry/convex.ts';

import { between, distance, moved, type Point } from '../../geometry/point.ts';
import type { Gateway, Sight, TownPlace, Ward } from '../../map/town.ts';
import type { Random } from '../../random/random.ts';
import type { TownTheme } from '../../themes/kinds/town.ts';
import { isVacant, isVillage, type Draft, type DraftWard } from './draft.ts';
import { addPath, nearestStreets } from './lanes.ts';
import { shoreAt } from './terrain.ts';
import { distanceToAny } from './tools.ts';

export interface Landmark extends Pick<TownPlace, 'sight' | 'at' | 'span' | 'footprint' | 'side'> {
  ward: DraftWard;
  door: Point;
}

/** A sight, and the wards that it may stand in. */
export type Wish = readonly [sight: Sight, uses: readonly Ward['use'][]];

const COUNTRY = ['fields', 'pasture', 'waste', 'orchard', 'wood'] as const;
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

export function templeOf({ roofs, seat, temperature }: TownTheme): Sight {
  const warm = temperature === 'hot' || temperature === 'scalding';
  if (roofs === 'flat' || (warm && roofs === 'tile')) return 'domed-temple';
  if (warm) return seat === 'pagoda' ? 'step-temple' : 'pagoda';
  return seat === 'cathedral' ? 'graveyard' : 'abbey';
}

/** What else a town might have, with what it most needs first. */
export function wishesOf(theme: TownTheme, random: Random): Wish[] {
  const { form, water, biome } = theme;
  const town = !isVillage(theme);
  const when = (holds: boolean, ...wish: Wish): Wish[] => (holds ? [wish] : []);
  return [
    ...when(water === 'coast' || form === 'harbour', 'lighthouse', [...COUNTRY, 'docks']),
    ...when(water === 'river' && theme.temperature !== 'freezing', 'watermill', COUNTRY),
    ...when(form === 'harbour', 'crane', ['docks']),
    ...when(form === 'oasis', 'camp', COUNTRY),
    ...when(biome !== 'polar' && form !== 'oasis', 'windmill', ['fields', 'pasture', 'waste']),
    ...random.shuffled<Wish>([
      ['forge', ['crafts', 'homes']],
      ['graveyard', ['gardens', 'pasture', 'waste']],
      ['camp', COUNTRY],
      ...when(town, 'clock-tower', ['merchants', 'homes']),
      ...when(town, 'bath-house', ['merchants', 'homes', 'gardens']),
      ...when(town, random.pick(['observatory', 'wizard-tower']), ['homes', 'gardens']),
      ...when(!town, 'stone-circle', COUNTRY),
    ]),
    ...random
      .shuffled<Sight>(['watchtower', 'stone-circle', 'ruined-keep', 'obelisk', 'barrow'])
      .map((sight): Wish => [sight, [...COUNTRY, 'gardens', 'homes']]),
  ];
}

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
      reserved.add([door], 1.3);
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
  const merit = ({ centre }: DraftWard): number =>
    Math.min(distanceToAny(centre, spots), 2.6 * spacing) +
    Math.min(grid.inset(...centre), spacing) -
    (sight === 'inn' ? 1.5 : 0.45) * distance(centre, nearestStreets(draft, centre)[0]);
  const wards = draft.wards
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

/** Whole-numbered points inside a ring. */
export function spotsIn(ring: readonly Point[], step: number = 1): Point[] {
  const [left, right] = extentOf(ring, [0, 0], [1, 0]);
  const [top, bottom] = extentOf(ring, [0, 0], [0, 1]);
  const spots: Point[] = [];
  for (let y = Math.ceil(top); y < bottom; y += step)
    for (let x = Math.ceil(left); x < right; x += step)
      if (encloses(ring, [x, y])) spots.push([x, y]);
  return spots;
}
