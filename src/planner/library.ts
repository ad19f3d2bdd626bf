import { InputError } from '../errors.ts';
import { checkAction, checkAssignments, checkCondition } from './check.ts';
import { necessities, NEVER, TRUE, UNKNOWN, type Condition, type World } from './condition.ts';
import { Grounder, type Effect } from './ground.ts';
import { LIMITS } from './limits.ts';
import { parse } from './parse.ts';
import {
  conjunctsOf,
  mistake,
  spell,
  type ActionDeclaration,
  type Source,
  type Token,
} from './syntax.ts';
import { combinations, Vocabulary, type Binding } from './vocabulary.ts';

/** An action with a value for each of its parameters. */
export interface GroundAction {
  name: string;
  args: string[];
  weight: number;
  precondition: Condition;
  effects: Effect[];
  /** The facts that rule this action out while they are true. */
  blockers: ReadonlySet<number>;
}

/** One of the things that the goal asks for, with its spelling for reports. */
export interface Subgoal {
  text: string;
  condition: Condition;
}

/** A library that is ready for planning. */
export interface Library {
  /** Every fact that can be spelled, such as `_Ground(GroundSnow)`. A fact's number is its index. */
  facts: string[];
  factIds: ReadonlyMap<string, number>;
  actionNames: string[];
  actions: GroundAction[];
  start: World;
  goal: Condition;
  subgoals: Subgoal[];
  /** The facts that some action can make false or unknown. */
  undoable: ReadonlySet<number>;
  /** Its facts and ground terms together: about the work of one step of a search. */
  size: number;
}

const UNBOUND: Binding = new Map();

/** Reads, checks and grounds a library. Its first mistake is thrown as an `InputError`. */
export function loadLibrary(sources: readonly Source[]): Library {
  const declarations = parse(sources);
  const { goal } = declarations;
  if (!goal) {
    const files = sources.map(({ file }) => file).join(', ');
    throw new InputError(
      `${files}: the library has no <<goal>>; add one, or the file that holds it`,
    );
  }
  const vocabulary = new Vocabulary(declarations);
  const grounder = new Grounder(vocabulary);
  checkAssignments(declarations.start, [], vocabulary);
  checkCondition(goal.condition, [], vocabulary);

  const start = new Uint8Array(vocabulary.factIds.size).fill(UNKNOWN);
  const startOwner = declarations.start[0]?.atom.name ?? goal.heading;
  for (const { fact, value } of grounder.effects(declarations.start, UNBOUND, startOwner)) {
    start[fact] = value;
  }
  const actions = groundActions(declarations.actions, vocabulary, grounder);
  const undone = actions.flatMap(({ effects }) => effects.filter(({ value }) => value !== TRUE));
  return {
    facts: [...vocabulary.factIds.keys()],
    factIds: vocabulary.factIds,
    actionNames: declarations.actions.map(({ name }) => name.text),
    actions,
    start,
    goal: grounder.condition(goal.condition, UNBOUND, goal.heading),
    subgoals: conjunctsOf(goal.condition).map((part) => ({
      text: spell(part),
      condition: grounder.condition(part, UNBOUND, goal.heading),
    })),
    undoable: new Set(undone.map(({ fact }) => fact)),
    size: start.length + grounder.terms,
  };
}

function groundActions(
  declarations: ActionDeclaration[],
  vocabulary: Vocabulary,
  grounder: Grounder,
): GroundAction[] {
  const declared = new Map<string, Token>();
  let count = 0;
  return declarations.flatMap((declaration) => {
    const { name, parameters, condition, weight } = declaration;
    const earlier = declared.get(name.text);
    if (earlier) {
      throw mistake(
        name,
        `the action "${name.text}" is declared already, at ${earlier.file}:${earlier.line}`,
      );
    }
    declared.set(name.text, name);
    const choices = checkAction(declaration, vocabulary);
    count += choices.reduce((product, values) => product * values.length, 1);
    if (count > LIMITS.groundActions) {
      throw mistake(
        name,
        `"${name.text}" takes the library over the limit of ${LIMITS.groundActions} ground actions; ` +
          'give it fewer parameters or smaller types',
      );
    }
    return combinations(choices).flatMap((args) => {
      const binding = new Map(parameters.map(({ text }, index) => [text, args[index]]));
      const precondition = grounder.condition(condition, binding, name);
      if (precondition === NEVER) return [];
      const effects = grounder.effects(declaration.effects, binding, name);
      const blockers = new Set(
        necessities(precondition).flatMap(({ facts, each }) => (each & TRUE ? [] : facts)),
      );
      return { name: name.text, args, weight, precondition, effects, blockers };
    });
  });
}
