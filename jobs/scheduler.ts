import { once } from 'node:events';
import cron from 'node-cron';
import { InputError } from '../src/errors.ts';
import { addDays, wallClock, type Schedule } from './calendar.ts';
import { fillDays, restoreImages, type Job } from './daily.ts';
import { clockJump, dueDates, FIRST_START_DAYS } from './due.ts';

const CHECK_EVERY_MS = 60_000;

/** On an empty archive, makes today's map and leaves the days before it due. */
export async function makeFirstMap(job: Job, schedule: Schedule): Promise<void> {
  if (job.archive.days.firstDate()) return;
  const today = wallClock(new Date(), schedule.timeZone).date;
  job.archive.installation.beginHistory(addDays(today, 1 - FIRST_START_DAYS));
  await fillDays(job, () => [today]);
}

export function makeDueMaps(job: Job, schedule: Schedule): Promise<void> {
  return fillDays(job, () => dueDates(job.archive, schedule, new Date()));
}

/** Makes and posts each day's map until the job's signal aborts, then finishes the work in hand. */
export async function runScheduler(job: Job, schedule: Schedule): Promise<void> {
  if (job.signal.aborted) return;
  const stopped = once(job.signal, 'abort');

  let working: Promise<void> | undefined;
  const begin = (work: () => Promise<void>): void => {
    working ??= work()
      .catch((error: unknown) => job.report.failed('read the archive', error))
      .finally(() => (working = undefined));
  };
  // Never awaited here, so that maps and posts do not wait for each other.
  const post = (eager = false): void => {
    const deliver = async (): Promise<unknown> =>
      !clockJump(job.archive, schedule, new Date()) && job.sender?.deliver({ eager });
    deliver().catch((error: unknown) => job.report.failed('read the outbox', error));
  };
  let reportedJump: string | undefined;
  const makeAndPost = async (): Promise<void> => {
    const jump = clockJump(job.archive, schedule, new Date());
    if (jump && jump !== reportedJump) job.report.failed('go on', new InputError(jump));
    reportedJump = jump;
    await makeDueMaps(job, schedule);
    post();
  };
  const tick = (): void => {
    if (working) post();
    begin(makeAndPost);
  };

  // node-cron is punctual, but skips a time that the clocks skip, drops a run that it is late for,
  // and stalls when the clock is set back. So a plain timer asks too, and the archive says what is due.
  const [hour, minute] = schedule.time.split(':').map(Number);
  const task = cron.schedule(`${minute} ${hour} * * *`, tick, {
    timezone: schedule.timeZone,
    suppressMissedWarning: true,
  });
  const timer = setInterval(tick, CHECK_EVERY_MS);
  post(true);
  begin(async () => {
    await makeAndPost();
    await restoreImages(job);
  });

  await stopped;
  clearInterval(timer);
  await task.destroy();
  await working;
  await job.sender?.idle();
}
