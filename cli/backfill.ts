import { Command } from 'commander';
import { wallClock } from '../jobs/calendar.ts';
import { fillDays } from '../jobs/daily.ts';
import { missingDates } from '../jobs/due.ts';
import { withJob } from './job.ts';
import { wholeNumber } from './numbers.ts';
import { readPolicy } from './policy.ts';
import { loadSettings } from './settings.ts';
import { countOf, tell } from './terminal.ts';

const MOST_DAYS = 36_525;

export function backfillCommand(): Command {
  return new Command('backfill')
    .description('make a map for each of the last days that has none, today included')
    .requiredOption('--days <count>', 'how many days', wholeNumber(1, MOST_DAYS))
    .action(async ({ days }: { days: number }) => {
      const settings = loadSettings();
      const today = wallClock(new Date(), settings.schedule.timeZone).date;
      const policy = await readPolicy(settings);
      await withJob(settings, async (job) => {
        job.policy = policy;
        const missing = (): string[] => missingDates(job.archive, today, days);
        job.report.expected = missing().length;
        await fillDays(job, missing);

        const left = missing().length;
        const outcome = left > 0 ? `${countOf(left, 'day')} still to fill` : 'no day is missing';
        tell(`Made ${countOf(job.report.madeCount, 'map')}; ${outcome}.`);
        if (job.report.failedCount > 0) process.exitCode = 1;
      });
    });
}
