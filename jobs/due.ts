import type { Archive } from '../db/archive.ts';
import {
  addDays,
  datesUpTo,
  dayNumber,
  lastDueDate,
  wallClock,
  type Schedule,
} from './calendar.ts';

/** How many days a first start fills, today included. */
export const FIRST_START_DAYS = 14;

/** `backfill` reaches further. */
const LONGEST_CATCH_UP_DAYS = 366;

/** A longer gap is more likely a wrong clock, such as a mistyped year, than an absence. */
const LONGEST_GAP_DAYS = 360;

/** What to tell the operator, if the clock is so far past the last map that it is not believed. */
export function clockJump(archive: Archive, { timeZone }: Schedule, now: Date): string | undefined {
  const today = wallClock(now, timeZone).date;
  const last = (archive.days.get(today) ?? archive.days.before(today, 1)[0])?.date;
  if (!last || dayNumber(today) - dayNumber(last) <= LONGEST_GAP_DAYS) return undefined;
  return `The clock says ${today}, over ${LONGEST_GAP_DAYS} days after the last map, so nothing is made or posted. Set the clock or, if it is right, run "hinterland backfill --days 1".`;
}

/** The dates that should have a map by now and have none, newest first. */
export function dueDates(archive: Archive, schedule: Schedule, now: Date): string[] {
  if (clockJump(archive, schedule, now)) return [];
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
