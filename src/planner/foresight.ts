import { holds, necessities, TRUE, type Condition, type World } from './condition.ts';
import type { GroundAction, Library } from './library.ts';

export interface Outlook {
  /** Every value that each fact might come to have. A goal that fails here cannot be reached. */
  possible: World;
  /** The actions that might still be taken, in the order in which they open up. */
  actions: GroundAction[];
}

/** Relaxed reachability: takes every action that opens up, as if none undid or excluded another. */
export function lookAhead(world: World, candidates: readonly GroundAction[]): Outlook {
  const possible = world.slice();
  const actions: GroundAction[] = [];
  for (let waiting = candidates; ;) {
    const stillWaiting: GroundAction[] = [];
    for (const action of waiting) {
      if (!holds(action.precondition, possible)) {
        stillWaiting.push(action);
        continue;
      }
      actions.push(action);
      for (const { fact, value } of action.effects) possible[fact] |= value;
    }
    if (stillWaiting.length === waiting.length) return { possible, actions };
    waiting = stillWaiting;
  }
}

/**
 * Drops the rivals of the facts that the goal names. If it wants snow, then choosing grass shuts
 * snow out for good; with that choice gone, `lookAhead` also rules out whatever needs grass.
 */
export function withoutRivals(library: Library, goal: Condition): GroundAction[] {
  let actions = library.actions;
  for (const { facts, some } of necessities(goal)) {
    if (facts.length !== 1 || some !== TRUE) continue;
    const [wanted] = facts;
    const achieves = ({ effects }: GroundAction): boolean =>
      effects.some(({ fact, value }) => fact === wanted && value === TRUE);
    const achievers = actions.filter(achieves);
    const shutsOut = ({ effects }: GroundAction): boolean =>
      effects.some(
        ({ fact, value }) =>
          value === TRUE &&
          !library.undoable.has(fact) &&
          achievers.every(({ blockers }) => blockers.has(fact)),
      );
    actions = actions.filter(
      (action) => !action.blockers.has(wanted) || achieves(action) || !shutsOut(action),
    );
  }
  return actions;
}
