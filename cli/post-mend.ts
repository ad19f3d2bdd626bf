import type { Archive } from '../db/archive.ts';
import type { Post } from '../db/outbox.ts';
import { nameOf } from '../jobs/networks/index.ts';
import type { Account } from '../jobs/posting/account.ts';
import type { PostSender } from '../jobs/posting/sender.ts';
import { InputError } from '../src/errors.ts';
import { listOf } from '../src/spec/choice.ts';

interface MendContext {
  archive: Archive;
  sender: PostSender;
}

/**
 * Readies posts for another try, and forgets that an account was refused. What may be out already
 * is sent again only if its network is named, and what is late only if its date is given.
 */
export async function retry(context: MendContext, network?: string, date?: string): Promise<void> {
  const { archive, sender } = context;
  const dueDate = sender.dueDate();
  if (date) requireDue(context, date);
  for (const account of network ? [accountOf(sender, network)] : sender.accounts) {
    const { id, name } = account.network;
    await account.withClaim(() => {
      archive.holds.lift(id, 'refused');
      if (date) archive.outbox.add(date, id);
      const posts = date
        ? [archive.outbox.get(date, id) as Post]
        : sender.overdue().filter((post) => post.network === id);
      for (const post of posts) {
        if (post.state === 'posted') console.log(`${post.date}  Already posted to ${name}.`);
        else if (post.state === 'unknown' && !network) {
          console.log(`${post.date}  May be on ${name} already; "--retry ${id}" sends it even so.`);
        } else {
          const state = post.state === 'unclear' ? 'unclear' : 'waiting';
          archive.outbox.save({ ...post, state, lastDay: dueDate, failures: 0, retryAt: 0 });
        }
      }
    });
  }
}

/** Readies a day's post to be sent whatever the outbox says, and whatever the account has. */
export async function sendAgain(
  context: MendContext,
  network: string,
  date?: string,
): Promise<void> {
  const { archive, sender } = context;
  const lastDay = sender.dueDate();
  const day = date ?? lastDay;
  requireDue(context, day);
  await accountOf(sender, network).withClaim(() => {
    archive.holds.lift(network, 'refused');
    archive.outbox.add(day, network);
    archive.outbox.save({
      ...(archive.outbox.get(day, network) as Post),
      state: 'waiting',
      again: true,
      sent: null,
      problem: null,
      lastDay,
      failures: 0,
      retryAt: 0,
    });
  });
}

export async function markPosted(
  context: MendContext,
  network: string,
  date?: string,
  url?: string,
): Promise<void> {
  const { outbox } = context.archive;
  await accountOf(context.sender, network).withClaim(() => {
    const day = date ?? onlyOpenDate(context, network);
    requireMap(context, day);
    outbox.add(day, network);
    const post = outbox.get(day, network) as Post;
    outbox.save({ ...post, state: 'posted', problem: null, url: url ?? post.url });
    console.log(`${day}  Marked as posted to ${nameOf(network)}.`);
  });
}

function onlyOpenDate({ archive, sender }: MendContext, network: string): string {
  const open = archive.outbox.unfinished(sender.dueDate());
  const dates = open.filter((post) => post.network === network).map(({ date }) => date);
  if (dates.length === 1) return dates[0];
  throw new InputError(
    dates.length === 0
      ? `No post to ${nameOf(network)} is outstanding. Give --date to mark another day's.`
      : `Give --date to say which: ${listOf(dates)}.`,
  );
}

function accountOf(sender: PostSender, id: string): Account {
  const account = sender.accounts.find(({ network }) => network.id === id);
  if (account) return account;
  throw new InputError(`${nameOf(id)} is not set up. docs/posting.md says how to add it.`);
}

function requireMap({ archive }: MendContext, date: string): void {
  if (!archive.days.get(date)) throw new InputError(`The archive has no map for ${date}.`);
}

function requireDue(context: MendContext, date: string): void {
  requireMap(context, date);
  if (date > context.sender.dueDate()) throw new InputError(`The map for ${date} is not due yet.`);
}
