// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- importers' compilers need it too
/// <reference path="./tracery.d.ts" />
import tracery from 'tracery-grammar';
import type { Random } from '../random/random.ts';
import { capitalise, capitaliseAll, plural, withArticle } from './english.ts';

/**
 * Tracery rules by symbol. A rule may open with a guard, such as `{river !winter}` or
 * `{sand|ash}`: facts that must hold, or must not, for it to be used.
 */
export type Rules = Readonly<Record<string, readonly string[]>>;

/** Finished text by symbol. One that is undefined rules out every rule that uses it. */
export type Texts = Readonly<Record<string, string | undefined>>;

export interface Scope {
  rules?: Rules;
  texts?: Texts;
  facts?: Iterable<string>;
}

interface Rule {
  /** Every group must hold, and one fact of a group is enough. */
  guard: string[][];
  body: string;
  symbols: string[];
}

const MODIFIERS = {
  a: withArticle,
  s: plural,
  capitalize: capitalise,
  capitalizeAll: capitaliseAll,
};
const MAX_DRAFTS = 30;
const parsedLists = new WeakMap<readonly string[], Rule[]>();

export function parseRule(source: string): Rule {
  const guard = /^\{([^}]*)\} /.exec(source);
  const body = source.slice(guard?.[0].length ?? 0);
  return {
    guard: guard ? guard[1].split(' ').map((group) => group.split('|')) : [],
    body,
    symbols: Array.from(body.matchAll(/#(\w+)[^#]*#/g), (match) => match[1]),
  };
}

function parseAll(sources: readonly string[]): Rule[] {
  const rules = parsedLists.get(sources) ?? sources.map(parseRule);
  parsedLists.set(sources, rules);
  return rules;
}

/** Expands Tracery rules, leaving out those that speak of something the map lacks. */
export class Writer {
  readonly #random: Random;
  /** The innermost first. */
  readonly #scopes: readonly Scope[];
  readonly #facts: ReadonlySet<string>;

  constructor(random: Random, ...scopes: Scope[]) {
    this.#random = random;
    this.#scopes = scopes;
    this.#facts = new Set(scopes.flatMap((scope) => [...(scope.facts ?? [])]));
  }

  /** A writer that also knows these scopes, whose symbols hide this one's. */
  with(random: Random, ...scopes: Scope[]): Writer {
    return new Writer(random, ...scopes, ...this.#scopes);
  }

  /** The first draft that is accepted; undefined if none is, or if no rule suits the map. */
  write(symbol: string, accept: (draft: string) => boolean = () => true): string | undefined {
    const usable: Record<string, string[]> = Object.create(null);
    if (!this.#gather(symbol, usable)) return undefined;
    // A grammar remembers every use and push, so none outlives its text.
    const grammar = tracery.createGrammar({ ...usable });
    grammar.addModifiers(MODIFIERS);
    tracery.setRng(this.#random.next);
    for (let drafts = 0; drafts < MAX_DRAFTS; drafts++) {
      const draft = grammar.flatten(`#${symbol}#`);
      if (accept(draft)) return draft;
    }
    return undefined;
  }

  /** Collects the usable rules of a symbol and of all it leads to, and says whether it has any. */
  #gather(symbol: string, usable: Record<string, string[]>): boolean {
    if (symbol in usable) return usable[symbol].length > 0;
    // A symbol that leads back to itself finds this, so such rules drop out and expansion ends.
    usable[symbol] = [];
    for (const { texts, rules } of this.#scopes) {
      if (texts && Object.hasOwn(texts, symbol)) {
        const text = texts[symbol];
        if (text !== undefined) usable[symbol] = [text.replace(/[\\#[\]]/g, '\\$&')];
        break;
      }
      if (rules && Object.hasOwn(rules, symbol)) {
        usable[symbol] = parseAll(rules[symbol])
          .filter((rule) => this.#allows(rule))
          .filter((rule) => rule.symbols.every((inner) => this.#gather(inner, usable)))
          .map((rule) => rule.body);
        break;
      }
    }
    return usable[symbol].length > 0;
  }

  #allows({ guard }: Rule): boolean {
    return guard.every((group) =>
      group.some((fact) =>
        fact.startsWith('!') ? !this.#facts.has(fact.slice(1)) : this.#facts.has(fact),
      ),
    );
  }
}

export function atMost(characters: number): (draft: string) => boolean {
  return (draft) => draft.length <= characters;
}
