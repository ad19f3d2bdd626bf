import { InputError } from '../errors.ts';
import { findTyped, listOf, quote } from './choice.ts';
import type { Kind } from './types.ts';

/** The newest version of each kind. Every version from 1 up to it can be generated. */
export const LATEST_VERSIONS: Readonly<Record<Kind, number>> = {
  wilds: 1,
  realm: 1,
  cave: 1,
  dungeon: 1,
  reef: 1,
  town: 1,
};

export const KINDS = Object.keys(LATEST_VERSIONS) as Kind[];
export const DEFAULT_KIND: Kind = 'wilds';

/** Asks for a kind, version or address that this release does not have. The site answers 404. */
export class NoSuchMapError extends InputError {}

export function resolveKind(given: unknown): Kind {
  const kind = findTyped(given ?? DEFAULT_KIND, KINDS);
  if (kind) return kind;
  throw new NoSuchMapError(`Unknown kind ${quote(given)}: choose ${listOf(KINDS)}.`);
}

/** Takes 1, "1" or "v1". */
export function resolveVersion(kind: Kind, given: unknown): number {
  const latest = LATEST_VERSIONS[kind];
  if (given === undefined || given === null) return latest;

  const version =
    typeof given === 'string' && /^v?\d+$/i.test(given) ? Number(given.replace(/^v/i, '')) : given;
  if (typeof version !== 'number' || !Number.isInteger(version)) {
    throw new InputError(`A version is a whole number, such as ${latest}, not ${quote(given)}.`);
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
