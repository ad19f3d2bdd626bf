import { readFileSync } from 'node:fs';
import type { Captions } from '../jobs/captions/captions.ts';
import { CaptionsError } from '../jobs/captions/findings.ts';
import { readCaptions } from '../jobs/captions/read.ts';
import { nameOf, NETWORKS } from '../jobs/networks/index.ts';
import type { Credentials } from '../jobs/posting/account.ts';
import { PostSender } from '../jobs/posting/sender.ts';
import { InputError } from '../src/errors.ts';
import { listed } from '../src/words/english.ts';
import type { TerminalJob } from './job.ts';
import { NOTICES } from './post-words.ts';
import type { Settings } from './settings.ts';
import { complain } from './terminal.ts';

export const NO_ACCOUNTS = 'No account is set up. docs/posting.md says how to add one.';

export interface PostingSetup {
  /** The accounts that have all their settings. */
  accounts: Credentials[];
  captions?: Captions;
  /** What must be set before anything is posted. */
  lacking: string[];
}

/** Sorts the settings into accounts, and checks the operator's captions. */
export function readPostingSetup(settings: Settings): PostingSetup {
  const { captionsFile } = settings;
  return {
    ...readAccounts(settings),
    captions: captionsFile ? loadCaptionsAloud(captionsFile) : undefined,
  };
}

export function readAccounts({ url, networkValues }: Settings): Omit<PostingSetup, 'captions'> {
  const accounts: Credentials[] = [];
  const lacking: string[] = [];
  for (const network of NETWORKS) {
    const fields = Object.entries(network.settings);
    const given = fields.filter(([name, field]) => networkValues[name] && !field.default);
    if (given.length === 0) continue;
    const values = fields.map(([name, field]) => [
      name,
      networkValues[name] ?? field.default ?? '',
    ]);
    const missing = values.filter(([, value]) => !value).map(([name]) => name);
    if (missing.length === 0) {
      accounts.push({ network, values: Object.fromEntries(values), origin: url });
    } else {
      const unset = listed(given.map(([name]) => name));
      lacking.push(`Set ${listed(missing)} to post to ${network.name}, or remove ${unset}.`);
    }
  }
  if (!url && accounts.length + lacking.length > 0) {
    lacking.push("Set HINTERLAND_URL to the gallery's public address, which every post links to.");
  }
  return { accounts, lacking };
}

/** Gives each warning and fault a line of its own. The last fault is the error. */
function loadCaptionsAloud(file: string): Captions {
  try {
    const captions = loadCaptions(file);
    for (const warning of captions.warnings) complain(warning);
    return captions;
  } catch (error) {
    if (!(error instanceof CaptionsError)) throw error;
    for (const line of [...error.warnings, ...error.faults.slice(0, -1)]) complain(line);
    throw new InputError(error.faults[error.faults.length - 1]);
  }
}

export function loadCaptions(file: string): Captions {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }[code ?? ''] ?? code;
    throw new InputError(`Cannot read ${file} (${cause}). Check HINTERLAND_CAPTIONS.`);
  }
  return readCaptions(bytes, file);
}

export function nothingIsPosted(lacking: string[]): string {
  return `Nothing will be posted. ${lacking.join(' ')}`;
}

/** Undefined if there is no account, or if a setting is lacking. */
export function senderFor(
  job: TerminalJob,
  settings: Settings,
  { accounts, captions, lacking }: PostingSetup,
): PostSender | undefined {
  const { url: origin, language, schedule, postTimeoutMs: timeoutMs } = settings;
  if (!origin || accounts.length === 0 || lacking.length > 0) return undefined;
  return new PostSender(job, {
    accounts,
    captions,
    origin,
    language,
    schedule,
    timeoutMs,
    notices: NOTICES,
  });
}

/** Sends what is due without waiting out any backoff, and fails the command if a post is left. */
export async function deliverOrFail(sender: PostSender): Promise<void> {
  await sender.deliver({ eager: true });
  const left = sender.overdue().map(({ network, state }) => `${nameOf(network)} (${state})`);
  if (left.length === 0) return;
  complain(`Not yet posted to ${listed(left)}. "hinterland post --status" says why.`);
  process.exitCode = 1;
}
