import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Archive, DATABASE_FILE } from '../db/archive.ts';
import type { Job, Reporter } from '../jobs/daily.ts';
import { nameOf } from '../jobs/networks/index.ts';
import type { PostReporter } from '../jobs/posting/sender.ts';
import type { MapMaker } from '../jobs/map-maker.ts';
import type { MapMakers } from '../jobs/workers/admission.ts';
import { startPool } from '../jobs/workers/pool.ts';
import { outlook } from './post-words.ts';
import type { Settings } from './settings.ts';
import { complain, describeError, logAs, stopSignal, tell } from './terminal.ts';

/** Prints a line for each map and post, and counts. */
export class TerminalReporter implements Reporter, PostReporter {
  madeCount = 0;
  postedCount = 0;
  failedCount = 0;
  /** How many maps the work should make, if that is known. A terminal is then shown its progress. */
  expected = 0;
  readonly #timeZone: string;

  constructor(timeZone: string) {
    this.#timeZone = timeZone;
  }

  made: Reporter['made'] = ({ date, title, spec }) => {
    this.madeCount++;
    const showProgress = this.expected > 1 && process.stdout.isTTY;
    const progress = showProgress ? `[${this.madeCount}/${this.expected}] ` : '';
    tell(`${progress}${date}  ${title}  (${spec.seed})`, { event: 'made', date, title, spec });
  };

  redrew: Reporter['redrew'] = ({ date }) =>
    tell(`${date}  Drew its lost image again.`, { event: 'redrew', date });

  tried: PostReporter['tried'] = (post, hold) => {
    const { date, network, state, url, problem } = post;
    if (state === 'posted') {
      this.postedCount++;
      return tell(`${date}  Posted to ${nameOf(network)}${url ? `: ${url}` : '.'}`, {
        event: 'posted',
        date,
        network,
        url,
      });
    }
    const verb = state === 'unclear' || state === 'unknown' ? 'confirm the post of' : 'post';
    const next = outlook(post, hold, this.#timeZone);
    complain(
      `Could not ${verb} ${date} to ${nameOf(network)}${problem ? ` (${problem})` : ''}. ${next}`,
      { event: 'not-posted', date, network, state },
    );
  };

  failed: Reporter['failed'] = (task, error) => {
    this.failedCount++;
    complain(`Could not ${task}: ${describeError(error)}`, { event: 'failed' });
  };
}

export interface TerminalJob extends Job, MapMakers {
  report: TerminalReporter;
}

/** Opens the archive, and a pool of workers, for the length of a command. */
export async function withJob(
  settings: Settings,
  work: (job: TerminalJob) => Promise<void>,
): Promise<void> {
  logAs(settings.log);
  const signal = stopSignal();
  const archive = new Archive(settings.dataFolder);
  try {
    const report = new TerminalReporter(settings.schedule.timeZone);
    await withMapMaker(settings, (maker, hurried) =>
      work({ archive, maker, hurried, report, signal }),
    );
  } finally {
    archive.close();
  }
}

/** Opens a pool of workers alone. */
export async function withMapMaker(
  { workers }: Pick<Settings, 'workers'>,
  work: (maker: MapMaker, hurried: MapMaker) => Promise<void>,
): Promise<void> {
  const pool = startPool(workers);
  try {
    await work(pool.maker, pool.hurried);
  } finally {
    await pool.close();
  }
}

/** Reads the archive, if there is one. Looking in the wrong folder should not leave one there. */
export function peek<T>({ dataFolder }: Settings, read: (archive: Archive) => T): T | undefined {
  if (!existsSync(join(dataFolder, DATABASE_FILE))) return undefined;
  const archive = new Archive(dataFolder);
  try {
    return read(archive);
  } finally {
    archive.close();
  }
}
