import { InputError } from '../errors.ts';
import type { VersionFacts } from '../kinds/kind.ts';
import { DEFAULT_STYLE } from '../styles/facts.ts';
import { choose, findChoice, findTyped, quote } from './choice.ts';
import { coloursInLink } from './colours.ts';
import { DEFAULT_KIND, NoSuchMapError, resolveKind, resolveVersion, versionOf } from './kinds.ts';
import { isPalette, readLook, type Look } from './look.ts';
import { FILE_ENDINGS, mendLink } from './mend-link.ts';
import type { ParameterValues } from './parameters.ts';
import { parametersOf, resolveSpec } from './resolve.ts';
import { STYLES, type Spec, type StyleName } from './types.ts';

export const EXAMPLE_LINK = `/map/${DEFAULT_KIND}/v1/misty-vale`;
const MAP_PATH = /\/map\/([^/]+)\/(?:(v?\d+)\/)?([^/]+)\/?$/i;

/** What the link does not name is absent. */
export interface Permalink extends Look {
  spec: Spec;
  /** The file it asks for, such as `png`. Absent for the map's page. */
  ending?: string;
}

/** The canonical path and query of a map's page or, given an ending, of one of its files. */
export function permalinkOf(spec: Spec, look: Look | StyleName = {}, ending?: string): string {
  const { style, colours, grid, bare }: Look = typeof look === 'string' ? { style: look } : look;
  const values: ParameterValues = {
    size: spec.size,
    difficulty: spec.difficulty,
    ...Object.fromEntries(pinnable(versionOf(spec)).map((trait) => [trait, spec.theme?.[trait]])),
    ...parametersOf(spec),
    style: style === DEFAULT_STYLE ? undefined : style,
    colours: colours ? coloursInLink(colours) : undefined,
    grid: grid === 'hex' ? grid : grid ? 1 : undefined,
    bare: bare ? 1 : undefined,
  };
  const query = Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${encode(String(value))}`)
    .join('&');
  const file = encodeURIComponent(spec.seed) + (ending ? `.${ending}` : '');
  return `/map/${spec.kind}/v${spec.version}/${file}${query && `?${query}`}`;
}

/** Reads a permalink, as a path or a whole address, in any spelling. Unknown parameters are ignored. */
export function parsePermalink(link: string): Permalink {
  const url = parseUrl(link);
  const match = url && MAP_PATH.exec(url.pathname);
  if (!url || !match) {
    throw new NoSuchMapError(
      `${quote(link)} is not a permalink, which looks like ${EXAMPLE_LINK}.`,
    );
  }
  const [, kind, version, file] = match;
  if (version === undefined && /^v\d+$/i.test(file)) {
    throw new InputError(`The link has no seed. A whole one looks like ${EXAMPLE_LINK}.`);
  }
  const name = decode(file);
  const dot = name.lastIndexOf('.');
  const ending = dot < 0 ? undefined : findChoice(name.slice(dot + 1), FILE_ENDINGS);
  const seed = ending ? name.slice(0, dot) : name;

  const permalink = readQuery(url.searchParams, { kind: decode(kind), version, seed });
  return ending ? { ...permalink, ending } : permalink;
}

/** A link's query, mended as `parsePermalink` mends it, for the options that only a file has. */
export function queryIn(link: string): URLSearchParams {
  return parseUrl(link)?.searchParams ?? new URLSearchParams();
}

/** Completes a kind, version and seed with the options in a query, as from a link or a form. No version means the latest. */
export function readQuery(
  query: URLSearchParams,
  address: { kind?: string; version?: string; seed?: string },
): Permalink {
  const kind = resolveKind(address.kind);
  const version = resolveVersion(kind, address.version ?? 'latest');
  const facts = versionOf({ kind, version });
  const traits = pinnable(facts);
  const options = ['size', 'difficulty', ...Object.keys(facts.parameters ?? {})];
  const known = [...options, ...traits, 'style'];
  const valuesOf = (names: string[]): Partial<Record<string, string>> =>
    Object.fromEntries(names.map((name) => [name, onlyValue(query, name, known)]));
  const spec = resolveSpec({ ...address, version, ...valuesOf(options), theme: valuesOf(traits) });
  const style = onlyValue(query, 'style', known);
  return {
    spec,
    ...(style !== undefined && { style: choose('style', style, STYLES) }),
    ...readLook(query, kind),
  };
}

/** A pinned size has a place of its own. */
function pinnable({ traits }: VersionFacts): string[] {
  return Object.keys(traits).filter((trait) => trait !== 'size');
}

/** An empty value, which is what a form sends for "any", counts as absent. */
function onlyValue(query: URLSearchParams, name: string, known: string[]): string | undefined {
  const values = [...query]
    .filter(
      ([key, value]) => value !== '' && !isPalette(key, value) && findTyped(key, known) === name,
    )
    .map(([, value]) => value);
  const [first] = values;
  const second = values.find((value) => value.toLowerCase() !== first.toLowerCase());
  if (second === undefined) return first;
  throw new InputError(`The ${name} is given twice, as ${quote(first)} and as ${quote(second)}.`);
}

function parseUrl(link: string): URL | undefined {
  // Colours may be written with their #, which would otherwise end the query.
  const whole = link.replace(/[?&]colou?rs?=[^&]*/gi, (part) =>
    part.replace(/#(?=[\da-f]{3})/gi, '%23'),
  );
  try {
    return new URL(mendLink(whole.trim().replace(/^[<(["'“‘]+/, '')), 'http://localhost');
  } catch {
    return undefined;
  }
}

/** Also escapes what would end a link, or be left off its end, in a post. */
function encode(value: string): string {
  const escape = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(value).replace(/[!'()*~]|[._-]$/g, escape);
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new InputError(`${quote(segment)} has a broken %-escape. Was the link cut short?`);
  }
}
