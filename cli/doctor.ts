import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { Archive } from '../db/archive.ts';
import { lastDueDate } from '../jobs/calendar.ts';
import { CaptionsError } from '../jobs/captions/findings.ts';
import { nameOf } from '../jobs/networks/index.ts';
import { Account } from '../jobs/posting/account.ts';
import { CallError } from '../jobs/posting/http.ts';
import { isPublicLink } from '../jobs/posting/text.ts';
import { InputError } from '../src/errors.ts';
import { listed } from '../src/words/english.ts';
import { readPolicy } from './policy.ts';
import { explain } from './post-status.ts';
import { loadCaptions, NO_ACCOUNTS, nothingIsPosted, readAccounts } from './posting.ts';
import { loadSettings, type Settings } from './settings.ts';
import { complain, countOf, describeError, stopSignal } from './terminal.ts';

/** About a month of maps. */
const LOW_SPACE_MB = 150;
const OTHERS_MAY_READ = 0o044;

type Finding = [verdict: 'ok' | 'note' | 'FAIL', subject: string, text: string];

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('check the settings, the data folder and each account, posting nothing')
    .action(async () => {
      let failures = 0;
      for await (const [verdict, subject, text] of examine(loadSettings())) {
        console.log(`${verdict.padEnd(6)}${subject.padEnd(10)}${text}`);
        if (verdict === 'FAIL') failures++;
      }
      if (failures === 0) return;
      complain(`Found ${countOf(failures, 'problem')}.`);
      process.exitCode = 1;
    });
}

async function* examine(settings: Settings): AsyncGenerator<Finding> {
  yield* examineSettings(settings);
  yield await examineEditor(settings);
  let archive: Archive | undefined;
  try {
    archive = new Archive(settings.dataFolder);
    yield* examineFolder(archive, settings.dataFolder);
    const job = { archive, signal: stopSignal() };
    const { accounts } = readAccounts(settings);
    const ready = accounts.map((given) => new Account(given, job, settings.postTimeoutMs));
    // All are asked at once, so that a slow one holds up no other.
    yield* ready.map((account) => examineAccount(account, job.archive));
    for (const post of archive.outbox.stuck(lastDueDate(new Date(), settings.schedule))) {
      const where = `${post.date} is not on ${nameOf(post.network)}`;
      yield ['note', 'Outbox', `${where}: ${explain(post, archive, settings)}`];
    }
  } catch (error) {
    yield ['FAIL', 'Data', describeError(error)];
  } finally {
    archive?.close();
  }
}

function* examineSettings(settings: Settings): Generator<Finding> {
  const { schedule, url, captionsFile } = settings;
  const { accounts, lacking } = readAccounts(settings);
  yield ['ok', 'Schedule', `Each day at ${schedule.time}, ${schedule.timeZone} time.`];
  if (lacking.length > 0) yield ['FAIL', 'Settings', nothingIsPosted(lacking)];
  else if (accounts.length === 0) yield ['note', 'Settings', NO_ACCOUNTS];
  if (url && isPublicLink(url)) yield ['ok', 'Address', `Links begin with ${url}.`];
  else if (url) yield ['note', 'Address', `Links begin with ${url}, which others may not reach.`];

  const mode = statSync('.env', { throwIfNoEntry: false })?.mode ?? 0;
  if (accounts.length > 0 && mode & OTHERS_MAY_READ && process.platform !== 'win32') {
    yield ['note', 'Settings', 'Other users can read .env. Run "chmod 600 .env".'];
  }
  if (captionsFile) yield* examineCaptions(captionsFile);
}

function examineCaptions(file: string): Finding[] {
  const each = (verdict: Finding[0], lines: string[]): Finding[] =>
    lines.map((line) => [verdict, 'Captions', line]);
  try {
    return [...each('note', loadCaptions(file).warnings), ...each('ok', [file])];
  } catch (error) {
    if (!(error instanceof CaptionsError)) return each('FAIL', [describeError(error)]);
    return [...each('note', error.warnings), ...each('FAIL', error.faults)];
  }
}

async function examineEditor(settings: Settings): Promise<Finding> {
  try {
    const { kinds, styles, hemisphere, themes } = await readPolicy(settings);
    const own = themes ? ` Themes come from ${themes.file}.` : '';
    const range = `Kinds: ${listed(kinds)}. Styles: ${listed(styles)}.`;
    return ['ok', 'Editor', `${range} Seasons are the ${hemisphere}'s.${own}`];
  } catch (error) {
    return ['FAIL', 'Editor', describeError(error)];
  }
}

function* examineFolder(archive: Archive, folder: string): Generator<Finding> {
  for (const path of ['', 'images', 'cache', 'locks', 'logins'].map((name) => join(folder, name))) {
    try {
      if (existsSync(path)) accessSync(`${path}/.`, constants.W_OK);
    } catch {
      throw new InputError(`${path} must be a folder that this user can write to.`);
    }
  }

  const dates = archive.days.dates();
  const { bavail, bsize } = statfsSync(folder);
  const freeMb = Math.floor((bavail * bsize) / 1e6);
  const summary = `${folder} holds ${countOf(dates.length, 'map')}, with ${freeMb.toLocaleString('en')} MB free.`;
  yield [freeMb < LOW_SPACE_MB ? 'FAIL' : 'ok', 'Data', summary];
  const lost = dates.filter((date) => !archive.hasImage(date)).length;
  if (lost > 0) yield ['note', 'Data', `${countOf(lost, 'lost image')} will be drawn again.`];
}

async function examineAccount(account: Account, archive: Archive): Promise<Finding> {
  const { id, name, advice } = account.network;
  if (account.hold()?.cause === 'limited') {
    return ['note', name, 'Not checked, as it has asked us to wait.'];
  }
  try {
    const who = await account.withClaim(() => account.connect().check());
    const hold = archive.holds.get(id, account.fingerprint);
    if (hold?.cause !== 'refused') return ['ok', name, `Posts go out as ${who}.`];
    const refusal = `its last post was refused (${hold.problem})`;
    return [
      'FAIL',
      name,
      `It knows ${who}, but ${refusal}. Mend that, and run "hinterland post --retry".`,
    ];
  } catch (error) {
    const isRefusal = error instanceof CallError && /refused|gone/.test(error.fault.kind);
    const said = describeError(error).replace(/\.?$/, '.');
    return ['FAIL', name, isRefusal ? `${said} ${advice(said)}` : said];
  }
}
