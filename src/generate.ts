import { makeMap, type Explanation } from './kinds/make.ts';
import type { GameMap } from './map/types.ts';
import type { MapOptions } from './spec/resolve.ts';

export { InputError } from './errors.ts';
export { mapToJson, type MapJson } from './map/json.ts';
export type { Legend, Stage } from './map/stages.ts';
export { TILE } from './map/tiles.ts';
export type { GameMap, Gate, Place, Region } from './map/types.ts';
export type { CaveMap } from './map/cave.ts';
export type { DungeonMap } from './map/dungeon.ts';
export type { RealmMap } from './map/realm.ts';
export type { ReefMap } from './map/reef.ts';
export type { TownMap } from './map/town.ts';
export type { WildsMap } from './map/wilds.ts';
export type { MapOptions } from './spec/resolve.ts';
export type { Kind, Spec } from './spec/types.ts';
export type { AnyTheme as Theme } from './themes/traits.ts';

export type { Explanation };

/** The map for these options: the same one on every call, engine and release. */
export function generateMap(options: MapOptions): GameMap {
  return makeMap(options).map;
}

/** The same map as `generateMap` gives, with the steps that made it. */
export function explainMap(options: MapOptions): Explanation {
  return makeMap(options, { record: true });
}
