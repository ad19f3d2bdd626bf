import { factOf, pascalCase, valueName } from '../trait-facts.ts';

/** The weight of what a biome offers seldom, where what it offers often has 1. */
const SELDOM = 0.25;

export function decided(trait: string): string {
  return `_${pascalCase(trait)}(${pascalCase(trait)})`;
}

/** Stands for the condition that a trait is the next to be decided, until `inOrder` writes that out. */
export function turnOf(trait: string): string {
  return `@${trait}@`;
}

export function inOrder(actions: string, order: readonly string[]): string {
  return actions.replace(
    /@([a-z-]+)@/g,
    (_, trait: string) =>
      `${decided(order[order.indexOf(trait) - 1])} {AND} {UNK}${decided(trait)}`,
  );
}

/** An action that gives a trait a value when its turn comes, if the rule holds. */
export function choice(trait: string, value: string, weight: number, rule?: string): string {
  return `Action = Choose_${valueName(trait, value)}()
  Weight = ${weight}
  Precondition = ${turnOf(trait)}${rule ? `\n    {AND} [${rule}]` : ''}
  Effect = ${factOf(trait, value)}
<ACT_END>`;
}

/** The two actions that take up a biome's offer of a `?value`, if it meets every rule. */
export function takeOffers(trait: string, ...rules: string[]): string {
  const name = pascalCase(trait);
  const take = (odds: string, weight: number): string => `Action = Choose_${name}_${odds}(?value)
  Weight = ${weight}
  Constraints = ${name}(?value)
  Precondition = ${[turnOf(trait), `_${odds}(?value)`, ...rules].join('\n    {AND} ')}
  Effect = _${name}(?value)
<ACT_END>`;
  return `${take('Often', 1)}\n\n${take('Seldom', SELDOM)}`;
}

/** The condition that a trait has one of these values. */
export function oneOf(trait: string, ...values: string[]): string {
  return values.map((value) => factOf(trait, value)).join(' {OR} ');
}

/** A choice for each value of `trait`, open only where `home` has one of the values listed for it. */
export function choicesAtHome(
  trait: string,
  home: string,
  homes: Record<string, readonly [weight: number, ...homes: string[]]>,
): string[] {
  return Object.entries(homes).map(([value, [weight, ...values]]) =>
    choice(trait, value, weight, values.length > 0 ? oneOf(home, ...values) : undefined),
  );
}

type Condition<Theme> = <Trait extends keyof Theme & string>(
  trait: Trait,
  ...values: Theme[Trait][]
) => string;

/** Writers of conditions, which take only the traits and values of one kind's theme. */
export function conditionsOn<Theme extends Record<string, string>>(): Record<
  'is' | 'isNot',
  Condition<Theme>
> {
  return {
    is: (trait, ...values) => `[${oneOf(trait, ...values)}]`,
    isNot: (trait, ...values) =>
      values.map((value) => `{UNK}${factOf(trait, value)}`).join(' {AND} '),
  };
}
