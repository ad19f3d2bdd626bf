import { plannerOf } from '../kinds/plan-map.ts';
import { after, optionsIn } from '../planner/choice.ts';
import { solve, type Decision } from '../planner/search.ts';
import { Random } from '../random/random.ts';
import { versionOf } from '../spec/kinds.ts';
import type { Spec } from '../spec/types.ts';
import { planOf } from './plan-theme.ts';
import { factOf } from './trait-facts.ts';
import type { AnyTheme } from './traits.ts';

export interface Chance {
  value: string;
  /** From 0 to 1. */
  chance: number;
}

/** How one trait came by its value. */
export interface Choice {
  trait: string;
  value: string;
  /**
   * Every value that it could have taken, given the pins and the earlier choices, likeliest first.
   * Absent if it was pinned.
   */
  possible?: Chance[];
}

/** Each trait in the order in which it was settled: the pins, and then the planner's `decisions`. */
export function choicesOf(
  { spec, theme }: { spec: Spec; theme: AnyTheme },
  decisions: readonly Decision[],
): Choice[] {
  const { traits } = versionOf(spec);
  const { library } = plannerOf(planOf(spec.kind, spec.version));
  const pinned = Object.keys(traits).filter((trait) =>
    trait === 'size' ? spec.size : spec.theme?.[trait],
  );
  const choices: Choice[] = pinned.map((trait) => ({ trait, value: theme[trait] }));
  const canFinishWith = (fact: string): boolean => {
    const wanted = [...choices.map(({ trait, value }) => factOf(trait, value)), fact];
    // A full search finds a plan if there is one, whatever its stream.
    return solve(library, new Random('choices'), { wanted, steps: Infinity }).solved;
  };

  let world = library.start;
  for (const { name, args, facts } of decisions) {
    const open = optionsIn(world, library.actions, library.goal).map(({ action }) => action);
    const trait = Object.keys(traits).find((own) => facts.includes(factOf(own, theme[own])));
    if (trait && !pinned.includes(trait)) {
      const weights = traits[trait].flatMap((value) => {
        const fact = factOf(trait, value);
        const weight = open
          .filter(({ effects }) => effects.some((effect) => library.facts[effect.fact] === fact))
          .reduce((sum, action) => sum + action.weight, 0);
        return weight > 0 && canFinishWith(fact) ? { value, weight } : [];
      });
      const total = weights.reduce((sum, { weight }) => sum + weight, 0);
      const possible = weights
        .map(({ value, weight }) => ({ value, chance: weight / total }))
        .sort((one, other) => other.chance - one.chance);
      choices.push({ trait, value: theme[trait], possible });
    }
    const taken = open.find((action) => action.name === name && `${action.args}` === `${args}`);
    if (!taken) throw new Error(`The ${spec.kind} library could not have decided ${name}.`);
    world = after(world, taken);
  }
  return choices;
}
