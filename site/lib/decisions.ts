import type { Explanation, MapJson } from '../../src/generate.ts';
import { listOf } from '../../src/spec/choice.ts';
import { THEME_BOOKS } from '../../src/themes/books.ts';
import { factOf, valueName } from '../../src/themes/trait-facts.ts';
import { spoken } from './wording.ts';

const MOST_NAMED = 4;

export interface PlainDecision {
  trait: string;
  value: string;
  reason: string;
}

/** Each trait in the order in which the planner settled it, with why. */
export function inPlainWords(
  { spec, theme }: Pick<MapJson, 'spec' | 'theme'>,
  decisions: Explanation['decisions'],
): PlainDecision[] {
  const facts = decisions.flatMap((decision) => decision.facts);
  const turnOf = ([trait, value]: [string, string]): number => facts.indexOf(factOf(trait, value));
  const country = `${spoken(theme.biome)} country`;

  const reasonFor = (trait: string, value: string, turn: number): string => {
    if (trait === 'size' ? spec.size : spec.theme?.[trait])
      return 'Fixed beforehand, in the permalink.';
    if (facts.includes(`_Often(${valueName(trait, value)})`)) return `Usual in ${country}.`;
    if (facts.includes(`_Seldom(${valueName(trait, value)})`))
      return `A rarer thing in ${country}.`;
    const others = THEME_BOOKS[spec.kind].traits[trait].filter((other) => other !== value);
    const rest =
      others.length > MOST_NAMED ? `any of ${others.length} others` : listOf(others.map(spoken));
    return turn === 0 ? 'The first throw, on which the rest depend.' : `Rather than ${rest}.`;
  };
  return Object.entries(theme)
    .sort((one, other) => turnOf(one) - turnOf(other))
    .map(([trait, value], turn) => ({
      trait,
      value: spoken(value),
      reason: reasonFor(trait, value, turn),
    }));
}
