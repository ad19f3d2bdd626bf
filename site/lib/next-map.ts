import type { Gallery } from '../gallery.ts';
import { longDate } from './dates.ts';

const DAY_MS = 86_400_000;

const clocks = new Map<string, Intl.DateTimeFormat>();

/** When a date's map is due, in words that stay true in a cached page. */
export function whenDue(date: string, { dueAt, timeZone }: Gallery): string {
  const city = /^(?!Etc).*\/(.*)/.exec(timeZone)?.[1].replaceAll('_', ' ');
  const shown = {
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: city ? undefined : 'short',
  } as const;
  const clock = clocks.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { ...shown, timeZone });
  clocks.set(timeZone, clock);
  return `${longDate(date)} at ${clock.format(dueAt(date))}${city ? `, ${city} time` : ''}`;
}

/** The first date, from today on, that has no map yet. */
export function nextDate({ days, today }: Gallery): string {
  const date = today();
  return days.get(date) ? new Date(Date.parse(date) + DAY_MS).toISOString().slice(0, 10) : date;
}
