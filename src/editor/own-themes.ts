import { InputError } from '../errors.ts';
import { streamOf } from '../kinds/plan-map.ts';
import { loadLibrary } from '../planner/library.ts';
import { solve } from '../planner/search.ts';
import type { Source } from '../planner/syntax.ts';
import { describeFailure } from '../planner/track.ts';
import { Random } from '../random/random.ts';
import { KINDS, versionOf } from '../spec/kinds.ts';
import { resolveSpec } from '../spec/resolve.ts';
import type { Kind, Spec } from '../spec/types.ts';
import { didYouMean } from '../text/suggest.ts';
import { planTheme } from '../themes/plan-theme.ts';
import { factOf, pascalCase, valueName } from '../themes/trait-facts.ts';

type Pins = Record<string, string>;

/** What the rota asks of a day's candidates. */
export interface DayRequest {
  kind: Kind;
  /** The first is preferred. */
  biomes: readonly string[];
  season: string;
}

const TRIAL_PLANS = 20;

/**
 * A spec for each seed, planned from an operator's library. Each names every trait, and so gives
 * the same map on an installation that has never seen the library.
 */
export function specsFrom(source: Source, request: DayRequest, seeds: string[]): Spec[] {
  const library = loadLibrary([source]);
  const { kind, biomes, season } = request;
  const wishes: Pins[] = [
    ...biomes.map((biome) => ({ biome, season })),
    ...biomes.map((biome) => ({ biome })),
    { season },
    {},
  ];
  let failure = '';
  const granted = wishes.map(factsOf).find((wanted) => {
    if (!wanted.every((fact) => library.factIds.has(fact))) return false;
    const result = solve(library, new Random(seeds[0]), { wanted });
    if (!result.solved) failure = describeFailure(result);
    return result.solved;
  });
  if (!granted) throw new InputError(`${source.file}: ${failure}`);

  return seeds.flatMap((seed) => {
    const random = streamOf({ kind, seed }).fork('theme');
    const plan = solve(library, random, { wanted: granted });
    if (!plan.solved) return [];
    const own = traitsIn(plan.facts, kind, source);
    const theme = completed(kind, own, { biome: biomes[0], season }, random);
    return resolveSpec({ kind, version: 'latest', seed, theme });
  });
}

/** Throws an `InputError` unless the library can be read, makes plans, and has a say in one of these kinds. */
export function checkThemes(source: Source, kinds: readonly Kind[]): void {
  const library = loadLibrary([source]);
  for (let trial = 0; trial < TRIAL_PLANS; trial++) {
    const plan = solve(library, new Random(`trial ${trial}`));
    if (!plan.solved) throw new InputError(`${source.file}: ${describeFailure(plan)}`);
    refuseMisspeltValues(plan.facts, source);
    if (kinds.flatMap((kind) => factsOf(traitsIn(plan.facts, kind, source))).length === 0) {
      throw new InputError(
        `${source.file}: a plan sets no trait of ${kinds.join(', ')}; it needs a fact such as ${factOf('biome', 'taiga')}`,
      );
    }
  }
}

/** A value that a library declares but no kind has would be passed over in silence. */
function refuseMisspeltValues(facts: string[], { file, text }: Source): void {
  const traits = KINDS.flatMap((kind) => Object.entries(versionOf({ kind }).traits));
  for (const fact of facts) {
    const [state, value] = fact.split(/[()]/);
    const known = traits.flatMap(([trait, values]) =>
      state === `_${pascalCase(trait)}` ? values.map((one) => valueName(trait, one)) : [],
    );
    if (known.length === 0 || known.includes(value)) continue;
    const before = text.slice(0, Math.max(0, text.indexOf(value))).split(/\r\n?|\n/);
    const where = `${file}:${before.length}:${before[before.length - 1].length + 1}`;
    const hint = didYouMean(value, known) || `; choose from ${[...new Set(known)].join(', ')}`;
    throw new InputError(`${where}: no map can have ${fact}${hint}`);
  }
}

function factsOf(pins: Pins): string[] {
  return Object.entries(pins).map(([trait, value]) => factOf(trait, value));
}

function traitsIn(facts: string[], kind: Kind, { file }: Source): Pins {
  const entries = Object.entries(versionOf({ kind }).traits).flatMap(([trait, values]) => {
    const [value, second] = values.filter((one) => facts.includes(factOf(trait, one)));
    if (second)
      throw new InputError(`${file}: a plan sets ${trait} to both ${value} and ${second}`);
    return value ? [[trait, value]] : [];
  });
  return Object.fromEntries(entries);
}

/**
 * The operator's traits, with the rest from the kind's own library. That follows as many of them,
 * and then of the rota's wishes, as it thinks coherent; but the operator's stand even if it does not.
 */
function completed(kind: Kind, own: Pins, wishes: Pins, random: Random): Pins {
  const attempt = (pins: Pins): Pins | undefined => {
    try {
      return planTheme(kind, pins, random.fork('rest')).theme;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  // Spread so that the operator's come first in order, and last in say.
  const all = { ...own, ...wishes, ...own };
  const followed = (): Pins =>
    Object.entries(all).reduce((pins: Pins, [trait, value]) => {
      const more = { ...pins, [trait]: value };
      return attempt(more) ? more : pins;
    }, {});
  return { ...(attempt(all) ?? attempt(followed())), ...own };
}
