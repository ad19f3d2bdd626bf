import type { Day } from '../../db/days.ts';
import { quote } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import type { Gallery } from '../gallery.ts';
import { isDate, monthOf } from './dates.ts';

export interface MonthPage {
  /** How many days of its first week, from Monday, belong to the month before. */
  blanks: number;
  dates: { date: string; day?: Day }[];
  /** Those of its year. A month is written YYYY-MM. */
  monthsWithMaps: string[];
  /** The nearest months that have maps: in any year, and in other years. */
  earlier?: string;
  later?: string;
  earlierYear?: string;
  laterYear?: string;
}

export const monthPath = (date: string): string => `/archive/${date.slice(0, 7)}`;

const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${prefix}-${String(index + 1).padStart(2, '0')}`);

export function monthPage(month: string, { days, today }: Gallery): MonthPage {
  const [first, last] = [`${month}-01`, `${month}-31`];
  if (!isDate(first)) {
    throw new NoSuchMapError(`${quote(month)} is not a month. This one is ${monthPath(today())}.`);
  }
  const found = days.between(first, last);
  if (found.length === 0 && !today().startsWith(month)) {
    throw new NoSuchMapError(`The archive has no maps from ${monthOf(month)}.`);
  }
  const year = month.slice(0, 4);
  const filled = new Set(days.dates(`${year}-01-01`, `${year}-12-31`).map(monthPath));
  const monthIn = ([day]: Day[]): string | undefined => day?.date.slice(0, 7);
  return {
    blanks: (new Date(first).getUTCDay() + 6) % 7,
    dates: numbered(month, 31)
      .filter(isDate)
      .map((date) => ({ date, day: found.find((day) => day.date === date) })),
    monthsWithMaps: numbered(year, 12).filter((each) => filled.has(monthPath(each))),
    earlier: monthIn(days.before(first, 1)),
    later: monthIn(days.after(last, 1)),
    earlierYear: monthIn(days.before(`${year}-01-01`, 1)),
    laterYear: monthIn(days.after(`${year}-12-31`, 1)),
  };
}
