import type { GameMap, Place } from './types.ts';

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

export function pick<From, Name extends keyof From>(
  from: From,
  ...names: Name[]
): Pick<From, Name> {
  return Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<From, Name>;
}

/** What any kind shows, with these fields of each place and gate. */
export function commonView<Map extends GameMap>(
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
