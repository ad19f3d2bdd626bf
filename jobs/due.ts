import type { Archive } from '../db/archive.ts';
import { addDays, datesUpTo, lastDueDate, wallClock, type Schedule } from './calendar.ts';

/** How many days a first start fills, today included. */
export const FIRST_START_DAYS = 14;

/** A longer gap is more likely a wrong clock than a long absence. `backfill` reaches further. */
export const LONGEST_CATCH_UP_DAYS = 366;

/** The dates that should have a map by now and have none, newest first. */
export function dueDates(archive: Archive, schedule: Schedule, now: Date): string[] {
  const firstMap = archive.days.firstDate();
  // An empty archive does not wait for the hour.
  const last = firstMap ? lastDueDate(now, schedule) : wallClock(now, schedule.timeZone).date;
  const oldest = firstMap ?? last;
  const historyFrom = archive.installation.historyFrom() ?? oldest;
  const first = historyFrom < oldest ? historyFrom : oldest;
  return missingDates(archive, last, LONGEST_CATCH_UP_DAYS).filter((date) => date >= first);
}

/** Of the `count` days up to `last`, those without a map, newest first. */
export function missingDates(archive: Archive, last: string, count: number): string[] {
  const made = new Set(archive.days.dates(addDays(last, 1 - count)));
  return datesUpTo(last, count).filter((date) => !made.has(date));
}
