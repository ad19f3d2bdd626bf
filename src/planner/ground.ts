import { ALWAYS, ANY, FALSE, join, NEVER, TRUE, UNKNOWN, type Condition } from './condition.ts';
import { LIMITS } from './limits.ts';
import { mistake, type Assignment, type Atom, type Expression, type Token } from './syntax.ts';
import type { Binding, Vocabulary } from './vocabulary.ts';

export interface Effect {
  fact: number;
  value: number;
}

const VALUES = { true: TRUE, false: FALSE, unknown: UNKNOWN };

/** Turns expressions into conditions and effects on numbered facts, and counts what it has made. */
export class Grounder {
  terms = 0;
  readonly #vocabulary: Vocabulary;

  constructor(vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
  }

  /** `owner` is blamed if the library grows too big. */
  condition(expression: Expression, binding: Binding, owner: Token): Condition {
    /** The condition that an expression has, or has not, the value TRUE or FALSE. */
    const test = (node: Expression, value: number, has: boolean): Condition => {
      this.#count(1, owner);
      const wantsTruth = (value === TRUE) === has;
      const settled = (truth: boolean): Condition => (truth === wantsTruth ? ALWAYS : NEVER);
      const named = ({ text }: Token): string => binding.get(text) ?? text;
      switch (node.kind) {
        case 'and':
        case 'or':
          return join(
            (node.kind === 'and') === wantsTruth ? 'all' : 'any',
            node.parts.map((part) => test(part, value, has)),
          );
        case 'not':
          return test(node.operand, value === TRUE ? FALSE : TRUE, has);
        case 'unknown': {
          const { operand } = node;
          if (wantsTruth && operand.kind === 'atom' && this.#vocabulary.isState(operand)) {
            return onFacts(operand, FALSE | UNKNOWN, UNKNOWN, true);
          }
          const known = [TRUE, FALSE].map((either) => test(operand, either, !wantsTruth));
          return join(wantsTruth ? 'all' : 'any', known);
        }
        case 'equal':
          return settled(named(node.left) === named(node.right));
        case 'atom': {
          if (this.#vocabulary.isTypeTest(node)) {
            return settled(this.#vocabulary.types.membersOf(node.name).has(named(node.args[0])));
          }
          // A wildcard is true if some fact is, and false if each one is.
          const values = has ? value : ANY - value;
          return wantsTruth ? onFacts(node, ANY, values, !has) : onFacts(node, values, ANY, !has);
        }
      }
    };
    /** A parameter outside the state's type spells no fact, and so one that stays unknown. */
    const onFacts = (atom: Atom, each: number, some: number, ifUnknown: boolean): Condition => {
      const facts = this.#facts(atom, binding, owner);
      if (facts.length === 0) return ifUnknown ? ALWAYS : NEVER;
      return { kind: 'facts', facts, each, some };
    };
    return test(expression, TRUE, true);
  }

  /** Where a fact is set twice, true beats false and false beats unknown, whatever their order. */
  effects(assignments: Assignment[], binding: Binding, owner: Token): Effect[] {
    const values = new Map<number, number>();
    for (const { atom, value } of assignments) {
      for (const fact of this.#facts(atom, binding, owner)) {
        values.set(fact, Math.min(values.get(fact) ?? UNKNOWN, VALUES[value]));
      }
    }
    return [...values].map(([fact, value]) => ({ fact, value }));
  }

  #facts(atom: Atom, binding: Binding, owner: Token): number[] {
    const facts = this.#vocabulary.factsMatching(atom, binding);
    this.#count(facts.length, owner);
    return facts;
  }

  #count(terms: number, owner: Token): void {
    this.terms += terms;
    if (this.terms <= LIMITS.groundTerms) return;
    throw mistake(
      owner,
      `"${owner.text}" takes the library over the limit of ${LIMITS.groundTerms} terms, ` +
        'once parameters and wildcards are filled in; use smaller types or shorter conditions',
    );
  }
}
