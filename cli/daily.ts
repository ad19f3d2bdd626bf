import { Command } from 'commander';
import { restoreImages } from '../jobs/daily.ts';
import { clockJump, dueDates } from '../jobs/due.ts';
import { makeDueMaps } from '../jobs/scheduler.ts';
import { InputError } from '../src/errors.ts';
import { withJob } from './job.ts';
import { readPolicy } from './policy.ts';
import { senderFor, deliverOrFail, nothingIsPosted, readPostingSetup } from './posting.ts';
import { preview } from './preview.ts';
import { loadSettings } from './settings.ts';
import { complain, tell } from './terminal.ts';

export function dailyCommand(): Command {
  return new Command('daily')
    .description('make and post whatever is due, then exit: for system cron or a CI schedule')
    .option('--preview', 'draw the coming week, storing and posting nothing')
    .option('--out <folder>', 'where the preview goes (default: preview)')
    .action(async (flags: { preview?: boolean; out?: string }) => {
      if (flags.out !== undefined && !flags.preview) {
        throw new InputError('--out goes with --preview. The archive is in HINTERLAND_DATA.');
      }
      const settings = loadSettings();
      const policy = await readPolicy(settings);
      if (flags.preview) return preview(settings, policy, flags.out ?? 'preview');
      const { schedule } = settings;
      const setup = readPostingSetup(settings);
      await withJob(settings, async (job) => {
        const jump = clockJump(job.archive, schedule, new Date());
        if (jump) throw new InputError(jump);
        job.policy = policy;
        job.sender = senderFor(job, settings, setup);
        job.report.expected = dueDates(job.archive, schedule, new Date()).length;
        if (job.report.expected === 0) {
          tell(`No map is due. The next is at ${schedule.time}, ${schedule.timeZone} time.`);
        }
        await makeDueMaps(job, schedule);
        if (job.sender) await deliverOrFail(job.sender);
        await restoreImages(job);
        if (setup.lacking.length > 0) complain(nothingIsPosted(setup.lacking));
        if (job.report.failedCount + setup.lacking.length > 0) process.exitCode = 1;
      });
    });
}
