import * as GENERATORS from './kinds/generators.ts';
import { makeMap, type Explanation } from './kinds/make.ts';
import type { AnyMap, MapOf } from './map/by-kind.ts';
import { resolveSpec, type MapOptions } from './spec/resolve.ts';
import type { Kind } from './spec/types.ts';

export { InputError } from './errors.ts';
export { isKind, type AnyMap, type MapOf } from './map/by-kind.ts';
export { mapToJson, type MapJson } from './map/json.ts';
export type { Legend, Stage } from './map/stages.ts';
export { TILE } from './map/tiles.ts';
export type { GameMap, Gate, Place, Region } from './map/types.ts';
export type { CaveMap } from './kinds/cave/map.ts';
export type { DungeonMap } from './kinds/dungeon/map.ts';
export type { RealmMap } from './kinds/realm/map.ts';
export type { ReefMap } from './kinds/reef/map.ts';
export type { TownMap } from './kinds/town/map.ts';
export type { WildsMap } from './kinds/wilds/map.ts';
export type { MapOptions } from './spec/resolve.ts';
export type { Kind, Spec } from './spec/types.ts';
export type { AnyTheme as Theme } from './themes/traits.ts';

export type { Explanation };

/** `Held` is the kind of a variable that the map is assigned to, which may first have held another kind. */
type Generated<Name extends Kind, Held extends Kind> = (Kind extends Name & Held
  ? AnyMap
  : MapOf<Name>) & { kind: Held };

/** The map for these options: the same one on every call, engine and release. */
export function generateMap<Name extends Kind = Kind, Held extends Kind = Name>(
  options: MapOptions & { kind?: Name },
): Generated<Name, Held> {
  return make(options, false).map as Generated<Name, Held>;
}

/** The same map as `generateMap` gives, with the steps that made it. */
export function explainMap<Name extends Kind = Kind, Held extends Kind = Name>(
  options: MapOptions & { kind?: Name },
): Explanation<Generated<Name, Held>> {
  return make(options, true) as Explanation<Generated<Name, Held>>;
}

function make(options: MapOptions, record: boolean): Explanation {
  return makeMap(GENERATORS[resolveSpec(options).kind], options, { record });
}
