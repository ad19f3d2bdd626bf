import { rightOf } from '../../../geometry/dial.ts';
import { resampled, tangentAt } from '../../../geometry/line.ts';
import { distance, moved, type Point } from '../../../geometry/point.ts';
import { randomDirection } from '../../../random/direction.ts';
import type { Random } from '../../../random/random.ts';
import type { TownTheme } from '../themes.ts';
import type { TownSite } from './site.ts';
import { shoreAt, type Terrain } from './terrain.ts';
import { swung } from './tools.ts';

/** Cells by which the wards overrun the sheet. */
export const OVERRUN = 7;
/** The least distance between points, in wards. */
const ROOM = { waterside: 0.55, planned: 0.66, town: 0.8, country: 1.05 };
/** How many of its own radii an anchor keeps other points away. */
const ANCHOR_ROOM = 1.45;

/** A point for each ward. The anchors' come first, in their order. */
export function spacedPoints(
  terrain: Terrain,
  site: TownSite,
  plan: TownTheme['streets'],
  random: Random,
): Point[] {
  const { grid, spacing, river } = terrain;
  const points = site.anchors.map(({ at }) => at);
  const hasRoom = (point: Point, wards: number): boolean =>
    grid.inset(...point) > 1 - OVERRUN &&
    points.every((other) => distance(point, other) > wards * spacing);
  const plant = (point: Point, wards: number): void => {
    if (
      shoreAt(terrain, point) > spacing * 0.6 &&
      site.anchors.every(({ at, radius }) => distance(point, at) > radius * ANCHOR_ROOM) &&
      hasRoom(point, wards)
    )
      points.push(point);
  };

  // Points that mirror each other across the water put an edge along it, and streets square to it.
  const aside = spacing * 0.42 + (river ? river.width / 2 : 0);
  for (const line of river ? [river.points] : terrain.banks) {
    const stations = resampled(line, spacing * 0.95);
    stations.forEach((station, index) => {
      const normal = rightOf(tangentAt(stations, index));
      const pair = [aside, -aside].map((reach) => moved(station, normal, reach));
      points.push(...pair.filter((point) => hasRoom(point, ROOM.waterside)));
    });
  }

  const planned = { radial: rings, grid: lattice, winding: () => [] }[plan](site, spacing, random);
  for (const point of planned) if (site.outness(point) < 1.35) plant(point, ROOM.planned);

  const darts: Point[] = [];
  for (let y = -OVERRUN; y < grid.height + OVERRUN; y += spacing / 3)
    for (let x = -OVERRUN; x < grid.width + OVERRUN; x += spacing / 3)
      darts.push([x + random.spread(spacing / 6), y + random.spread(spacing / 6)]);
  for (const dart of random.shuffled(darts))
    plant(dart, site.outness(dart) < 1.1 ? ROOM.town : ROOM.country);
  return points;
}

function rings({ anchors: [hub], radii }: TownSite, spacing: number, random: Random): Point[] {
  const points: Point[] = [];
  const first = randomDirection(random);
  let spokes = Math.round((5.6 * hub.radius * ANCHOR_ROOM) / spacing);
  for (let radius = hub.radius * ANCHOR_ROOM + 0.5; radius < 1.4 * Math.max(...radii);) {
    if ((2 * Math.PI * radius) / spokes > spacing * 1.6) spokes *= 2;
    for (let spoke = 0; spoke < spokes; spoke++)
      points.push(moved(hub.at, swung(first, (spoke + 0.5) / spokes), radius));
    radius += spacing * 0.82;
  }
  return points;
}

function lattice({ anchors, radii }: TownSite, spacing: number, random: Random): Point[] {
  const points: Point[] = [];
  const along = swung([1, 0], random.pick([-1, 1]) * random.between(0.04, 0.11));
  const reach = Math.ceil((2 * Math.max(...radii)) / spacing);
  for (let row = -reach; row <= reach; row++) {
    const first = moved(anchors[1].at, rightOf(along), row * spacing * 0.82);
    for (let column = -reach; column <= reach; column++)
      points.push(moved(first, along, column * spacing * 1.05));
  }
  return points;
}
