import { InputError } from '../errors.ts';
import { meantBy } from './synonyms.ts';

const LONGEST_QUOTE = 40;
const LONGEST_CHOICE = 200;

/** A user's value as it may stand in a one-line message. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    const letters = [...value];
    const shown = letters.slice(0, LONGEST_QUOTE).join('');
    return JSON.stringify(letters.length > LONGEST_QUOTE ? `${shown}…` : shown);
  }
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** "a, b or c" */
export function listOf(names: readonly (string | number)[]): string {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;
}

/** The choice that a value spells, whatever its case and spacing. */
export function findChoice<T extends string>(value: unknown, choices: readonly T[]): T | undefined {
  if (typeof value !== 'string') return undefined;
  const spelling = spellingOf(value);
  return choices.find((choice) => choice.toLowerCase() === spelling);
}

/** As `findChoice`, for what a person typed: it also takes stray punctuation, plurals and other words for the same. */
export function findTyped<T extends string>(value: unknown, choices: readonly T[]): T | undefined {
  if (typeof value !== 'string' || value.length > LONGEST_CHOICE) return undefined;
  const word = spellingOf(value.replace(/^[\s\p{P}]+|[\s\p{P}]+$/gu, ''));
  return findChoice(value, choices) ?? (word ? meantBy(word, choices) : undefined);
}

function spellingOf(value: string): string {
  return value
    .trim()
    .toLowerCase()
    .replace(/[\s_\p{Pd}]+/gu, '-');
}

/** As `findTyped`, but refuses anything else and lists what would do. */
export function choose<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  const choice = findTyped(value, choices);
  if (choice !== undefined) return choice;
  throw new InputError(`Unknown ${what} ${quote(value)}: choose ${listOf(choices)}.`);
}
