import type { Random } from '../random/random.ts';
import type { Library } from './library.ts';
import { solve, type Failure } from './search.ts';

/** If this many runs use up their steps and none has solved, the rest are not worth the wait. */
const HOPELESS_RUNS = 5;

export interface Tally {
  runs: number;
  solved: number;
  /** The share of solved runs that end with each fact true. Facts that never do are left out. */
  facts: Record<string, number>;
  /** The share of solved runs whose plan has each action. */
  actions: Record<string, number>;
  unusedActions: string[];
  /** Why the first unsolved run failed. */
  failure?: Pick<Failure, 'reason' | 'unmet' | 'steps'>;
}

/** Macedo's tracker (§5.4): plans many times, and counts the facts and actions that come up. */
export function track(
  library: Library,
  count: number,
  random: Random,
  onRun?: (done: number) => void,
): Tally {
  const facts = new Map(library.facts.map((fact) => [fact, 0]));
  const actions = new Map(library.actionNames.map((name) => [name, 0]));
  let runs = 0;
  let solved = 0;
  let failure: Tally['failure'];
  while (runs < count && (solved > 0 || runs < HOPELESS_RUNS)) {
    const result = solve(library, random.fork(runs));
    runs++;
    onRun?.(runs);
    if (result.solved) {
      solved++;
      addOne(facts, result.facts);
      addOne(actions, new Set(result.actions.map(({ name }) => name)));
      continue;
    }
    failure ??= { reason: result.reason, unmet: result.unmet, steps: result.steps };
    // The proof settles the other runs too.
    if (result.reason === 'impossible') runs = count;
  }
  return {
    runs,
    solved,
    facts: shares(facts, solved),
    actions: shares(actions, solved),
    unusedActions: library.actionNames.filter((name) => actions.get(name) === 0),
    ...(failure && { failure }),
  };
}

export function describeFailure({ reason, unmet, steps }: NonNullable<Tally['failure']>): string {
  const what = reason === 'impossible' ? 'no plan exists' : `no plan was found in ${steps} steps`;
  const hint = unmet.some((goal) => goal.includes('{NOT}'))
    ? ' ({NOT} needs a fact that was set false; one that was never set is {UNK})'
    : '';
  return `${what}; unmet goal: ${unmet.join(' {AND} ')}${hint}`;
}

function addOne(counts: Map<string, number>, names: Iterable<string>): void {
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
}

function shares(counts: Map<string, number>, total: number): Record<string, number> {
  const seen = [...counts].filter(([, count]) => count > 0);
  return Object.fromEntries(seen.map(([name, count]) => [name, count / total]));
}
