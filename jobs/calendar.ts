// Dates are YYYY-MM-DD and times HH:MM, so that both compare as text.

const DAY_MS = 86_400_000;

export interface Schedule {
  /** When each day's map is due, on the wall clock. */
  time: string;
  timeZone: string;
}

/** What a calendar and a clock on the wall in that time zone show. */
export function wallClock(moment: Date, timeZone: string): { date: string; time: string } {
  const parts = formatIn(timeZone).formatToParts(moment);
  const shown = Object.fromEntries(parts.map(({ type, value }) => [type, value]));
  return {
    date: `${shown.year}-${shown.month}-${shown.day}`,
    time: `${shown.hour}:${shown.minute}`,
  };
}

/** The last day whose time has come. A time that the clocks skip has come once they are past it. */
export function lastDueDate(moment: Date, schedule: Schedule): string {
  const { date, time } = wallClock(moment, schedule.timeZone);
  return time >= schedule.time ? date : addDays(date, -1);
}

/** The moment at which a date's map is due, in milliseconds since 1970. */
export function dueAt(date: string, { time, timeZone }: Schedule): number {
  const wanted = Date.parse(`${date}T${time}Z`);
  const correct = (guess: number): number => {
    const shown = wallClock(new Date(guess), timeZone);
    return guess + wanted - Date.parse(`${shown.date}T${shown.time}Z`);
  };
  // Twice, as the clocks may change between the first guess and the answer.
  return correct(correct(wanted));
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Days since 1970. */
export function dayNumber(date: string): number {
  return Date.parse(date) / DAY_MS;
}

/** `count` dates in a row, going back from `last`. */
export function datesUpTo(last: string, count: number): string[] {
  return Array.from({ length: count }, (_, back) => addDays(last, -back));
}

const formats = new Map<string, Intl.DateTimeFormat>();

function formatIn(timeZone: string): Intl.DateTimeFormat {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
      hourCycle: 'h23',
    });
  formats.set(timeZone, format);
  return format;
}
