import { Command } from 'commander';
import { makeFirstMap, runScheduler } from '../jobs/scheduler.ts';
import { listed } from '../src/words/english.ts';
import { withJob } from './job.ts';
import { readPolicy } from './policy.ts';
import { senderFor, nothingIsPosted, readPostingSetup } from './posting.ts';
import { announce, startGallery } from './server.ts';
import { loadSettings } from './settings.ts';
import { complain, tell } from './terminal.ts';

export function startCommand(): Command {
  return new Command('start')
    .description('make and post a map every day, and serve the gallery')
    .action(async () => {
      const settings = loadSettings();
      const { schedule } = settings;
      const setup = readPostingSetup(settings);
      const policy = await readPolicy(settings);
      await withJob(settings, async (job) => {
        job.policy = policy;
        job.sender = senderFor(job, settings, setup);
        // Before listening, so that the first page anyone sees has a map on it.
        await makeFirstMap(job, schedule);
        const gallery = await startGallery(settings, job);
        announce(gallery);
        tell(`A new map comes each day at ${schedule.time}, ${schedule.timeZone} time.`);
        const names = setup.accounts.map(({ network }) => network.name);
        if (job.sender) tell(`It is posted to ${listed(names)}.`);
        if (setup.lacking.length > 0) complain(nothingIsPosted(setup.lacking));
        await runScheduler(job, schedule);
        await gallery.close();
      });
    });
}
