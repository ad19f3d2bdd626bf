import { between, type Point } from '../geometry/point.ts';
import { commonView, pick } from '../map/players-view.ts';
import { TILE } from '../map/tiles.ts';
import { isSlight, middleOf, SPACE, UNSEEN, type UndergroundMap } from './map.ts';

/** The map without its traps, foes, keys and locks, but with its secret rooms. */
export function withoutUnseen<Map extends UndergroundMap>(map: Map): Map {
  const [tiles, walkable] = [map.tiles.slice(), map.walkable.slice()];
  for (const { type, x, y, w, h } of map.fixtures) {
    if (!UNSEEN.includes(type) || isSlight(type)) continue;
    for (let row = y; row < y + h; row++) {
      const first = row * map.width + x;
      tiles.fill(TILE.floor, first, first + w);
      walkable.fill(1, first, first + w);
    }
  }
  return {
    ...map,
    tiles,
    walkable,
    fixtures: map.fixtures.filter(({ type }) => !UNSEEN.includes(type)),
    doors: map.doors.map((door) => (door.type === 'gate' ? { ...door, type: 'door' } : door)),
  };
}

export function isOutsideSecrets({ space, width }: UndergroundMap, [x, y]: Point): boolean {
  return space[Math.floor(y) * width + Math.floor(x)] !== SPACE.secret;
}

export function undergroundView<Map extends UndergroundMap>(
  whole: Map,
): Pick<Map, keyof UndergroundMap> {
  const map = withoutUnseen(whole);
  const filledIn = (layer: Uint8Array, rock: number): Uint8Array =>
    layer.map((value, cell) => (map.space[cell] === SPACE.secret ? rock : value));
  const doors = map.doors.filter(
    ({ type, from, to }) => type !== 'secret' && isOutsideSecrets(map, between(from, to, 0.5)),
  );
  return {
    ...commonView(map, ['use']),
    ...pick(map, 'lanes', 'bridges', 'approach', 'props'),
    space: filledIn(map.space, SPACE.rock),
    tiles: filledIn(map.tiles, TILE.rock),
    walkable: filledIn(map.walkable, 0),
    gates: [],
    fixtures: map.fixtures.filter((fixture) => isOutsideSecrets(map, middleOf(fixture))),
    // The locked ones were hung first.
    doors: doors.toSorted((a, b) => a.from[1] - b.from[1] || a.from[0] - b.from[0]),
  };
}
