import { holds, progress, type Condition, type World } from './condition.ts';
import type { Subgoal } from './library.ts';

/** Remembers where a search came nearest to its goal, to say what was in the way. */
export class NearestMiss {
  readonly #goal: Condition;
  readonly #subgoals: Subgoal[];
  #progress = 0;
  #evidence: World;

  constructor(goal: Condition, subgoals: Subgoal[], start: World) {
    this.#goal = goal;
    this.#subgoals = subgoals;
    this.#evidence = start;
  }

  /** At a foreseen dead end, `possible` tells the goals out of reach from those not yet met. */
  note(world: World, possible?: World): void {
    const met = progress(this.#goal, world);
    if (met < this.#progress || (met === this.#progress && !possible)) return;
    this.#progress = met;
    this.#evidence = possible ?? world;
  }

  unmet(): string[] {
    return this.#subgoals
      .filter(({ condition }) => !holds(condition, this.#evidence))
      .map(({ text }) => text);
  }
}
