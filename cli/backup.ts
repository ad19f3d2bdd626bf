import { resolve } from 'node:path';
import { Command } from 'commander';
import { backUp } from '../db/backup.ts';
import { wallClock } from '../jobs/calendar.ts';
import { InputError } from '../src/errors.ts';
import { peek } from './job.ts';
import { showProgress } from './output.ts';
import { loadSettings } from './settings.ts';
import { countOf } from './terminal.ts';

export function backupCommand(): Command {
  return new Command('backup')
    .description('copy the archive, even while it is in use, to a new folder')
    .argument('[folder]', 'where to (default: backup-DATE-TIME)')
    .option('--out <folder>', 'the same')
    .action((named: string | undefined, { out }: { out?: string }) => {
      const settings = loadSettings();
      const { date, time } = wallClock(new Date(), settings.schedule.timeZone);
      const folder = resolve(named ?? out ?? `backup-${date}-${time.replace(':', '')}`);
      const days = peek(settings, (archive) => backUp(archive, folder, showProgress));
      if (days === undefined)
        throw new InputError(
          `There is no archive in ${settings.dataFolder}. Check HINTERLAND_DATA.`,
        );
      console.log(`Copied ${countOf(days, 'map')} to ${folder}`);
      console.log(
        'To restore it, stop Hinterland and put that folder in place of the data folder.',
      );
    });
}
