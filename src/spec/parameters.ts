import { InputError } from '../errors.ts';
import { readWholeNumber } from '../text/numbers.ts';
import { choose, listOf, quote } from './choice.ts';

/** An option of one kind's own: a whole number, a choice, or text of at most `longest` code points. */
export type Parameter = { about: string } & (
  { least: number; most: number } | { choices: readonly string[] } | { longest: number }
);

export type ParameterValues = Partial<Record<string, string | number>>;

/** No link or XML file can hold these. */
const NOT_TEXT = /[\p{Surrogate}\p{Noncharacter_Code_Point}]/u;

/** What a parameter takes, in words. */
export function rangeOf(parameter: Parameter): string {
  if ('choices' in parameter) return listOf(parameter.choices);
  if ('longest' in parameter) return `text of 1 to ${parameter.longest} characters`;
  return `a whole number from ${parameter.least} to ${parameter.most}`;
}

/** The one canonical form of a value, which may come as text. */
export function resolveParameter(
  name: string,
  parameter: Parameter,
  given: unknown,
): string | number {
  if ('choices' in parameter) return choose(name, given, parameter.choices);
  const isPlain = typeof given === 'string' || Number.isFinite(given);
  const text = isPlain
    ? String(given)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
        .normalize('NFC')
    : '';
  if ('longest' in parameter) {
    if (text && [...text].length <= parameter.longest && !NOT_TEXT.test(text)) return text;
  } else {
    const number =
      typeof given === 'number' || /^-0*[1-9]/.test(text)
        ? Number(text || NaN)
        : readWholeNumber(text);
    if (Number.isInteger(number) && number >= parameter.least && number <= parameter.most)
      return number;
  }
  throw new InputError(`The ${name} option is ${rangeOf(parameter)}, not ${quote(given)}.`);
}
