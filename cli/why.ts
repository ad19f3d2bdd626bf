import { Command } from 'commander';
import type { Candidate } from '../db/verdicts.ts';
import { whyChosen } from '../jobs/editor/choose.ts';
import { InputError } from '../src/errors.ts';
import { permalinkOf } from '../src/spec/permalink.ts';
import { readDate } from './dates.ts';
import { peek } from './job.ts';
import { loadSettings } from './settings.ts';

export function whyCommand(): Command {
  return new Command('why')
    .description("show how a day's map was chosen, with every candidate's marks")
    .argument('[date]', 'year first, as in 2027-03-14 (default: the latest day)')
    .option('--json', 'print JSON')
    .action((given: string | undefined, { json }: { json?: boolean }) => {
      const asked = given === undefined ? undefined : readDate(given);
      const settings = loadSettings();
      const found = peek(settings, (archive) => {
        const day = asked ? archive.days.get(asked) : archive.days.latest(1)[0];
        if (!day) return undefined;
        const { date, title } = day;
        return { date, title, why: whyChosen(archive, date), ...archive.verdicts.get(date) };
      });
      if (!found)
        throw new InputError(`${settings.dataFolder} has no map${asked ? ` for ${asked}` : 's'}.`);
      if (json) return console.log(JSON.stringify(found, null, 2));
      console.log(`${found.date}  ${found.title}\n${found.why ?? 'No reason was stored.'}`);
      if (!found.candidates) return;
      console.log('\n  score  quality  novelty');
      for (const candidate of found.candidates) console.log(rowOf(candidate, settings.url ?? ''));
    });
}

function rowOf(candidate: Candidate, origin: string): string {
  const link = origin + permalinkOf(candidate.spec);
  if ('dropped' in candidate) return `${'dropped'.padEnd(27)}${link}  (${candidate.dropped})`;
  const { score, quality, novelty, title } = candidate;
  const marks = [score, quality, novelty].map((mark) => mark.toFixed(3).padStart(7));
  return `${marks.join('  ')}  ${link}  ${title}`;
}
