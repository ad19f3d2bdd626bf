import type { KindFacts } from '../../src/kinds/kind.ts';
import { listOf } from '../../src/spec/choice.ts';
import { FACTS } from '../../src/spec/kinds.ts';
import type { Kind } from '../../src/spec/types.ts';
import type { Choice } from '../../src/themes/choices.ts';
import { spoken } from './wording.ts';

type PlainWords = KindFacts['site']['plainWords'];

const MOST_NAMED = 4;
/** A value is rare if it has less than this share of an even chance. */
const RARE = 0.5;
/** Chances that are equal on paper may differ by this much. */
const ROUNDING = 1e-9;

/** For the traits and values that kinds share. Each kind's facts have its own. */
const PLAIN_WORDS: PlainWords = {
  biome: 'country',
  temperature: 'climate',
  cliffs: 'rock',
  vegetation: 'plant life',
  'vegetation=focused': 'groves',
  'vegetation=sporadic': 'very sparse',
};
/** Underground, these are seen only round the entrance. */
const OUTDOORS = ['ground', 'vegetation', 'trees'];

export interface PlainDecision {
  trait: string;
  value: string;
  /** `given` beforehand, `forced` by what came before, or `thrown` for. */
  how: 'given' | 'forced' | 'thrown';
  reason: string;
}

/** Each trait in the order in which it was settled, with why. */
export function inPlainWords(kind: Kind, choices: readonly Choice[]): PlainDecision[] {
  const firstThrow = choices.find((choice) => howOf(choice) === 'thrown');
  const words = { ...PLAIN_WORDS, ...FACTS[kind].site.plainWords };
  return choices.map((choice) => {
    const { trait, value } = choice;
    const where = FACTS[kind].underground && OUTDOORS.includes(trait) ? ' outside' : '';
    return {
      trait: (words[trait] ?? trait) + where,
      value: nameOf(words, trait, value),
      how: howOf(choice),
      reason: reasonFor(words, choice, choice === firstThrow),
    };
  });
}

/** What the first step says before its list. */
export function themeText(decisions: readonly PlainDecision[]): string {
  const lead = 'Here is the finished map. It began with a blank page and a list of questions.';
  const has = (how: PlainDecision['how']): boolean => decisions.some((one) => one.how === how);
  if (!has('thrown')) {
    const rest = has('forced')
      ? 'the answers given in advance settled the rest'
      : 'every answer was given in advance';
    return `${lead} This time ${rest}, so no dice were thrown.`;
  }
  const dice = has('given')
    ? 'Some answers were given in advance. The bot threw dice for the rest'
    : 'The bot threw dice for each in turn';
  return `${lead} ${dice}, allowing only what suited the answers so far.`;
}

function nameOf(words: PlainWords, trait: string, value: string): string {
  return words[`${trait}=${value}`] ?? (/-(east|west)$/.test(value) ? value : spoken(value));
}

function howOf({ possible }: Choice): PlainDecision['how'] {
  if (!possible) return 'given';
  return possible.length > 1 ? 'thrown' : 'forced';
}

function reasonFor(
  words: PlainWords,
  { trait, value, possible }: Choice,
  isFirst: boolean,
): string {
  if (!possible) return 'Given in advance.';
  const others = possible.filter((other) => other.value !== value);
  if (others.length === 0) return 'Forced: nothing else would fit.';
  const names = others.map((other) => nameOf(words, trait, other.value));
  const shown = MOST_NAMED - 1;
  const rest = listOf(
    names.length > MOST_NAMED
      ? [...names.slice(0, shown), `${names.length - shown} others`]
      : names,
  );
  const chance = others.reduce((left, other) => left - other.chance, 1);
  return [
    isFirst && 'The first throw.',
    `Rather than ${rest}.`,
    chance > 0.5 + ROUNDING && 'The usual result.',
    chance < RARE / possible.length - ROUNDING && 'A rare result.',
  ]
    .filter(Boolean)
    .join(' ');
}
