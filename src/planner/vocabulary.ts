import { didYouMean } from '../text/suggest.ts';
import { LIMITS } from './limits.ts';
import { mistake, type Atom, type Declarations, type Token } from './syntax.ts';
import { Types } from './types.ts';

/** The value given to each parameter of an action. */
export type Binding = ReadonlyMap<string, string>;

interface State {
  declaration: Atom;
  /** The values that each argument takes. */
  slots: ReadonlySet<string>[];
}

/** The names that a library declares, and a number for every fact they can spell. */
export class Vocabulary {
  readonly types: Types;
  readonly factIds = new Map<string, number>();
  readonly #states = new Map<string, State>();
  readonly #matches = new Map<string, number[]>();

  constructor({ types, states }: Declarations) {
    this.types = new Types(types);
    for (const declaration of states) this.#declare(declaration);
  }

  isState({ name }: Atom): boolean {
    return this.#states.has(name.text);
  }

  stateNames(): string[] {
    return [...this.#states.keys()];
  }

  /** Whether this is `Type(?parameter)`. */
  isTypeTest(atom: Atom): boolean {
    return !this.isState(atom) && this.types.isType(atom.name.text);
  }

  slotsOf({ name }: Atom): ReadonlySet<string>[] {
    return this.#stateNamed(name).slots;
  }

  /** Refuses a fact with an unknown name, or with arguments that its state does not take. */
  checkFact({ name, args }: Atom): void {
    const { declaration, slots } = this.#stateNamed(name);
    if (args.length !== slots.length && args.length > 0) {
      const declared = factName(
        name.text,
        declaration.args.map((arg) => arg.text),
      );
      throw mistake(
        name,
        `"${name.text}" is declared as ${declared}, but has ${args.length} arguments here`,
      );
    }
    args.forEach((arg, index) => {
      const slot = slots[index];
      if (arg.kind === 'variable') return;
      if (shared(this.types.valuesOf(arg, slot), slot).length > 0) return;
      const cause = this.types.isValue(arg.text) ? 'is not of' : 'has no value of';
      const wanted = `the type ${declaration.args[index].text}, which ${name.text} takes`;
      throw mistake(arg, `"${arg.text}" ${cause} ${wanted}${didYouMean(arg.text, slot)}`);
    });
  }

  /** The facts that an atom covers. A type is a wildcard, and so are empty parentheses. */
  factsMatching({ name, args }: Atom, binding: Binding): number[] {
    const given = args.map((arg) => binding.get(arg.text) ?? arg.text);
    const key = factName(name.text, given);
    let facts = this.#matches.get(key);
    if (!facts) {
      const choices = this.#stateNamed(name).slots.map((slot, index) => {
        const values = args.length
          ? this.types.valuesOf({ ...args[index], text: given[index] })
          : slot;
        return shared(values, slot);
      });
      facts = combinations(choices).flatMap(
        (values) => this.factIds.get(factName(name.text, values)) ?? [],
      );
      this.#matches.set(key, facts);
    }
    return facts;
  }

  #declare(declaration: Atom): void {
    const { name, args } = declaration;
    const earlier = this.#states.get(name.text)?.declaration.name;
    if (earlier) {
      throw mistake(
        name,
        `the state "${name.text}" is declared already, at ${earlier.file}:${earlier.line}`,
      );
    }
    const slots = args.map((type) => this.types.membersOf(type));
    const empty = args.find((_, index) => slots[index].size === 0);
    if (empty) throw mistake(empty, `the type "${empty.text}" has no values; list some under it`);
    const count = slots.reduce((product, slot) => product * slot.size, 1);
    if (this.factIds.size + count > LIMITS.facts) {
      throw mistake(
        name,
        `"${name.text}" takes the library over the limit of ${LIMITS.facts} facts; give it fewer arguments or smaller types`,
      );
    }
    this.#states.set(name.text, { declaration, slots });
    for (const values of combinations(slots.map((slot) => [...slot]))) {
      this.factIds.set(factName(name.text, values), this.factIds.size);
    }
  }

  #stateNamed(name: Token): State {
    const state = this.#states.get(name.text);
    if (state) return state;
    const hint =
      didYouMean(name.text, [
        ...this.stateNames(),
        ...this.types.names().filter((type) => type !== name.text),
      ]) || '; declare it under <<state>>';
    throw mistake(name, `unknown state "${name.text}"${hint}`);
  }
}

export function factName(state: string, values: readonly string[]): string {
  return `${state}(${values.join(', ')})`;
}

function shared(one: ReadonlySet<string>, other: ReadonlySet<string>): string[] {
  return one.size > other.size ? shared(other, one) : [...one].filter((value) => other.has(value));
}

/** Every way to take one item from each list. */
export function combinations(lists: string[][]): string[][] {
  if (lists.some((list) => list.length === 0)) return [];
  return lists.reduce<string[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])),
    [[]],
  );
}
