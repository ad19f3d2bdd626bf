import { InputError } from '../errors.ts';
import type { KindFacts, VersionFacts } from '../kinds/kind.ts';
import { findChoice, findTyped, listOf, quote } from './choice.ts';
import type { Kind } from './types.ts';

import * as registry from '../kinds/facts.ts';

type Registry = typeof registry;
declare module './types.ts' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Kinds extends Registry {}
}

export const FACTS: Readonly<Record<Kind, KindFacts>> = registry;
export const KINDS = (Object.keys(FACTS) as Kind[]).sort((a, b) => FACTS[a].order - FACTS[b].order);
export const [DEFAULT_KIND] = KINDS;

/** The names of every kind's traits together, and of every kind's parameters. */
export const [TRAIT_NAMES, PARAMETER_NAMES] = (['traits', 'parameters'] as const).map((table) => [
  ...new Set(KINDS.flatMap((kind) => Object.keys(versionOf({ kind })[table] ?? {}))),
]);

export function latestOf(kind: Kind): number {
  return FACTS[kind].versions.length;
}

/** The facts of a version, or else of the latest, which takes all that any other does. */
export function versionOf({ kind, version = 0 }: { kind: Kind; version?: number }): VersionFacts {
  const { versions } = FACTS[kind];
  return versions[version - 1] ?? versions[versions.length - 1];
}

/** Asks for a kind, version or address that this release does not have. The site answers 404. */
export class NoSuchMapError extends InputError {}

export function resolveKind(given: unknown): Kind {
  const kind = findTyped(given ?? DEFAULT_KIND, KINDS);
  if (kind) return kind;
  throw new NoSuchMapError(`Unknown kind ${quote(given)}: choose ${listOf(KINDS)}.`);
}

/** Takes 1, "1", "v1" or "latest". */
export function resolveVersion(kind: Kind, given: unknown): number {
  const latest = latestOf(kind);
  if (findChoice(given, ['latest'])) return latest;

  const version =
    typeof given === 'string' && /^v?\d+$/i.test(given) ? Number(given.replace(/^v/i, '')) : given;
  if (typeof version !== 'number' || !Number.isInteger(version)) {
    throw new InputError(
      `A version is a whole number, such as ${latest}, or "latest", not ${quote(given)}.`,
    );
  }
  if (version < 1) {
    throw new NoSuchMapError(`There is no version ${version} of ${kind}: versions start at 1.`);
  }
  if (version > latest) {
    throw new NoSuchMapError(
      `There is no version ${version} of ${kind} here: the latest is ${latest}. A newer Hinterland may have it.`,
    );
  }
  return version;
}
