import { beyond, cut, extentOf, rightOf, sidesOf } from '../../geometry/convex.ts';
import { heading, moved, type Point } from '../../geometry/point.ts';
import { silhouetteOf, type Building, type FixtureType, type TownMap } from '../../map/town.ts';
import type { Tabletop } from '../painter.ts';
import { around } from '../path.ts';

const LAMPLIGHT = '#ffb347';
/** In cells. */
const LIGHT_RANGES: Partial<Record<FixtureType, number>> = { lamp: 5, tent: 4, beacon: 9 };
const TOWER_SIDES = 8;

export function tabletopOf(map: TownMap): Tabletop {
  const terraces = new Map<number, Building[]>();
  for (const building of map.buildings)
    terraces.set(building.terrace, [...(terraces.get(building.terrace) ?? []), building]);
  const rings = [
    ...[...terraces.values()].map(outlineOf),
    ...map.places.map(({ footprint }) => footprint),
    ...map.towers.map(({ at, radius }) =>
      Array.from({ length: TOWER_SIDES }, (_, side) =>
        around(at, (2 * Math.PI * side) / TOWER_SIDES, radius),
      ),
    ),
  ];
  return {
    walls: [...rings.map((ring) => [...ring, ring[0]]), ...map.walls.map(({ points }) => points)],
    doors: map.gateways.map(({ from, to }) => ({ from, to })),
    lights: map.fixtures.flatMap(({ type, at }) => {
      const range = LIGHT_RANGES[type];
      return range ? { at, range, colour: LAMPLIGHT } : [];
    }),
  };
}

/** One ring round a terrace: the nearest and furthest reach of its houses, all along the street. */
function outlineOf(terrace: readonly Building[]): Point[] {
  const shapes = terrace.map(silhouetteOf);
  if (shapes.length === 1) return shapes[0];
  const [origin, next] = terrace[0].corners;
  const along = heading(origin, next);
  const [inward, back] = [rightOf(along), heading(next, origin)];
  const stations = shapes
    .flat()
    .map((corner) => beyond(corner, origin, along))
    .sort((a, b) => a - b);
  const [front, rear]: Point[][] = [[], []];
  stations.slice(1).forEach((to, index) => {
    const from = stations[index];
    if (to - from < 0.03) return;
    const [first, last] = [from, to].map((station) => moved(origin, along, station));
    const slice = shapes.flatMap((shape) =>
      cut(cut(shape, moved(first, along, 1e-3), along), moved(last, back, 1e-3), back),
    );
    for (const end of [first, last]) {
      const onEnd = slice.filter((point) => Math.abs(beyond(point, end, along)) < 2e-3);
      if (onEnd.length === 0) continue;
      const [least, most] = extentOf(onEnd, end, inward);
      front.push(moved(end, inward, least));
      rear.unshift(moved(end, inward, most));
    }
  });
  return withoutStraights([...front, ...rear]);
}

/** The ring without the points that change nothing. */
function withoutStraights(ring: readonly Point[]): Point[] {
  const corners = sidesOf(ring)
    .filter(([from, to]) => Math.hypot(to[0] - from[0], to[1] - from[1]) > 0.04)
    .map(([from]) => from);
  return corners.filter((corner, index) => {
    const [before, after] = [
      corners.at(index - 1) ?? corner,
      corners[(index + 1) % corners.length],
    ];
    return Math.abs(beyond(corner, before, rightOf(heading(before, after)))) > 0.02;
  });
}
