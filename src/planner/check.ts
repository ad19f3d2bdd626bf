import { didYouMean } from '../text/suggest.ts';
import {
  conjunctsOf,
  leavesOf,
  mistake,
  type ActionDeclaration,
  type Assignment,
  type Atom,
  type Expression,
  type Token,
} from './syntax.ts';
import type { Vocabulary } from './vocabulary.ts';

export function checkCondition(
  condition: Expression,
  parameters: Token[],
  vocabulary: Vocabulary,
): void {
  for (const leaf of leavesOf(condition)) {
    const args = leaf.kind === 'equal' ? [leaf.left, leaf.right] : leaf.args;
    checkParameters(args, parameters);
    if (leaf.kind === 'atom' && !vocabulary.isTypeTest(leaf)) {
      vocabulary.checkFact(leaf);
    } else if (leaf.kind === 'atom' && (args.length !== 1 || args[0].kind !== 'variable')) {
      const { text } = leaf.name;
      throw mistake(
        leaf.name,
        `"${text}" is a type, so it takes one parameter, as in ${text}(?x)` +
          didYouMean(text, vocabulary.stateNames()),
      );
    } else {
      for (const arg of args) if (arg.kind === 'name') checkSingleValue(arg, vocabulary);
    }
  }
}

export function checkAssignments(
  assignments: Assignment[],
  parameters: Token[],
  vocabulary: Vocabulary,
): void {
  for (const { atom, value } of assignments) {
    checkParameters(atom.args, parameters);
    vocabulary.checkFact(atom);
    if (value !== 'true') continue;
    if (atom.args.length < vocabulary.slotsOf(atom).length) {
      throw mistake(atom.name, `"${atom.name.text}" needs a value to be set`);
    }
    for (const arg of atom.args) if (arg.kind === 'name') checkSingleValue(arg, vocabulary);
  }
}

/** Checks an action, and returns the values that each of its parameters can take. */
export function checkAction(action: ActionDeclaration, vocabulary: Vocabulary): string[][] {
  const { parameters, condition, effects } = action;
  parameters.forEach((parameter, index) => {
    if (parameter.kind !== 'variable') {
      throw mistake(parameter, `a parameter starts with "?"; did you mean "?${parameter.text}"?`);
    }
    if (parameters.findIndex(({ text }) => text === parameter.text) < index) {
      throw mistake(parameter, `the parameter ${parameter.text} is listed twice`);
    }
  });
  checkCondition(condition, parameters, vocabulary);
  checkAssignments(effects, parameters, vocabulary);
  const binding = [...conjunctsOf(condition), ...effects.map(({ atom }) => atom)].filter(isAtom);
  const mentioning = leavesOf(condition).filter(isAtom);
  return parameters.map((parameter) => {
    const required = typesGiven(parameter, binding, vocabulary);
    const types = required.length > 0 ? required : typesGiven(parameter, mentioning, vocabulary);
    if (types.length === 0) {
      throw mistake(
        parameter,
        `${parameter.text} has no type; add "Constraints = Type(${parameter.text})"`,
      );
    }
    const values =
      required.length > 0
        ? [...types[0]].filter((value) => types.every((type) => type.has(value)))
        : [...new Set(types.flatMap((type) => [...type]))];
    if (values.length > 0) return values;
    throw mistake(
      parameter,
      `no value fits both the constraints on ${parameter.text} and the states that use it`,
    );
  });
}

function isAtom(expression: Expression): expression is Atom {
  return expression.kind === 'atom';
}

/** The types of the places where a parameter stands. */
function typesGiven(
  parameter: Token,
  atoms: Atom[],
  vocabulary: Vocabulary,
): ReadonlySet<string>[] {
  const types = atoms.flatMap((atom) => {
    const slots = vocabulary.isTypeTest(atom)
      ? [vocabulary.types.membersOf(atom.name)]
      : vocabulary.slotsOf(atom);
    return slots.filter((_, index) => atom.args[index]?.text === parameter.text);
  });
  return [...new Set(types)];
}

function checkParameters(args: Token[], parameters: Token[]): void {
  const known = parameters.map(({ text }) => text);
  const stray = args.find(({ kind, text }) => kind === 'variable' && !known.includes(text));
  if (!stray) return;
  const hint = didYouMean(stray.text, known) || '; list it after the name of its action';
  throw mistake(stray, `unknown parameter ${stray.text}${hint}`);
}

function checkSingleValue(name: Token, vocabulary: Vocabulary): void {
  if (vocabulary.types.isValue(name.text)) return;
  const [example] = vocabulary.types.valuesOf(name);
  const hint = example ? `, such as ${example}` : '';
  throw mistake(name, `"${name.text}" is a type, and one value goes here${hint}`);
}
