import { InputError } from '../../src/errors.ts';
import { listOf } from '../../src/spec/choice.ts';
import type { Look } from '../../src/spec/look.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import { isNamedSize } from '../../src/spec/resolve.ts';
import type { Spec, StyleName } from '../../src/spec/types.ts';
import { DEFAULT_STYLE } from '../../src/styles/facts.ts';
import { TRAITS } from '../../src/themes/traits.ts';

export interface Address extends Look {
  spec: Spec;
  style: StyleName;
  ending?: string;
}

/** Routes that are written as a permalink is, with another word for `map`. */
type Route = 'making' | 'new-land' | 'new-theme';

export function pathUnder(route: Route, { spec, ending, ...look }: Address): string {
  return permalinkOf(spec, look, ending).replace('/map/', `/${route}/`);
}

/** Reads a permalink, or a route that is written like one. */
export function readAddress(path: string): Address {
  const permalink = path.replace(/^\/(making|new-land|new-theme)\//, '/map/');
  const { spec, style = DEFAULT_STYLE, ...rest } = parsePermalink(permalink);
  if (spec.size && !isNamedSize(spec.size)) {
    throw new InputError(
      `The gallery draws ${listOf(TRAITS.size)} maps. For ${spec.size}, give this link to "hinterland generate".`,
    );
  }
  return { spec, style, ...rest };
}

/** Adds the values that are there to a path's query. */
export function withQuery(
  path: string,
  values: Record<string, string | number | null | undefined>,
): string {
  const given = Object.entries(values).filter(([, value]) => (value ?? '') !== '');
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length === 0 ? path : `${path}${path.includes('?') ? '&' : '?'}${query}`;
}

export function isSameMap(one: Spec, other: Spec): boolean {
  return permalinkOf(one) === permalinkOf(other);
}
