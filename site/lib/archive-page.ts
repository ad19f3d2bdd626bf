import type { Day } from '../../db/days.ts';
import { InputError } from '../../src/errors.ts';
import { quote } from '../../src/spec/choice.ts';
import type { Gallery } from '../gallery.ts';
import { isDate, monthOf } from './dates.ts';

export const DAYS_PER_PAGE = 24;

export interface ArchivePage {
  path: string;
  months: [name: string, days: Day[]][];
  newer?: string;
  older?: string;
}

/** Pages are found by date and not by number, so that a link keeps its maps and needs no counting. */
export async function archivePage(url: URL, { days }: Gallery): Promise<ArchivePage> {
  const before = url.searchParams.get('before') || undefined;
  if (before && !isDate(before)) {
    throw new InputError(`${quote(before)} is not a date, which is written like 2026-12-21.`);
  }
  const found = before ? days.before(before, DAYS_PER_PAGE + 1) : days.latest(DAYS_PER_PAGE + 1);
  const shown = found.slice(0, DAYS_PER_PAGE);
  const newer = days.after(shown[0]?.date ?? '', DAYS_PER_PAGE + 1);

  return {
    path: pathOf(before),
    months: [...Map.groupBy(shown, ({ date }) => monthOf(date))],
    newer: newer.length > 0 ? pathOf(newer[DAYS_PER_PAGE]?.date) : undefined,
    older: found.length > DAYS_PER_PAGE ? pathOf(shown[DAYS_PER_PAGE - 1].date) : undefined,
  };
}

function pathOf(before?: string): string {
  return before ? `/archive?before=${before}` : '/archive';
}
