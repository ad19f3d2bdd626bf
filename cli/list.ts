import { Command } from 'commander';
import { permalinkOf } from '../src/spec/permalink.ts';
import { peek } from './job.ts';
import { loadSettings } from './settings.ts';

export function listCommand(): Command {
  return new Command('list')
    .description('list the archive, newest first')
    .option('--json', 'print date, spec, theme, title and permalink as JSON')
    .action(({ json }: { json?: boolean }) => {
      const settings = loadSettings();
      const { dataFolder, url = '' } = settings;
      const days = peek(settings, (archive) => archive.days.latest()) ?? [];
      const entries = days.map(({ date, spec, style, theme, title }) => {
        return { date, spec, theme, title, permalink: url + permalinkOf(spec, style) };
      });

      if (json) return console.log(JSON.stringify(entries, null, 2));
      if (entries.length === 0) {
        return console.log(`No maps yet in ${dataFolder}. "hinterland daily" makes today's.`);
      }
      const titleWidth = entries.reduce((widest, { title }) => Math.max(widest, title.length), 0);
      for (const { date, title, permalink } of entries) {
        console.log(`${date}  ${title.padEnd(titleWidth)}  ${permalink}`);
      }
    });
}
