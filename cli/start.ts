import { Command } from 'commander';
import { makeFirstMap, runScheduler } from '../jobs/scheduler.ts';
import { withJob } from './job.ts';
import { startGallery } from './server.ts';
import { loadSettings } from './settings.ts';

export function startCommand(): Command {
  return new Command('start')
    .description('make a map every day and serve the gallery')
    .action(async () => {
      const settings = loadSettings();
      const { schedule } = settings;
      await withJob(settings, async (job) => {
        // Before listening, so that the first page anyone sees has a map on it.
        await makeFirstMap(job, schedule);
        const gallery = await startGallery(settings, job);
        console.log(`The gallery is at ${gallery.address}`);
        console.log(`A new map comes each day at ${schedule.time}, ${schedule.timeZone} time.`);
        await runScheduler(job, schedule);
        await gallery.close();
      });
    });
}
