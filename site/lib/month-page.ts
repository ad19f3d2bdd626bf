import type { Day } from '../../db/days.ts';
import { quote } from '../../src/spec/choice.ts';
import { NoSuchMapError } from '../../src/spec/kinds.ts';
import { dateIn } from '../../src/text/dates.ts';
import type { Gallery } from '../gallery.ts';
import { longDate, monthOf } from './dates.ts';
import { redirect } from './responses.ts';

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

/** Answers /archive/NAME: with a month, or a redirect to the page that was meant. */
export function monthPage(month: string, gallery: Gallery): MonthPage | Response {
  const { days, today } = gallery;
  const [first, last] = [`${month}-01`, `${month}-31`];
  if (dateIn(first) !== first) return elsewhere(month, gallery);
  const found = days.between(first, last);
  if (found.length === 0 && !today().startsWith(month)) {
    throw new NoSuchMapError(noMapsFrom(monthOf(month), first, gallery));
  }
  const year = month.slice(0, 4);
  const filled = new Set(days.dates(`${year}-01-01`, `${year}-12-31`).map(monthPath));
  const monthIn = ([day]: Day[]): string | undefined => day?.date.slice(0, 7);
  return {
    blanks: (new Date(first).getUTCDay() + 6) % 7,
    dates: numbered(month, 31)
      .filter(dateIn)
      .map((date) => ({ date, day: found.find((day) => day.date === date) })),
    monthsWithMaps: numbered(year, 12).filter((each) => filled.has(monthPath(each))),
    earlier: monthIn(days.before(first, 1)),
    later: monthIn(days.after(last, 1)),
    earlierYear: monthIn(days.before(`${year}-01-01`, 1)),
    laterYear: monthIn(days.after(`${year}-12-31`, 1)),
  };
}

function elsewhere(written: string, gallery: Gallery): Response {
  const [day, month] = [dateIn(written), dateIn(`${written}-1`)];
  if (day) return redirect(`/day/${day}`, 301);
  if (month) return redirect(monthPath(month), 301);
  if (!/^\d{4}$/.test(written)) {
    throw new NoSuchMapError(
      `${quote(written)} is not a month. This one is ${monthPath(gallery.today())}.`,
    );
  }
  const [latest] = gallery.days.dates(`${written}-01-01`, `${written}-12-31`);
  if (latest) return redirect(monthPath(latest), 302);
  throw new NoSuchMapError(noMapsFrom(written, `${written}-01-01`, gallery));
}

function noMapsFrom(period: string, beginning: string, { days, today }: Gallery): string {
  if (beginning > today()) return `${period} is still to come, so it has no maps yet.`;
  const first = days.firstDate();
  const reason = first && first > beginning ? ` It begins on ${longDate(first)}.` : '';
  return `The archive has no maps from ${period}.${reason}`;
}
