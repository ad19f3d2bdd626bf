import { encloses, extentOf } from '../../geometry/convex.ts';
import { nearestIndex, resampled } from '../../geometry/line.ts';
import { between, distance, type Point } from '../../geometry/point.ts';
import type { Gateway, Sight, TownPlace, Ward } from '../../map/town.ts';
import type { Random } from '../../random/random.ts';
import type { TownTheme } from '../../themes/kinds/town.ts';
import { addStreet, isVacant, isVillage, type Draft, type DraftWard } from './draft.ts';
import { nearestStreet } from './lanes.ts';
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
const SHRINKAGE = [1, 0.9, 0.8, 0.7, 0.6];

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

/** Stands a sight in a ward, as large as there is room for, with a path to its door. */
export function standIn(
  draft: Draft,
  ward: DraftWard,
  sight: Sight,
  gateway?: Gateway,
): Landmark | undefined {
  const { terrain } = draft;
  const { grid, spacing } = terrain;
  const full = spacing * ({ castle: 1.5, temple: 0.95, market: 0.72 }[ward.use as string] ?? 0.8);
  const waterside = WATERSIDE.includes(sight);
  const ideal: Point = [
    ward.centre[0],
    ward.centre[1] + full * (ward.use === 'market' ? -0.2 : 0.1),
  ];
  const spots = spotsIn(ward.outline)
    .map((at) => ({ at, cost: waterside ? shoreAt(terrain, at) : distance(at, ideal) }))
    .filter(({ cost }) => cost > 0 && cost < spacing * 0.55)
    .sort((a, b) => a.cost - b.cost);
  for (const span of SHRINKAGE.map((share) => share * full)) {
    for (const { at } of spots) {
      if (grid.inset(...at) < span * 0.5 + 1 || at[1] < span * 0.85) continue;
      const footprint = FOOTPRINT.map(([x, y]): Point => [at[0] + x * span, at[1] + y * span]);
      const door: Point = [Math.floor(at[0]) + 0.5, Math.floor(at[1] + 0.14 * span + 1.3) + 0.5];
      if (!isVacant(draft, footprint, 0.05) || shoreAt(terrain, door) < 1) continue;
      if (!encloses(ward.outline, door) || !draft.occupied.allows([door], 0.8)) continue;
      if (gateway && !draft.reserved.allows([door], 0.2)) continue;
      draft.occupied.add(footprint, 0.2);
      addApproach(draft, door, gateway);
      // Houses keep from under the picture's front, and from the part that it would wholly hide.
      draft.reserved.add([[at[0], at[1] - span * 0.25], at], span * 0.33);
      const [bank] = terrain.banks;
      const side = bank && bank[nearestIndex(bank, at)][0] < at[0] ? -1 : 1;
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
    (sight === 'inn' ? distance(centre, nearestStreet(draft, centre) ?? centre) : 0);
  const wards = draft.wards
    .filter((ward) => uses.includes(ward.use) && ward.block.length > 0 && suits(ward))
    .filter((ward) => grid.inset(...ward.centre) > 0 && others.every((own) => own.ward !== ward))
    .filter(({ centre }) => !WATERSIDE.includes(sight) || shoreAt(draft.terrain, centre) < spacing)
    .filter(({ centre }) => distanceToAny(centre, spots) > spacing * 0.9)
    .map((ward) => ({ ward, merit: merit(ward) }))
    .sort((a, b) => b.merit - a.merit);
  for (const { ward } of wards.slice(0, 5)) {
    const landmark = standIn(draft, ward, sight);
    if (landmark) return landmark;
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

function addApproach(draft: Draft, door: Point, gateway?: Gateway): void {
  const { terrain, occupied, walls, crags } = draft;
  const barriers = [...walls.map(({ points }) => points), ...crags.map(({ foot }) => foot)].flatMap(
    (line) => resampled(line, 1),
  );
  const isClear = (end: Point): boolean =>
    distance(door, end) < terrain.spacing * 2.2 &&
    occupied.allows([door, end], 0.58) &&
    resampled([door, end], 1).every(
      (point) => shoreAt(terrain, point) > 1 && distanceToAny(point, barriers) > 1.5,
    );
  const end = gateway
    ? between(gateway.from, gateway.to, 0.5)
    : nearestStreet(draft, door, isClear);
  if (end && distance(door, end) > 0.5 && isClear(end)) addStreet(draft, 'alley', [end, door]);
  draft.reserved.add([door], 1.3);
}
