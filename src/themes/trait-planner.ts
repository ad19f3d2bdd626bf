import { InputError } from '../errors.ts';
import type { Library } from '../planner/library.ts';
import { solve, type Decision, type Failure, type Plan } from '../planner/search.ts';
import { describeFailure } from '../planner/track.ts';
import type { Random } from '../random/random.ts';
import { didYouMean } from '../text/suggest.ts';
import { factOf, type ThemeOf, type TraitTable } from './trait-facts.ts';

export interface PlannedTheme<Table extends TraitTable> {
  theme: ThemeOf<Table>;
  /** The planner's actions in order; none if every trait was given. */
  decisions: Decision[];
}

interface Pin {
  trait: string;
  value: string;
  fact: string;
}

/** Plans themes for any table of traits, from any library whose facts are named after them. */
export class TraitPlanner<Table extends TraitTable> {
  readonly library: Library;
  readonly #table: Table;
  readonly #steps: number | undefined;

  /** `steps` replaces the planner's usual budget. */
  constructor(table: Table, library: Library, steps?: number) {
    this.#table = table;
    this.library = library;
    this.#steps = steps;
  }

  /** Completes a theme around the pins. With every trait pinned, the library has no say. */
  plan(pinned: Partial<ThemeOf<Table>>, random: Random): PlannedTheme<Table> {
    const pins = this.#checked(pinned);
    if (pins.length === Object.keys(this.#table).length) {
      return { theme: this.#themeFrom(pins.map(({ fact }) => fact)), decisions: [] };
    }
    return this.planStrictly(pinned, random);
  }

  /** As `plan`, but the library must agree even to a whole theme. */
  planStrictly(pinned: Partial<ThemeOf<Table>>, random: Random): PlannedTheme<Table> {
    const pins = this.#checked(pinned);
    const result = this.#solve(pins, random);
    if (result.solved) return { theme: this.#themeFrom(result.facts), decisions: result.actions };
    const conflict = result.reason === 'impossible' ? this.#smallestConflict(pins, random) : [];
    throw new InputError(
      conflict.length > 0 ? describeConflict(conflict) : describeFailure(result),
    );
  }

  /** The pins in the table's order, so that the order they were given in changes nothing. */
  #checked(pinned: Partial<Record<string, string>>): Pin[] {
    const traits = Object.keys(this.#table);
    const stray = Object.keys(pinned).find((trait) => !traits.includes(trait));
    if (stray !== undefined) throw unknown('trait', stray, traits);
    return Object.entries(this.#table).flatMap(([trait, values]) => {
      const value = pinned[trait];
      if (value === undefined) return [];
      if (!values.includes(value)) throw unknown(trait, String(value), values);
      return { trait, value, fact: factOf(trait, value) };
    });
  }

  #solve(pins: Pin[], random: Random): Plan | Failure {
    const wanted = pins.map(({ fact }) => fact);
    const unmet = wanted.filter((fact) => !this.library.factIds.has(fact));
    if (unmet.length === 0) return solve(this.library, random, { wanted, steps: this.#steps });
    return { solved: false, reason: 'impossible', unmet, steps: 0, backtracks: 0, restarts: 0 };
  }

  /** Tries ever larger sets of the pins, but none that a theme found on the way already has. */
  #smallestConflict(pins: Pin[], random: Random): Pin[] {
    const found: Set<string>[] = [];
    for (let size = 0; size < pins.length; size++) {
      for (const some of subsets(pins, size)) {
        if (found.some((facts) => some.every(({ fact }) => facts.has(fact)))) continue;
        const result = this.#solve(some, random);
        if (result.solved) found.push(new Set(result.facts));
        else if (result.reason === 'impossible') return some;
      }
    }
    return pins;
  }

  #themeFrom(trueFacts: string[]): ThemeOf<Table> {
    const facts = new Set(trueFacts);
    const entries = Object.entries(this.#table).map(([trait, values]) => {
      const chosen = values.filter((value) => facts.has(factOf(trait, value)));
      if (chosen.length === 1) return [trait, chosen[0]];
      throw new InputError(
        chosen.length === 0
          ? `the library's plan sets no ${trait}; it needs a fact such as ${factOf(trait, values[0])}`
          : `the library's plan sets ${trait} to both ${chosen[0]} and ${chosen[1]}`,
      );
    });
    return Object.fromEntries(entries) as ThemeOf<Table>;
  }
}

function subsets<Item>(items: Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((first, index) =>
    subsets(items.slice(index + 1), size - 1).map((rest) => [first, ...rest]),
  );
}

function describeConflict(pins: Pin[]): string {
  const named = pins.map(({ trait, value }) => `${trait}=${value}`);
  if (named.length === 1) return `no theme has ${named[0]}`;
  return `no theme has ${named.slice(0, -1).join(', ')} and ${named.at(-1)} together; change or drop one of them`;
}

function unknown(what: string, given: string, known: readonly string[]): InputError {
  const hint = didYouMean(given, known) || `; choose from ${known.join(', ')}`;
  return new InputError(`unknown ${what} ${JSON.stringify(given)}${hint}`);
}
