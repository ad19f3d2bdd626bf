import { InputError } from '../errors.ts';
import { choose, findChoice, findTyped, quote } from './choice.ts';
import { NoSuchMapError, resolveKind } from './kinds.ts';
import { FILE_ENDINGS, mendLink } from './mend-link.ts';
import { resolveSpec, traitsOf } from './resolve.ts';
import { STYLES, type Spec, type StyleName } from './types.ts';

export const DEFAULT_STYLE: StyleName = 'painted';

const EXAMPLE = '/map/wilds/v1/misty-vale';
const MAP_PATH = /\/map\/([^/]+)\/(?:(v?\d+)\/)?([^/]+)\/?$/i;

export interface Permalink {
  spec: Spec;
  /** Absent unless the link names one. */
  style?: StyleName;
  /** The file it asks for, such as `png`. Absent for the map's page. */
  ending?: string;
}

/** The canonical path and query of a map's page or, given an ending, of one of its files. */
export function permalinkOf(spec: Spec, style?: StyleName, ending?: string): string {
  const values: Record<string, string | undefined> = {
    size: spec.size,
    difficulty: spec.difficulty,
    ...Object.fromEntries(
      traitsOf(spec.kind)
        .filter((trait) => trait !== 'size')
        .map((trait) => [trait, spec.theme?.[trait]]),
    ),
    style: style === DEFAULT_STYLE ? undefined : style,
  };
  const query = Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`)
    .join('&');
  const file = encodeURIComponent(spec.seed) + (ending ? `.${ending}` : '');
  return `/map/${spec.kind}/v${spec.version}/${file}${query && `?${query}`}`;
}

/** Reads a permalink, as a path or a whole address, in any spelling. Unknown parameters are ignored. */
export function parsePermalink(link: string): Permalink {
  const url = parseUrl(link);
  const match = url && MAP_PATH.exec(url.pathname);
  if (!url || !match) {
    throw new NoSuchMapError(`${quote(link)} is not a permalink, which looks like ${EXAMPLE}.`);
  }
  const [, kind, version, file] = match;
  if (version === undefined && /^v\d+$/i.test(file)) {
    throw new InputError(`The link has no seed. A whole one looks like ${EXAMPLE}.`);
  }
  const name = decode(file);
  const dot = name.lastIndexOf('.');
  const ending = dot < 0 ? undefined : findChoice(name.slice(dot + 1), FILE_ENDINGS);
  const seed = ending ? name.slice(0, dot) : name;

  const permalink = readQuery(url.searchParams, { kind: decode(kind), version, seed });
  return ending ? { ...permalink, ending } : permalink;
}

/** Completes a kind, version and seed with the options in a query, as from a link or a form. */
export function readQuery(
  query: URLSearchParams,
  address: { kind?: string; version?: string; seed?: string },
): Permalink {
  const traits = traitsOf(resolveKind(address.kind)).filter((trait) => trait !== 'size');
  const spec = resolveSpec({
    ...address,
    size: onlyValue(query, 'size'),
    difficulty: onlyValue(query, 'difficulty'),
    theme: Object.fromEntries(traits.map((trait) => [trait, onlyValue(query, trait)])),
  });
  const style = onlyValue(query, 'style');
  return style === undefined ? { spec } : { spec, style: choose('style', style, STYLES) };
}

/** An empty value, which is what a form sends for "any", counts as absent. */
function onlyValue(query: URLSearchParams, name: string): string | undefined {
  const values = [...query]
    .filter(([key, value]) => findTyped(key, [name]) && value !== '')
    .map(([, value]) => value.toLowerCase());
  const [first, second] = new Set(values);
  if (second === undefined) return first;
  throw new InputError(`The ${name} is given twice, as ${quote(first)} and as ${quote(second)}.`);
}

function parseUrl(link: string): URL | undefined {
  try {
    return new URL(mendLink(link.trim().replace(/^[<(["'“‘]+/, '')), 'http://localhost');
  } catch {
    return undefined;
  }
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new InputError(`${quote(segment)} has a broken %-escape. Was the link cut short?`);
  }
}
