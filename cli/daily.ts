import { Command } from 'commander';
import { restoreImages } from '../jobs/daily.ts';
import { dueDates } from '../jobs/due.ts';
import { makeDueMaps } from '../jobs/scheduler.ts';
import { withJob } from './job.ts';
import { loadSettings } from './settings.ts';

export function dailyCommand(): Command {
  return new Command('daily')
    .description('make whatever is due, then exit: for system cron or a CI schedule')
    .action(async () => {
      const settings = loadSettings();
      const { schedule } = settings;
      await withJob(settings, async (job) => {
        job.report.expected = dueDates(job.archive, schedule, new Date()).length;
        if (job.report.expected === 0) {
          console.log(`No map is due. The next is at ${schedule.time}, ${schedule.timeZone} time.`);
        }
        await makeDueMaps(job, schedule);
        await restoreImages(job);
        if (job.report.failedCount > 0) process.exitCode = 1;
      });
    });
}
