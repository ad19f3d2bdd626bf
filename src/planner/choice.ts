import type { Random } from '../random/random.ts';
import { holds, progress, type Condition, type World } from './condition.ts';
import type { GroundAction } from './library.ts';

/** Shares of the goal that differ by less than this are equal but for rounding. */
const ROUNDING = 1e-12;

export interface Option {
  action: GroundAction;
  /** How much of the goal is met after it, from 0 to 1. */
  progress: number;
}

export function optionsIn(world: World, actions: GroundAction[], goal: Condition): Option[] {
  const trial = world.slice();
  const options: Option[] = [];
  for (const action of actions) {
    if (!holds(action.precondition, world)) continue;
    for (const { fact, value } of action.effects) trial[fact] = value;
    options.push({ action, progress: progress(goal, trial) });
    for (const { fact } of action.effects) trial[fact] = world[fact];
  }
  return options;
}

/** Removes one option and returns it: by weight among the best, or on a whim among all. */
export function takeOption(options: Option[], random: Random, whimChance: number): Option {
  const best = options.reduce((most, option) => Math.max(most, option.progress), 0);
  const pool = random.chance(whimChance)
    ? options
    : options.filter((option) => option.progress > best - ROUNDING);
  const taken = random.weighted(pool, ({ action }) => action.weight);
  options.splice(options.indexOf(taken), 1);
  return taken;
}

export function after(world: World, { effects }: GroundAction): World {
  const next = world.slice();
  for (const { fact, value } of effects) next[fact] = value;
  return next;
}

/** A 53-bit hash, so that remembering a world costs the same however many facts it has. */
export function fingerprint(world: World): number {
  let low = 1;
  let high = 2;
  for (const value of world) {
    low = Math.imul(low ^ value, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + value, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return (high >>> 11) * 0x1_0000_0000 + (low >>> 0);
}
