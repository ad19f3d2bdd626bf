import { listOf } from '../../src/spec/choice.ts';
import type { Kind } from '../../src/spec/types.ts';
import type { Choice } from '../../src/themes/choices.ts';
import { spoken } from './wording.ts';

const MOST_NAMED = 4;
/** A value is rare if it has less than this share of an even chance. */
const RARE = 0.5;
/** Chances that are equal on paper may differ by this much. */
const ROUNDING = 1e-9;

/** Traits and values whose own names would puzzle a visitor. */
const TRAITS: Partial<Record<string, string>> = {
  biome: 'country',
  temperature: 'climate',
  hydrography: 'water',
  topography: 'lie of the land',
  relief: 'lie of the land',
  cliffs: 'rock',
  vegetation: 'plant life',
  landmark: 'centrepiece',
  wonder: 'centrepiece',
  seat: 'centrepiece',
  outline: 'shape',
  form: 'shape',
  frontier: 'borders',
  depths: 'in the floor',
  hue: 'colour',
  purpose: 'built as',
  plan: 'layout',
  breach: 'broken by',
  wind: 'wind from',
  day: 'occasion',
};
const VALUES: Partial<Record<string, Partial<Record<string, string>>>> = {
  topography: {
    raised: 'plateaus',
    'doubly-raised': 'tiered plateaus',
    mixed: 'highs and lows',
    sunken: 'chasms',
  },
  vegetation: { focused: 'groves', sporadic: 'very sparse' },
  frontier: { ranges: 'mountains' },
  breach: { none: 'nothing' },
  form: { keys: 'chain of islets', barrier: 'barrier reef', caldera: 'drowned crater' },
  defences: { open: 'none', stone: 'stone wall' },
  streets: { radial: 'rings' },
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
  const isBelow = kind === 'cave' || kind === 'dungeon';
  return choices.map((choice) => {
    const { trait, value } = choice;
    const where = isBelow && OUTDOORS.includes(trait) ? ' outside' : '';
    return {
      trait: (TRAITS[trait] ?? trait) + where,
      value: nameOf(trait, value),
      how: howOf(choice),
      reason: reasonFor(choice, choice === firstThrow),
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

function nameOf(trait: string, value: string): string {
  return VALUES[trait]?.[value] ?? (trait === 'wind' ? value : spoken(value));
}

function howOf({ possible }: Choice): PlainDecision['how'] {
  if (!possible) return 'given';
  return possible.length > 1 ? 'thrown' : 'forced';
}

function reasonFor({ trait, value, possible }: Choice, isFirst: boolean): string {
  if (!possible) return 'Given in advance.';
  const others = possible.filter((other) => other.value !== value);
  if (others.length === 0) return 'Forced: nothing else would fit.';
  const names = others.map((other) => nameOf(trait, other.value));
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
