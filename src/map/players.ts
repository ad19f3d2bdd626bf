import { between, type Point } from '../geometry/point.ts';
import type { Kind } from '../spec/types.ts';
import type { CaveMap } from '../kinds/cave/map.ts';
import type { DungeonMap } from '../kinds/dungeon/map.ts';
import type { RealmMap } from '../kinds/realm/map.ts';
import type { ReefMap } from '../kinds/reef/map.ts';
import { TILE } from './tiles.ts';
import type { TownMap } from '../kinds/town/map.ts';
import type { GameMap, Place } from './types.ts';
import { isSlight, middleOf, SPACE, UNSEEN, type UndergroundMap } from '../underground/map.ts';
import type { WildsMap } from '../kinds/wilds/map.ts';

// The players' view is built from what is named here, so a field that is added later stays secret.

/** The seed, for drawing alone: it would lead to the game master's map, and no file writes a symbol. */
const DRAWING_SEED = Symbol('drawing seed');
type Viewed = GameMap & { [DRAWING_SEED]?: string };

export function isPlayersView(map: Viewed): boolean {
  return map[DRAWING_SEED] !== undefined;
}

export function drawingSeedOf(map: Viewed): string {
  return map[DRAWING_SEED] ?? map.spec.seed;
}

/** A map without anything that players must find for themselves, from which all their files are written. */
export function playersView(map: GameMap): GameMap {
  return isPlayersView(map) ? map : VIEWS[map.spec.kind](map as never);
}

function pick<From, Name extends keyof From>(from: From, ...names: Name[]): Pick<From, Name> {
  return Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<From, Name>;
}

/** What any kind shows, with these fields of each place and gate. */
function common<Map extends GameMap>(
  map: Map,
  ofPlaces: (keyof Map['places'][number])[],
  ofGates: (keyof Map['gates'][number])[] = [],
): Pick<Map, keyof GameMap> {
  // Numbered anew, as a gap would tell of a secret.
  const places = map.places
    .filter(({ secret }) => !secret)
    .map((place, index): Place => ({
      id: `p${index + 1}`,
      ...pick(place, 'role', 'x', 'y', 'centrepiece', 'name', ...(ofPlaces as never[])),
      ...{ content: 'quiet', note: '', text: '' },
    }));
  const view: Viewed = {
    ...pick(map, 'theme', 'difficulty', 'title', 'caption', 'inscription', 'regions'),
    ...pick(map, 'width', 'height', 'walkable', 'tiles'),
    spec: { ...pick(map.spec, 'kind', 'version'), seed: '' },
    [DRAWING_SEED]: map.spec.seed,
    alt: `The players’ copy of the map “${map.title}”. It names ${places.map(({ name }) => name).join(', ')}.`,
    travelogue: '',
    places,
    gates: map.gates.map((gate) => ({
      ...pick(gate, 'cells', ...(ofGates as never[])),
      needs: [],
    })),
  };
  return view as Pick<Map, keyof GameMap>;
}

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

function isOutsideSecrets({ space, width }: UndergroundMap, [x, y]: Point): boolean {
  return space[Math.floor(y) * width + Math.floor(x)] !== SPACE.secret;
}

function underground<Map extends UndergroundMap>(whole: Map): Pick<Map, keyof UndergroundMap> {
  const map = withoutUnseen(whole);
  const filledIn = (layer: Uint8Array, rock: number): Uint8Array =>
    layer.map((value, cell) => (map.space[cell] === SPACE.secret ? rock : value));
  const doors = map.doors.filter(
    ({ type, from, to }) => type !== 'secret' && isOutsideSecrets(map, between(from, to, 0.5)),
  );
  return {
    ...common(map, ['use']),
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

const VIEWS = {
  wilds: (map: WildsMap): WildsMap => ({
    ...common(map, ['landmark', 'span', 'side', 'along']),
    ...pick(map, 'level', 'water', 'patches', 'liquid', 'route', 'roads', 'rivers'),
    ...pick(map, 'waterfalls', 'crossings', 'props', 'gatehouses'),
  }),
  realm: (map: RealmMap): RealmMap => ({
    ...common(map, ['type', 'picture', 'province', 'water', 'side']),
    ...pick(map, 'grain', 'heights', 'moisture', 'cover', 'rivers', 'lavaFlows', 'roads'),
    ...pick(map, 'bridges', 'passages', 'sights'),
  }),
  cave: (map: CaveMap): CaveMap => underground(map),
  dungeon: (map: DungeonMap): DungeonMap => ({
    ...underground(map),
    rooms: map.rooms.filter((room) => isOutsideSecrets(map, middleOf(room))),
    stairs: map.stairs.filter(([top, foot]) => isOutsideSecrets(map, between(top, foot, 0.5))),
  }),
  reef(map: ReefMap): ReefMap {
    const view = common(map, ['sight', 'stand', 'span'], ['guard', 'jambs']);
    return {
      ...view,
      ...pick(map, 'unit', 'depths', 'tones', 'wind', 'rose', 'soundings', 'props', 'sightings'),
      // The course, and the places that it calls at, would lead to every key.
      course: [],
      places: view.places.map((place) =>
        place.role === 'reward' ? { ...place, role: 'call' } : place,
      ),
    };
  },
  town: (map: TownMap): TownMap => ({
    ...common(map, ['sight', 'at', 'span', 'footprint', 'side']),
    ...pick(map, 'relief', 'waters', 'wards', 'streets', 'decks', 'walls', 'towers', 'gateways'),
    ...pick(map, 'crags', 'buildings', 'plots', 'fixtures', 'props', 'gardenTrees'),
  }),
} satisfies Record<Kind, unknown>;
