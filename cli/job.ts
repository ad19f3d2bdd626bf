import { Archive } from '../db/archive.ts';
import type { Job, Reporter } from '../jobs/daily.ts';
import { localStudio } from '../jobs/studio.ts';
import type { Settings } from './settings.ts';
import { complain, describeError, stopSignal } from './terminal.ts';

/** Prints a line for each map, and counts. */
export class TerminalReporter implements Reporter {
  madeCount = 0;
  failedCount = 0;
  /** How many maps the work should make, if that is known. A terminal is then shown its progress. */
  expected = 0;

  made: Reporter['made'] = ({ date, title, spec }) => {
    this.madeCount++;
    const showProgress = this.expected > 1 && process.stdout.isTTY;
    const progress = showProgress ? `[${this.madeCount}/${this.expected}] ` : '';
    console.log(`${progress}${date}  ${title}  (${spec.seed})`);
  };

  redrew: Reporter['redrew'] = ({ date }) => console.log(`${date}  Drew its lost image again.`);

  failed: Reporter['failed'] = (task, error) => {
    this.failedCount++;
    complain(`Could not ${task}: ${describeError(error)}`);
  };
}

export interface TerminalJob extends Job {
  report: TerminalReporter;
}

/** Opens the archive for the length of a command. */
export async function withJob(
  settings: Settings,
  work: (job: TerminalJob) => Promise<void>,
): Promise<void> {
  const signal = stopSignal();
  const archive = new Archive(settings.dataFolder);
  try {
    await work({ archive, studio: localStudio, report: new TerminalReporter(), signal });
  } finally {
    archive.close();
  }
}
