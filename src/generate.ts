import { premiseOf } from './kinds/premise.ts';
import { KINDS_OF_MAP } from './kinds/registry.ts';
import { Sketchbook, type Stage } from './map/stages.ts';
import type { GameMap } from './map/types.ts';
import type { Decision } from './planner/search.ts';
import { resolveSpec, type MapOptions } from './spec/resolve.ts';

export { InputError } from './errors.ts';
export { mapToJson, type MapJson } from './map/json.ts';
export type { Stage } from './map/stages.ts';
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

export interface Explanation {
  map: GameMap;
  /** The planner's actions in order; none if every trait was given. */
  decisions: Decision[];
  stages: Stage[];
}

/** The map for these options: the same one on every call, engine and release. */
export function generateMap(options: MapOptions): GameMap {
  return make(options, new Sketchbook(false)).map;
}

/** The same map as `generateMap` gives, with the steps that made it. */
export function explainMap(options: MapOptions): Explanation {
  return make(options, new Sketchbook(true));
}

function make(options: MapOptions, sketchbook: Sketchbook): Explanation {
  const spec = resolveSpec(options);
  const kind = KINDS_OF_MAP[spec.kind];
  const { decisions, random, ...brief } = premiseOf(kind, spec);
  const made = kind.make({ ...brief, sketchbook }, random);
  const map = { spec, theme: brief.theme, difficulty: brief.difficulty, ...made };
  return { map, decisions, stages: sketchbook.stages };
}
