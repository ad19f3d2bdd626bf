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
