import { Command, InvalidArgumentError, Option } from 'commander';
import { NETWORKS } from '../jobs/networks/index.ts';
import { webAddress } from '../jobs/posting/fields.ts';
import { InputError } from '../src/errors.ts';
import { choose } from '../src/spec/choice.ts';
import { dateIn } from '../src/text/dates.ts';
import { withJob } from './job.ts';
import { dryRun } from './post-dry-run.ts';
import { markPosted, retry, sendAgain } from './post-mend.ts';
import { printStatus } from './post-status.ts';
import {
  senderFor,
  deliverOrFail,
  NO_ACCOUNTS,
  nothingIsPosted,
  readPostingSetup,
} from './posting.ts';
import { loadSettings } from './settings.ts';

interface Options {
  dryRun?: boolean;
  status?: boolean;
  retry?: string | true;
  again?: string;
  markPosted?: string;
  date?: string;
  url?: string;
}

const IDS = NETWORKS.map(({ id }) => id);
const MODES = ['dryRun', 'status', 'retry', 'again', 'markPosted'];

export function postCommand(): Command {
  const mode = (flags: string, description: string): Option => {
    const option = new Option(flags, description);
    return option.conflicts(MODES.filter((name) => name !== option.attributeName()));
  };
  const network = (text: string): string => choose('network', text, IDS);
  return new Command('post')
    .description('send the posts that are due, or look into the outbox')
    .addOption(mode('--dry-run', 'show what each network would get, and send nothing'))
    .addOption(mode('--status', 'list recent posts, and say why any is not out'))
    .addOption(mode('--retry [network]', 'try failed posts again now').argParser(network))
    .addOption(mode('--again <network>', 'send a post even if it is out').argParser(network))
    .addOption(mode('--mark-posted <network>', 'record that a post is out').argParser(network))
    .option('--date <date>', 'the day that any of those five is about', readDate)
    .option('--url <address>', "with --mark-posted: the post's address, for the gallery", readUrl)
    .addHelpText('after', `\nNetworks: ${IDS.join(', ')}`)
    .action(post);
}

async function post(options: Options): Promise<void> {
  const { date, url } = options;
  if (url && !options.markPosted) throw new InputError('--url goes with --mark-posted.');
  if (date && !MODES.some((name) => name in options)) {
    throw new InputError(
      '--date goes with --dry-run, --status, --retry, --again or --mark-posted.',
    );
  }
  const settings = loadSettings();
  if (options.status) return printStatus(settings, date);
  const setup = readPostingSetup(settings);
  if (setup.lacking.length > 0) throw new InputError(nothingIsPosted(setup.lacking));
  if (options.dryRun) return withJob(settings, (job) => dryRun(job, settings, setup, date));
  if (setup.accounts.length === 0) throw new InputError(NO_ACCOUNTS);

  await withJob(settings, async (job) => {
    const sender = senderFor(job, settings, setup);
    if (!sender) return;
    const outbox = { archive: job.archive, sender };
    if (options.markPosted) return markPosted(outbox, options.markPosted, date, url);
    if (options.retry)
      await retry(outbox, options.retry === true ? undefined : options.retry, date);
    if (options.again) await sendAgain(outbox, options.again, date);
    await deliverOrFail(sender);
    if (options.again && job.report.postedCount === 0) process.exitCode = 1;
    if (job.report.failedCount > 0) process.exitCode = 1;
    if (!process.exitCode && job.report.postedCount === 0) console.log('No post is due.');
  });
}

function readDate(text: string): string {
  const date = dateIn(text);
  if (date) return date;
  throw new InvalidArgumentError('A date is written like 2026-12-21.');
}

function readUrl(text: string): string {
  const url = webAddress(text);
  if (url) return url.href;
  throw new InvalidArgumentError('Give a whole address, beginning with https://.');
}
