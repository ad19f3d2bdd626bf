export const TRUE = 1;
export const FALSE = 2;
export const UNKNOWN = 4;
export const ANY = TRUE | FALSE | UNKNOWN;

/**
 * The value of every fact, by its number. Values are bits, so that the same array can also hold
 * all the values that a fact might come to have, and the same conditions can be tested on it.
 */
export type World = Uint8Array;

/** A condition with its parameters filled in and its negations pushed down to the facts. */
export type Condition =
  | { kind: 'all' | 'any'; parts: Condition[] }
  /** Each fact has a value among `each`, and at least one has a value among `some`. */
  | { kind: 'facts'; facts: number[]; each: number; some: number };

export const ALWAYS: Condition = { kind: 'all', parts: [] };
export const NEVER: Condition = { kind: 'any', parts: [] };

export function isTrue(fact: number): Condition {
  return { kind: 'facts', facts: [fact], each: ANY, some: TRUE };
}

/** Joins conditions, leaving out the ones whose answer is settled. */
export function join(kind: 'all' | 'any', conditions: Condition[]): Condition {
  const [neutral, decisive] = kind === 'all' ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  if (conditions.includes(decisive)) return decisive;
  const parts = conditions.filter((part) => part !== neutral);
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? neutral);
}

export function holds(condition: Condition, world: World): boolean {
  if (condition.kind === 'facts') {
    let seen = 0;
    for (const fact of condition.facts) {
      if ((world[fact] & condition.each) === 0) return false;
      seen |= world[fact];
    }
    return (seen & condition.some) !== 0;
  }
  const decisive = condition.kind === 'any';
  for (const part of condition.parts) if (holds(part, world) === decisive) return decisive;
  return !decisive;
}

/** How much of a goal tree is met, from 0 to 1: {AND} shares its worth out, {OR} takes its best. */
export function progress(goal: Condition, world: World): number {
  if (goal.kind === 'facts' || goal.parts.length === 0) return holds(goal, world) ? 1 : 0;
  let sum = 0;
  let best = 0;
  for (const part of goal.parts) {
    const met = progress(part, world);
    sum += met;
    best = Math.max(best, met);
  }
  return goal.kind === 'all' ? sum / goal.parts.length : best;
}

/** The tests of facts that cannot be avoided by any choice of alternatives. */
export function necessities(condition: Condition): (Condition & { kind: 'facts' })[] {
  if (condition.kind === 'facts') return [condition];
  return condition.kind === 'all' ? condition.parts.flatMap(necessities) : [];
}
