import { InputError } from '../src/errors.ts';
import { quote } from '../src/spec/choice.ts';
import { dateIn } from '../src/text/dates.ts';

export function readDate(text: string): string {
  const date = dateIn(text);
  if (date) return date;
  throw new InputError(`${quote(text)} is not a date. Write it year first, as in 2027-03-14.`);
}
