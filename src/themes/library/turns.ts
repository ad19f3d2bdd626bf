import { pascalCase } from '../trait-facts.ts';
import type { Trait } from '../traits.ts';

/** The order of decisions. Each looks only at earlier ones, so pinning a late trait leaves them be. */
export const ORDER: Trait[] = [
  'biome',
  'temperature',
  'season',
  'ground',
  'hydrography',
  'topography',
  'cliffs',
  'vegetation',
  'trees',
  'landmark',
  'size',
];

/** The weight of what a biome offers seldom, where what it offers often has 1. */
const SELDOM = 0.25;

export function decided(trait: Trait): string {
  return `_${pascalCase(trait)}(${pascalCase(trait)})`;
}

/** The condition that a trait is the next to be decided. */
export function turnOf(trait: Trait): string {
  return `${decided(ORDER[ORDER.indexOf(trait) - 1])} {AND} {UNK}${decided(trait)}`;
}

/** The two actions that take up a biome's offer of a `?value`, if it meets every rule. */
export function takeOffers(trait: Trait, ...rules: string[]): string {
  const name = pascalCase(trait);
  const take = (odds: string, weight: number): string => `Action = Choose_${name}_${odds}(?value)
  Weight = ${weight}
  Constraints = ${name}(?value)
  Precondition = ${[turnOf(trait), `_${odds}(?value)`, ...rules].join('\n    {AND} ')}
  Effect = _${name}(?value)
<ACT_END>`;
  return `${take('Often', 1)}\n\n${take('Seldom', SELDOM)}`;
}
