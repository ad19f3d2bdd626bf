import type { Kind, Kinds } from '../spec/types.ts';
import type { MapJson } from './json.ts';
import type { GameMap } from './types.ts';

/** The map of a kind. It is a `GameMap` too, so that any trait can be asked for by name. */
export type MapOf<Name extends Kind> = Name extends Kind
  ? ReturnType<Kinds[Name]['playersView']> & GameMap & { kind: Name }
  : never;

/** A generated map of any kind. Checking its `kind` gives that kind's fields and its traits' values. */
export type AnyMap = MapOf<Kind> | HandMade;
/** So that whatever holds a generated map can also hold, or be cast to, one of the program's own making. */
type HandMade = GameMap & { kind?: undefined };

/** The same check for JSON, and for a map that is only known to be a `GameMap`. */
export function isKind<Name extends Kind>(
  map: MapJson,
  kind: Name,
): map is MapJson & MapJson<MapOf<Name>>;
export function isKind<Name extends Kind>(map: GameMap, kind: Name): map is MapOf<Name>;
export function isKind({ spec }: Pick<GameMap, 'spec'>, kind: Kind): boolean {
  return spec.kind === kind;
}
