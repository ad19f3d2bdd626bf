import { encloses, meanOf, piecesOf, rectangleAt, type Side } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { lengthOf, offset, resampled } from '../../../geometry/line.ts';
import {
  between,
  clamp,
  distance,
  heading,
  moved,
  smoothstep,
  type Point,
} from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { silhouetteOf, type Building, type Ward } from '../map.ts';
import { isVillage, type Draft, type DraftWard } from './draft.ts';
import { shoreAt } from './terrain.ts';

type Range = readonly [number, number];

/** In cells. */
const BUILDS: Record<Building['type'], { width: Range; depth: Range; height: Range }> = {
  house: { width: [1.9, 3], depth: [2.1, 2.9], height: [1.05, 1.75] },
  shop: { width: [1.8, 2.6], depth: [2.4, 3.1], height: [1.55, 2.3] },
  workshop: { width: [2.2, 3.8], depth: [2, 2.7], height: [0.95, 1.4] },
  warehouse: { width: [2.2, 2.9], depth: [3.2, 4.2], height: [1.5, 2.1] },
  cottage: { width: [2.8, 4], depth: [2.1, 2.6], height: [1, 1.25] },
  barn: { width: [4, 5.2], depth: [2.5, 3], height: [1.2, 1.45] },
};
const TYPES: Partial<Record<Ward['use'], Building['type']>> = {
  homes: 'house',
  merchants: 'shop',
  crafts: 'workshop',
  docks: 'warehouse',
};
/** Cells between party walls, so that rounding never makes them cross. */
const JOINT = 0.02;
const SLIDE = 0.35;
const RANKS = ['road', 'quay', 'lane', 'alley'];

/** A straight line that houses may stand along, on its right. */
interface Frontage {
  line: Side;
  /** True behind the houses on the street, where only the densest wards build. */
  back: boolean;
}

/** Cuts the frontage of every street into lots, the best streets first, and builds on them. */
export function buildHouses(draft: Draft, random: Random): void {
  const streets = draft.streets
    .filter(({ rank }) => rank !== 'path')
    .toSorted((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank));
  const fronts = (setback: number): Frontage[] =>
    streets.flatMap(({ points, width }) =>
      piecesOf(points.length > 2 ? resampled(points, Math.min(8, lengthOf(points))) : points)
        .flatMap(([from, to]): Side[] => [
          [from, to],
          [to, from],
        ])
        .map(([from, to]) => {
          const inward = rightOf(heading(from, to));
          const back = (end: Point): Point => moved(end, inward, width / 2 + 0.06 + setback);
          return { line: [back(from), back(to)], back: setback > 0 };
        }),
    );
  const underWall = draft.walls
    .filter(({ rank }) => rank === 'town')
    .flatMap(({ points }) => piecesOf(offset(points, () => 1.4)))
    .map((line) => ({ line, back: true }));
  const frontages = [
    ...fronts(0),
    ...(isVillage(draft.theme) ? [] : [...underWall, ...fronts(3.4)]),
  ];
  for (const frontage of frontages) buildAlong(draft, frontage, random);
}

/** The share of its frontage that is built on here. It falls away toward the edge of the town. */
function densityAt({ site, theme }: Draft, ward: DraftWard, point: Point): number {
  const out = site.outness(point);
  if (ward.urban && !TYPES[ward.use]) return 0;
  if (isVillage(theme)) return 0.95 - 0.9 * smoothstep(0.6, 1.5, out);
  if (!ward.urban) return 0.7 * smoothstep(1.6, 0.9, out);
  return theme.defences === 'open' ? 1 - 0.4 * smoothstep(0.7, 1.1, out) : 1;
}

function buildAlong(draft: Draft, { line, back }: Frontage, random: Random): void {
  const [length, along] = [distance(...line), heading(...line)];
  const behind = moved(between(...line, 0.5), rightOf(along), 1.5);
  const ward = draft.wards.find(
    ({ centre, outline }) => Math.abs(centre[0] - behind[0]) < 40 && encloses(outline, behind),
  );
  if (!ward) return;
  const density = densityAt(draft, ward, behind);
  if (density < (back ? 0.95 : 0.02) || (back && ward.use === 'homes' && random.chance(0.35)))
    return;
  const detached = !ward.urban || isVillage(draft.theme);
  let last: Building | undefined;
  for (let at = 0; at < length - 0.8;) {
    const rural = random.chance(0.14) ? 'barn' : 'cottage';
    const type = detached ? rural : (TYPES[ward.use] ?? 'house');
    const lot = random.chance(density)
      ? fit(draft, type, moved(line[0], along, at), along, random)
      : 'fallow';
    if (lot === undefined || lot === 'fallow') {
      at += lot ? random.between(2.5, 4) : detached ? 2 * SLIDE : SLIDE;
      last = undefined;
      continue;
    }
    if (back && !encloses(ward.outline, meanOf(lot.corners))) break;
    last = { ...lot, backland: back, terrace: last?.terrace ?? draft.buildings.length };
    draft.buildings.push(last);
    draft.occupied.add(lot.corners, detached ? 0.5 : 0);
    at += distance(lot.corners[0], lot.corners[1]) + JOINT;
    if (detached || random.chance(0.08)) [at, last] = [at + random.between(0.55, 1.3), undefined];
  }
}

/** A building on the lot that starts at `corner`: full-sized if there is room, and otherwise smaller. */
function fit(
  { terrain, reserved, occupied, theme }: Draft,
  type: Building['type'],
  corner: Point,
  along: Point,
  random: Random,
): Omit<Building, 'terrace' | 'backland'> | undefined {
  const build = BUILDS[type];
  const scale = isVillage(theme) ? clamp(terrain.spacing / 11.8, 1, 1.4) : 0.94;
  const inward = rightOf(along);
  const sizes = [
    [
      random.between(...build.width),
      random.between(...build.depth),
      random.between(...build.height),
    ],
    [build.width[0], Math.min(2, build.depth[0]), build.height[0]],
  ];
  for (const [width, depth, height] of sizes.map((size) => size.map((side) => side * scale))) {
    for (const setback of [0, 0.45]) {
      // South of its street a house stands back by its own height, so as not to hide the way.
      const front = moved(corner, inward, setback + Math.max(0, inward[1]) * height);
      const corners = rectangleAt(front, along, width, depth);
      if (!occupied.allows(corners, JOINT / 3)) continue;
      if (corners.some((at) => shoreAt(terrain, at) < 0 || terrain.grid.inset(...at) < 0)) continue;
      if (reserved.allows(corners) && reserved.allows(silhouetteOf({ corners, height })))
        return { type, corners, height };
    }
  }
  return undefined;
}
