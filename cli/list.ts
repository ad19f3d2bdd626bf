import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { Archive, DATABASE_FILE } from '../db/archive.ts';
import type { Day } from '../db/days.ts';
import { permalinkOf } from '../src/spec/permalink.ts';
import { loadSettings } from './settings.ts';

export function listCommand(): Command {
  return new Command('list')
    .description('list the archive, newest first')
    .option('--json', 'print date, spec, theme, title and permalink as JSON')
    .action(({ json }: { json?: boolean }) => {
      const { dataFolder, url = '' } = loadSettings();
      const entries = readDays(dataFolder).map(({ date, spec, style, theme, title }) => {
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

/** Looking in the wrong folder should not leave an archive there. */
function readDays(folder: string): Day[] {
  if (!existsSync(join(folder, DATABASE_FILE))) return [];
  const archive = new Archive(folder);
  try {
    return archive.days.latest();
  } finally {
    archive.close();
  }
}
