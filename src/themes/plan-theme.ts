import { loadLibrary, type Library } from '../planner/library.ts';
import { solve } from '../planner/search.ts';
import { describeFailure } from '../planner/track.ts';
import type { Random } from '../random/random.ts';
import type { Kind } from '../spec/types.ts';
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
  const { traits, library } = THEME_BOOKS[kind];
  // These libraries' searches are short even in full, so no theme is ever missed for want of steps.
  const planner = planners.get(kind) ?? new TraitPlanner(traits, loadLibrary([library]), Infinity);
  planners.set(kind, planner);
  return planner.plan(pins, random);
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
