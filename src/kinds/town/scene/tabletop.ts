import { beyond, chordOf, cut, extentOf, nearestOn, sidesOf } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { Tabletop } from '../../../scene/composer.ts';
import { around } from '../../../scene/path.ts';
import { silhouetteOf, type Building, type FixtureType, type TownMap } from '../map.ts';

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
      return range ? { at, radius: range, source: 'lamplight' as const } : [];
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
  const stations = [
    ...shapes.flat(),
    ...shapes.slice(1).flatMap((shape, index) => crossingsOf(shapes[index], shape)),
  ]
    .map((corner) => beyond(corner, origin, along))
    .sort((a, b) => a - b);
  const [front, rear]: Point[][] = [[], []];
  stations.slice(1).forEach((to, index) => {
    const from = stations[index];
    if (to - from < 0.003) return;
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

/** Where the sides of one ring pass into or out of another. */
function crossingsOf(ring: readonly Point[], other: readonly Point[]): Point[] {
  return sidesOf(ring).flatMap((side) =>
    (chordOf(other, side[0], heading(...side)) ?? []).filter(
      (end) => distance(end, nearestOn(side, end)) < 1e-6,
    ),
  );
}

/** The ring without the points that change nothing. */
function withoutStraights(ring: readonly Point[]): Point[] {
  const kept: Point[] = [];
  ring.forEach((corner, index) => {
    const [before, after] = [kept.at(-1), ring[(index + 1) % ring.length]];
    if (!before || distance(corner, nearestOn([before, after], corner)) > 0.02) kept.push(corner);
  });
  return kept;
}
