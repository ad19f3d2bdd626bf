import { findChoice } from '../../src/spec/choice.ts';
import { DEFAULT_KIND, KINDS } from '../../src/spec/kinds.ts';
import { permalinkOf, readQuery } from '../../src/spec/permalink.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import type { Kind } from '../../src/spec/types.ts';
import { THEME_BOOKS, TRAIT_NAMES } from '../../src/themes/books.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import type { Gallery } from '../gallery.ts';
import type { Address } from './addresses.ts';
import { unlessMistaken } from './problem.ts';

/** The traits that shape the land more than they dress it. Another theme keeps them if it can. */
const SHAPING_TRAITS: Record<Kind, string[]> = {
  wilds: ['topography', 'hydrography'],
  realm: ['outline', 'relief', 'frontier'],
  cave: ['depths'],
  dungeon: ['purpose', 'plan', 'breach'],
  reef: ['form', 'wind'],
  town: ['water', 'form', 'streets', 'defences'],
};
const BIOMES_TRIED = 4;

/** What the remix form shows: any text, by the name of its field. */
export type FormValues = { kind: Kind } & Partial<Record<string, string>>;

export function valuesOf({ spec, style }: Address): FormValues {
  const { kind, seed, size, difficulty, theme } = spec;
  return { ...theme, kind, seed, size, difficulty, style };
}

/** All that can be made out in a form's query or a permalink, however much is wrong with it. */
export function valuesIn({ pathname, searchParams }: URL): FormValues {
  const [, kind, seed] = /^\/map\/([^/]+)\/(?:v?\d+\/)?([^/]+)/i.exec(pathname) ?? [];
  const given = Object.fromEntries(searchParams);
  return {
    ...given,
    kind: findChoice(kind ?? given.kind, KINDS) ?? DEFAULT_KIND,
    seed: seed ? decodeURIComponent(seed) : given.seed,
  };
}

export function permalinkFromForm(sent: URLSearchParams, gallery: Gallery): string {
  const query = new URLSearchParams(sent);
  const kind = findChoice(query.get('kind'), KINDS);
  // The form showed another kind's traits, some of which have this kind's names and other values.
  if (kind && (query.get('traits-of') ?? kind) !== kind) {
    const { traits } = THEME_BOOKS[kind];
    for (const trait of TRAIT_NAMES) {
      if (!findChoice(query.get(trait), traits[trait] ?? [])) query.delete(trait);
    }
  }
  const { spec, style } = readQuery(query, {
    kind: query.get('kind') || undefined,
    seed: query.has('surprise') ? gallery.freshSeed() : (query.get('seed') ?? undefined),
  });
  return permalinkOf(spec, style);
}

/** Every trait pinned, and another seed. */
export async function withNewLand({ spec, style }: Address, gallery: Gallery): Promise<string> {
  const { theme, difficulty } = await gallery.describe(spec);
  const seed = gallery.freshSeed();
  return permalinkOf(resolveSpec({ ...spec, seed, difficulty, theme }), style);
}

/** The same seed and shape in another biome, around which the planner makes a new theme. */
export async function withNewTheme({ spec, style }: Address, gallery: Gallery): Promise<string> {
  const { theme, difficulty } = await gallery.describe(spec);
  const shape = Object.fromEntries(SHAPING_TRAITS[spec.kind].map((trait) => [trait, theme[trait]]));
  const pinning = (pins: object): Address['spec'] =>
    resolveSpec({ ...spec, size: theme.size, difficulty, theme: pins });

  const others = TRAITS.biome.filter((biome) => biome !== theme.biome);
  const draw = (): string => others.splice(Math.floor(Math.random() * others.length), 1)[0];
  for (let tries = 0; tries < BIOMES_TRIED; tries++) {
    const remixed = pinning({ ...shape, biome: draw() });
    if (await unlessMistaken(() => gallery.describe(remixed))) return permalinkOf(remixed, style);
  }
  return permalinkOf(pinning({ biome: draw() }), style);
}
