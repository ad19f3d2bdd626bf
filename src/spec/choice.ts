import { InputError } from '../errors.ts';

const LONGEST_QUOTE = 40;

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
  const spelling = value
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  return choices.find((choice) => choice.toLowerCase() === spelling);
}

/** As `findChoice`, but refuses anything else and lists what would do. */
export function choose<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  const choice = findChoice(value, choices);
  if (choice !== undefined) return choice;
  throw new InputError(`Unknown ${what} ${quote(value)}: choose ${listOf(choices)}.`);
}
