import { InputError } from '../../src/errors.ts';
import { findChoice } from '../../src/spec/choice.ts';
import {
  DEFAULT_KIND,
  FACTS,
  KINDS,
  latestOf,
  PARAMETER_NAMES,
  TRAIT_NAMES,
  versionOf,
} from '../../src/spec/kinds.ts';
import { permalinkOf, readQuery } from '../../src/spec/permalink.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { foldTypography } from '../../src/spec/seed.ts';
import type { Kind, Spec } from '../../src/spec/types.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import type { Gallery } from '../gallery.ts';
import { readAddress, type Address } from './addresses.ts';
import { unlessMistaken } from './problem.ts';

const BIOMES_TRIED = 4;
/** The form's word for what a permalink says. */
const GRID_WORDS = new Map([
  ['1', 'squares'],
  ['hex', 'hexes'],
]);

/** What the remix form shows: any text, by the name of its field. */
export type FormValues = { kind: Kind } & Partial<Record<string, string>>;

export function valuesOf({ spec, style, colours, grid, bare }: Address): FormValues {
  const { theme, version, ...fields } = spec;
  const isOld = version < latestOf(spec.kind);
  const isFolded = foldTypography(spec.seed) === spec.seed.replaceAll('-', ' ');
  const texts = Object.entries(fields).map(([name, value]) => [name, String(value)]);
  return {
    ...theme,
    ...Object.fromEntries(texts),
    style,
    ...(colours && { colours: colours.join(' ') }),
    ...(grid && { grid: grid === 'hex' ? 'hexes' : 'squares' }),
    ...(bare && { bare: '1' }),
    'shown-seed': isFolded && !isOld ? '' : spec.seed,
    'shown-version': isOld ? `${spec.kind}/${version}` : '',
  };
}

/** All that can be made out in a form's query or a permalink, however much is wrong with it. */
export function valuesIn({ pathname, searchParams }: URL): FormValues {
  const [, kind, seed] = /^\/map\/([^/]+)\/(?:v?\d+\/)?([^/]+)/i.exec(pathname) ?? [];
  const given = Object.fromEntries(searchParams);
  return {
    ...given,
    colours: given.colours ?? given.colors,
    grid: GRID_WORDS.get(given.grid) ?? given.grid,
    kind: findChoice(kind ?? given.kind, KINDS) ?? DEFAULT_KIND,
    seed: seed ? decodeURIComponent(seed) : given.seed,
  };
}

/** Where a remix form leads. It refuses traits that conflict, unless the visitor insists. */
export async function pathFromForm(sent: URLSearchParams, gallery: Gallery): Promise<string> {
  const pasted = !sent.has('surprise') && pathInLink(sent.get('seed') ?? '', gallery);
  if (pasted) return pasted;
  const query = new URLSearchParams(sent);
  const kind = findChoice(query.get('kind'), KINDS);
  // The form showed another kind's traits, some of which have this kind's names and other values.
  if (kind && (query.get('traits-of') ?? kind) !== kind) {
    const { traits, parameters = {} } = versionOf({ kind });
    for (const name of [...TRAIT_NAMES, ...PARAMETER_NAMES]) {
      const isKept =
        name in parameters
          ? !TRAIT_NAMES.includes(name)
          : findChoice(query.get(name), traits[name] ?? []);
      if (!isKept) query.delete(name);
    }
  }
  const seed = query.has('surprise') ? gallery.freshSeed() : seedIn(query);
  const { spec: latest, ...look } = readQuery(query, {
    kind: query.get('kind') || undefined,
    seed,
  });
  const spec = (await asShown(latest, seed, query)) ?? latest;
  // A permalink with a whole theme is drawn without asking the planner.
  if (isWholeTheme(spec) && !query.has('anyway')) {
    const conflict = await gallery.conflictIn(spec);
    if (conflict) throw new InputError(conflict);
  }
  return permalinkOf(spec, look);
}

function isWholeTheme(spec: Spec): boolean {
  const pins: FormValues = { ...spec.theme, kind: spec.kind, size: spec.size };
  return Object.keys(versionOf(spec).traits).every((trait) => pins[trait]);
}

/** The map on the page keeps its version with its kind and seed, unless a choice needs the latest. */
async function asShown(
  latest: Spec,
  seed: string | undefined,
  query: URLSearchParams,
): Promise<Spec | undefined> {
  const [kind, version] = query.get('shown-version')?.split('/') ?? [];
  if (kind !== latest.kind || seed !== query.get('shown-seed')) return undefined;
  return unlessMistaken(async () => resolveSpec({ ...latest, seed, version }));
}

/** The seed of the map on the page keeps its spelling, or changing the style would change the map. */
function seedIn(query: URLSearchParams): string | undefined {
  const typed = query.get('seed') ?? undefined;
  return typed === undefined || typed === query.get('shown-seed') ? typed : foldTypography(typed);
}

/** A map's link, from any gallery, or a day's link from this one. */
function pathInLink(text: string, { origin }: Gallery): string | undefined {
  const link = text.split(/\s+/).find((word) => /\/(map|making|day)\/[^/]/i.test(word));
  if (!link || !/^\W?(https?:\/\/|\/|[\w.-]{1,253}(\.\w+|:\d+)\/)/i.test(link)) return undefined;
  if (/\/(map|making)\//i.test(link)) {
    const { spec, ...look } = readAddress(link.replace(/^.*?\/(map|making)\//i, '/map/'));
    return permalinkOf(spec, look);
  }
  const [, host, date] = /([\w.:-]{0,260})\/day\/([\w-]*)/i.exec(link) ?? [];
  if (!host || host === new URL(origin).host) return `/day/${date}`;
  throw new InputError('The seed is a link to a day in another gallery. Use that map’s permalink.');
}

/** Every trait pinned, and another seed, in the latest version if that can plan the theme. */
export async function withNewLand({ spec, ...look }: Address, gallery: Gallery): Promise<string> {
  const { theme, difficulty } = await gallery.describe(spec);
  const own = resolveSpec({ ...spec, seed: gallery.freshSeed(), difficulty, theme });
  const latest = resolveSpec({ ...own, version: 'latest' });
  const staysOwn = latest.version === own.version || (await gallery.conflictIn(latest));
  return permalinkOf(staysOwn ? own : latest, look);
}

/** The same seed and shape in another biome, around which the planner makes a new theme. */
export async function withNewTheme({ spec, ...look }: Address, gallery: Gallery): Promise<string> {
  const { theme, difficulty } = await gallery.describe(spec);
  const shape = Object.fromEntries(
    FACTS[spec.kind].site.shaping.map((trait) => [trait, theme[trait]]),
  );
  const pinning = (pins: object): Address['spec'] =>
    resolveSpec({ ...spec, size: theme.size, difficulty, theme: pins });

  const others = TRAITS.biome.filter((biome) => biome !== theme.biome);
  const draw = (): string => others.splice(Math.floor(Math.random() * others.length), 1)[0];
  for (let tries = 0; tries < BIOMES_TRIED; tries++) {
    const remixed = pinning({ ...shape, biome: draw() });
    if (await unlessMistaken(() => gallery.describe(remixed))) return permalinkOf(remixed, look);
  }
  return permalinkOf(pinning({ biome: draw() }), look);
}
