import { InputError } from '../errors.ts';
import type { VersionPlan } from '../kinds/kind.ts';
import { versionIn } from '../kinds/make.ts';
import { plannerOf } from '../kinds/plan-map.ts';
import { Random } from '../random/random.ts';
import { findChoice } from '../spec/choice.ts';
import { latestOf } from '../spec/kinds.ts';
import type { Kind, Spec } from '../spec/types.ts';
import type { TraitTable } from './trait-facts.ts';
import type { PlannedTheme } from './trait-planner.ts';
import { TRAITS } from './traits.ts';

import * as GENERATORS from '../kinds/generators.ts';

export function planOf(kind: Kind, version: number = latestOf(kind)): VersionPlan {
  return versionIn(GENERATORS[kind], { kind, version });
}

/** A coherent theme of a kind's latest version that has the pins, or an `InputError` naming the fewest pins that conflict. */
export function planTheme(
  kind: Kind,
  pins: Partial<Record<string, string>>,
  random: Random,
): PlannedTheme<TraitTable> {
  return plannerOf(planOf(kind)).plan(pins, random);
}

/** Why no coherent theme has a spec's pins; empty if one does. Unlike generating, it questions a whole theme too. */
export function conflictIn({ kind, version, theme, size }: Spec): string {
  const pins = { ...theme, size: findChoice(size, TRAITS.size) };
  try {
    plannerOf(planOf(kind, version)).planStrictly(pins, new Random('conflict'));
    return '';
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}
