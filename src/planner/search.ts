import { InputError } from '../errors.ts';
import type { Random } from '../random/random.ts';
import { after, fingerprint, optionsIn, takeOption, type Option } from './choice.ts';
import { holds, isTrue, join, TRUE, type Condition, type World } from './condition.ts';
import { lookAhead, withoutRivals } from './foresight.ts';
import type { GroundAction, Library, Subgoal } from './library.ts';
import { NearestMiss } from './nearest-miss.ts';

/** How often a choice ignores the goal, so that plans vary. */
const WHIM_CHANCE = 0.25;
/** The thesis's T: the share of the budget after which only the best actions are tried first. */
const WHIMSICAL_SHARE = 0.5;
/** The thesis's R. */
const BACKTRACKS_PER_RESTART = 30;
const MOST_STEPS = 100_000;
const FEWEST_STEPS = 500;
/** Steps times the library's size. A big library gets fewer steps, as each costs more. */
const WORK_BUDGET = 200_000_000;

export interface Problem {
  /** Facts that are true at the start, besides the library's own. */
  given?: readonly string[];
  /** Facts to reach, besides the library's goal. */
  wanted?: readonly string[];
  /** The budget: how many actions may be tried. */
  steps?: number;
}

/** An action of a plan, such as `Choose_Size` with the argument `SizeLarge`. */
export interface Decision {
  name: string;
  args: readonly string[];
  /** The facts that it made true. */
  facts: string[];
}

export interface Effort {
  steps: number;
  backtracks: number;
  restarts: number;
}

export interface Plan extends Effort {
  solved: true;
  actions: Decision[];
  /** What is true at the end. */
  facts: string[];
}

export interface Failure extends Effort {
  solved: false;
  /** `impossible` is proven, and so holds for every seed. */
  reason: 'impossible' | 'out-of-steps';
  /** The parts of the goal that stood in the way where the search came nearest. */
  unmet: string[];
}

/** A world on the current path, with the ways on from it that are still to be tried. */
interface Stop {
  world: World;
  key: number;
  via?: GroundAction;
  open: GroundAction[];
  options: Option[];
}

/** Macedo's planner (§4.1.4): greedy on the goal tree, with whims, backtracking and restarts. */
export function solve(library: Library, random: Random, problem: Problem = {}): Plan | Failure {
  const { start, goal, subgoals, budget } = pose(library, problem);
  const effort: Effort = { steps: 0, backtracks: 0, restarts: 0 };
  const path: Stop[] = [];
  /** The dead ends, and the worlds on the path. */
  const closed = new Set<number>();
  const nearest = new NearestMiss(goal, subgoals, start);
  // A stream for each depth, so that a detour at one decision leaves the later draws as they were.
  const streams: Random[] = [];
  const source = random.fork(random.int(0, 0xffffffff));

  const enter = (world: World, actions: GroundAction[], via?: GroundAction): void => {
    const key = fingerprint(world);
    if (closed.has(key)) return;
    closed.add(key);
    const { possible, actions: open } = lookAhead(world, actions);
    if (!holds(goal, possible)) return nearest.note(world, possible);
    nearest.note(world);
    path.push({ world, key, via, open, options: optionsIn(world, open, goal) });
  };

  const useful = withoutRivals(library, goal);
  enter(start, useful);
  for (let stop = path.at(-1); stop; stop = path.at(-1)) {
    if (holds(goal, stop.world)) return { solved: true, ...effort, ...outcome(library, path) };
    if (stop.options.length === 0) {
      path.pop();
      if (++effort.backtracks % BACKTRACKS_PER_RESTART !== 0 || path.length === 0) continue;
      effort.restarts++;
      for (const { key } of path.splice(0)) closed.delete(key);
      enter(start, useful);
    } else if (effort.steps < budget) {
      const whimChance = effort.steps++ < budget * WHIMSICAL_SHARE ? WHIM_CHANCE : 0;
      const stream = (streams[path.length - 1] ??= source.fork(path.length));
      const { action } = takeOption(stop.options, stream, whimChance);
      enter(after(stop.world, action), stop.open, action);
    } else {
      return { solved: false, ...effort, reason: 'out-of-steps', unmet: nearest.unmet() };
    }
  }
  return { solved: false, ...effort, reason: 'impossible', unmet: nearest.unmet() };
}

function pose(
  library: Library,
  { given = [], wanted = [], steps }: Problem,
): { start: World; goal: Condition; subgoals: Subgoal[]; budget: number } {
  const idOf = (fact: string): number => {
    const id = library.factIds.get(fact);
    if (id === undefined) throw new InputError(`the library has no fact ${fact}`);
    return id;
  };
  const start = library.start.slice();
  for (const fact of given) start[idOf(fact)] = TRUE;
  const extra = wanted.map((text) => ({ text, condition: isTrue(idOf(text)) }));
  const affordable = Math.floor(WORK_BUDGET / library.size);
  return {
    start,
    goal: join('all', [library.goal, ...extra.map(({ condition }) => condition)]),
    subgoals: [...library.subgoals, ...extra],
    budget: steps ?? Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, affordable)),
  };
}

function outcome(library: Library, path: Stop[]): Pick<Plan, 'actions' | 'facts'> {
  const { world } = path[path.length - 1];
  return {
    actions: path.flatMap(({ via }) => (via ? decisionOf(via, library) : [])),
    facts: library.facts.filter((_, fact) => world[fact] === TRUE),
  };
}

function decisionOf({ name, args, effects }: GroundAction, library: Library): Decision {
  const facts = effects.flatMap(({ fact, value }) => (value === TRUE ? library.facts[fact] : []));
  return { name, args, facts };
}
