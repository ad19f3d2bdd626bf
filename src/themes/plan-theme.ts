import { loadLibrary, type Library } from '../planner/library.ts';
import { solve } from '../planner/search.ts';
import { describeFailure } from '../planner/track.ts';
import type { Random } from '../random/random.ts';
import { LANDMARKS, type Landmark } from './landmarks.ts';
import { sightFact, SIGHTS_LIBRARY } from './library/sights.ts';
import { WILDS_LIBRARY } from './library/wilds.ts';
import { factOf } from './trait-facts.ts';
import { TraitPlanner, type PlannedTheme } from './trait-planner.ts';
import { TRAITS, type Theme, type Trait } from './traits.ts';

const SIGHT_FACTS = new Map(LANDMARKS.map((landmark) => [sightFact(landmark), landmark]));

let themes: TraitPlanner<typeof TRAITS> | undefined;
let sights: Library | undefined;

/** A coherent theme that has the pins, or an `InputError` naming the fewest pins that conflict. */
export function planTheme(pins: Partial<Theme>, random: Random): Theme {
  return planThemeWithDecisions(pins, random).theme;
}

/** The same theme as `planTheme`, with the actions that led to it. */
export function planThemeWithDecisions(
  pins: Partial<Theme>,
  random: Random,
): PlannedTheme<typeof TRAITS> {
  // This library's search is short even in full, so no theme is ever missed for want of steps.
  themes ??= new TraitPlanner(TRAITS, loadLibrary([WILDS_LIBRARY]), Infinity);
  return themes.plan(pins, random);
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
