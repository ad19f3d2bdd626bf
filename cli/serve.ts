import { once } from 'node:events';
import { Command } from 'commander';
import { withJob } from './job.ts';
import { announce, startGallery } from './server.ts';
import { loadSettings } from './settings.ts';

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the gallery alone, making no daily maps')
    .action(async () => {
      const settings = loadSettings();
      await withJob(settings, async (job) => {
        const gallery = await startGallery(settings, job);
        announce(gallery);
        if (!job.signal.aborted) await once(job.signal, 'abort');
        await gallery.close();
      });
    });
}
