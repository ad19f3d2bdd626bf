import { InputError } from '../src/errors.ts';
import { quote } from '../src/spec/choice.ts';

/** A date as YYYY-MM-DD. Only year-first spellings are read, since 01/02 is two different days. */
export function readDate(text: string): string {
  const [, year, month, day] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text.trim()) ?? [];
  const date = `${year}-${month?.padStart(2, '0')}-${day?.padStart(2, '0')}`;
  if (year && new Date(date).toJSON()?.startsWith(date)) return date;
  throw new InputError(`${quote(text)} is not a date. Write it year first, as in 2027-03-14.`);
}
