import type { Archive } from '../db/archive.ts';
import type { Post } from '../db/outbox.ts';
import { addDays, lastDueDate } from '../jobs/calendar.ts';
import { nameOf } from '../jobs/networks/index.ts';
import { Account } from '../jobs/posting/account.ts';
import { peek } from './job.ts';
import { outlook } from './post-words.ts';
import { NO_ACCOUNTS, nothingIsPosted, readAccounts } from './posting.ts';
import type { Settings } from './settings.ts';
import { complain } from './terminal.ts';

const DAYS_SHOWN = 7;
const COLUMN = 10;

export function printStatus(settings: Settings, date?: string): void {
  const { accounts, lacking } = readAccounts(settings);
  if (lacking.length > 0) complain(nothingIsPosted(lacking));
  const lines = peek(settings, (archive) => {
    const from = date ?? addDays(lastDueDate(new Date(), settings.schedule), 1 - DAYS_SHOWN);
    const posts = archive.outbox.since(from).filter((post) => !date || post.date === date);
    return posts.map((post) => {
      const columns = [nameOf(post.network), post.state].map((text) => text.padEnd(COLUMN));
      return `${post.date}  ${columns.join('')}${explain(post, archive, settings)}`.trimEnd();
    });
  });
  if (lines?.length) return console.log(lines.join('\n'));
  const hint = accounts.length + lacking.length === 0 ? ` ${NO_ACCOUNTS}` : '';
  console.log(`The outbox has nothing for ${date ?? `the last ${DAYS_SHOWN} days`}.${hint}`);
}

/** A post's address, or why it is not out. */
export function explain(post: Post, archive: Archive, settings: Settings): string {
  const { schedule } = settings;
  if (post.state === 'posted') {
    return [post.url, post.problem && `${post.problem}.`].filter(Boolean).join(' ');
  }
  const given = readAccounts(settings).accounts.find(({ network }) => network.id === post.network);
  if (!given) return `${nameOf(post.network)} is no longer set up.`;
  if (post.date > lastDueDate(new Date(), schedule)) return `It is due at ${schedule.time}.`;
  const account = new Account(given, { archive, signal: AbortSignal.abort() }, 0);
  const next = outlook(post, account.hold(), schedule.timeZone);
  return post.problem ? `${post.problem}. ${next}` : next;
}
