import { InputError } from '../errors.ts';
import { loadLibrary, type Library } from '../planner/library.ts';
import { solve } from '../planner/search.ts';
import { describeFailure } from '../planner/track.ts';
import { Random } from '../random/random.ts';
import { findChoice } from '../spec/choice.ts';
import type { Kind, Spec } from '../spec/types.ts';
import { THEME_BOOKS } from './books.ts';
import { LANDMARKS, type Landmark } from './landmarks.ts';
import { sightFact, SIGHTS_LIBRARY } from './library/sights.ts';
import { factOf, type TraitTable } from './trait-facts.ts';
import { TraitPlanner, type PlannedTheme } from './trait-planner.ts';
import { TRAITS, type Theme, type Trait } from './traits.ts';

const SIGHT_FACTS = new Map(LANDMARKS.map((landmark) => [sightFact(landmark), landmark]));

const planners = new Map<Kind, TraitPlanner<TraitTable>>();
let sights: Library | undefined;

/** A coherent theme that has the pins, or an `InputError` naming the fewest pins that conflict. */
export function planTheme(
  kind: Kind,
  pins: Partial<Record<string, string>>,
  random: Random,
): PlannedTheme<TraitTable> {
  return plannerOf(kind).plan(pins, random);
}

/** Why no coherent theme has a spec's pins; empty if one does. Unlike generating, it questions a whole theme too. */
export function conflictIn({ kind, theme, size }: Spec): string {
  const pins = { ...theme, size: findChoice(size, TRAITS.size) };
  try {
    plannerOf(kind).planStrictly(pins, new Random('conflict'));
    return '';
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

function plannerOf(kind: Kind): TraitPlanner<TraitTable> {
  const { traits, library } = THEME_BOOKS[kind];
  // These libraries' searches are short even in full, so no theme is ever missed for want of steps.
  const planner = planners.get(kind) ?? new TraitPlanner(traits, loadLibrary([library]), Infinity);
  planners.set(kind, planner);
  return planner;
}

/**
 * Ten landmarks besides the centrepiece, for any theme. Only the first three can need a special
 * site, and the ones that suit the theme best tend to come early.
 */
export function planSights(theme: Theme, random: Random): Landmark[] {
  sights ??= loadLibrary([SIGHTS_LIBRARY]);
  const given = (Object.keys(TRAITS) as Trait[]).map((trait) => factOf(trait, theme[trait]));
  const result = solve(sights, random, { given });
  if (!result.solved) throw new Error(`The sights library failed: ${describeFailure(result)}`);
  return result.actions.flatMap(({ facts }) =>
    facts.flatMap((fact) => SIGHT_FACTS.get(fact) ?? []),
  );
}
