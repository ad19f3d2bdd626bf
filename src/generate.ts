import * as GENERATORS from './kinds/generators.ts';
import { makeMap, type Explanation } from './kinds/make.ts';
import type { AnyMap } from './map/by-kind.ts';
import { resolveSpec, type MapOptions } from './spec/resolve.ts';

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

/** The map for these options: the same one on every call, engine and release. */
export function generateMap(options: MapOptions): AnyMap {
  return make(options, false).map;
}

/** The same map as `generateMap` gives, with the steps that made it. */
export function explainMap(options: MapOptions): Explanation<AnyMap> {
  return make(options, true);
}

function make(options: MapOptions, record: boolean): Explanation<AnyMap> {
  return makeMap(GENERATORS[resolveSpec(options).kind], options, { record });
}
