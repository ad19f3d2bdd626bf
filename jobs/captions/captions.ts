import type { MapJson } from '../../src/generate.ts';
import { Random } from '../../src/random/random.ts';
import { withoutCommands } from './commands.ts';
import { symbolsOf } from './symbols.ts';
import { hideSyntax, MODIFIERS, reveal, tracery, type Reading } from './syntax.ts';

export const START_SYMBOL = 'origin';

// Rules that can end may still, by chance, run on. Such a draft is dropped for another.
const MOST_DRAFTS = 50;
const MOST_EXPANSIONS = 500;
const LONGEST_DRAFT = 10_000;
/** How Tracery marks a modifier that it lacks. */
const NO_MODIFIER = /\(\(\..*\)\)/s;

export interface Rule extends Reading {
  text: string;
}

/** An operator's own Tracery rules, which have been checked. */
export class Captions {
  /** What the file's author should hear of, each with its line. */
  readonly warnings: string[];
  readonly #rules: Map<string, Rule[]>;

  constructor(rules: Map<string, Rule[]>, warnings: string[] = []) {
    this.warnings = warnings;
    this.#rules = rules;
  }

  /** The same words for the same day and map. Undefined if no rule suits this map. */
  write(map: MapJson, date: string): string | undefined {
    return this.expand(symbolsOf(map, date), new Random(map.spec.seed).fork(date));
  }

  expand(texts: Map<string, string[]>, random: Random): string | undefined {
    const given = [...texts].filter(([, choices]) => choices.length > 0);
    const usable = this.usableWith(given.map(([symbol]) => symbol));
    if (!usable.has(START_SYMBOL)) return undefined;
    const rules = Object.fromEntries([
      ...given.map(([symbol, choices]) => [symbol, choices.map(hideSyntax)]),
      ...[...usable].map(([symbol, list]) => [symbol, list.map(({ text }) => text)]),
    ]) as Record<string, string[]>;
    tracery.setRng(random.next);
    for (let drafts = 0; drafts < MOST_DRAFTS; drafts++) {
      const text = withoutCommands(draft(rules) ?? '').trim();
      if (text && text.length <= LONGEST_DRAFT && !NO_MODIFIER.test(text)) return reveal(text);
    }
    return undefined;
  }

  /** The rules that can come to an end, given these symbols of a map. */
  usableWith(given: string[]): Map<string, Rule[]> {
    const set = [...this.#rules.values()].flat().flatMap(({ sets }) => sets);
    const ending = new Set([...given, ...set].filter((symbol) => !this.#rules.has(symbol)));
    const canEnd = ({ uses }: Rule): boolean => uses.every((symbol) => ending.has(symbol));
    for (let known = -1; known < ending.size;) {
      known = ending.size;
      for (const [symbol, rules] of this.#rules) if (rules.some(canEnd)) ending.add(symbol);
    }
    const usable = [...this.#rules].filter(([symbol]) => ending.has(symbol));
    return new Map(usable.map(([symbol, rules]) => [symbol, rules.filter(canEnd)]));
  }
}

function draft(rules: Record<string, string[]>): string | undefined {
  const grammar = tracery.createGrammar(rules);
  grammar.addModifiers(MODIFIERS);
  const select = grammar.selectRule.bind(grammar);
  let expansions = 0;
  grammar.selectRule = (symbol, ...rest) => {
    // A tag such as #[a:b]# has actions alone.
    if (symbol === undefined) return '';
    const rule = select(symbol, ...rest);
    if (rule === `((${symbol}))`) throw new ReferenceError(`${symbol} has not been set`);
    if (++expansions > MOST_EXPANSIONS || rule.length > LONGEST_DRAFT) throw new RangeError();
    return rule;
  };
  try {
    return grammar.flatten(`#${START_SYMBOL}#`);
  } catch {
    return undefined;
  }
}
