import { setTimeout as sleep } from 'node:timers/promises';
import type { Hold } from '../../db/holds.ts';
import type { Post } from '../../db/outbox.ts';
import { addDays, lastDueDate, wallClock, type Schedule } from '../calendar.ts';
import { publishedEdition } from '../images.ts';
import type { Services } from '../map-maker.ts';
import { Account, type Credentials } from './account.ts';
import { compose, type PostWording } from './compose.ts';
import { Delivery } from './delivery.ts';
import { searchFor } from './read-back.ts';

/** A rate limit this short is waited out there and then, but only so many times. */
const SHORT_WAIT_MS = 3000;
const MOST_SHORT_WAITS = 2;

export interface Posting extends PostWording {
  accounts: Credentials[];
  schedule: Schedule;
  timeoutMs: number;
  notices: Notices;
}

/** Hears what looking before a post comes to, where the operator should know. */
export interface Notices {
  alreadyOut(post: Post): void;
  sentUnchecked(post: Post): void;
}

/** Hears how each try ends. */
export interface PostReporter {
  tried(post: Post, hold?: Hold): void;
  failed(task: string, error: unknown): void;
}

interface SenderContext extends Services {
  report: PostReporter;
  signal: AbortSignal;
}

/** Fills and empties the outbox. Each network goes at its own pace. */
export class PostSender {
  readonly accounts: Account[];
  readonly #job: SenderContext;
  readonly #posting: Posting;
  readonly #rounds = new Map<Account, Promise<void>>();

  constructor(job: SenderContext, posting: Posting) {
    this.accounts = posting.accounts.map((given) => new Account(given, job, posting.timeoutMs));
    this.#job = job;
    this.#posting = posting;
  }

  /** The last day whose hour has come. */
  dueDate(): string {
    return lastDueDate(new Date(), this.#posting.schedule);
  }

  /**
   * Puts a day in the outbox if it is today. A map that was due late in the evening may be made
   * only after midnight; it counts too, for an account that had the day before it.
   */
  queue(date: string): void {
    const { outbox } = this.#job.archive;
    for (const { network } of this.accounts) {
      const followsOn = date === this.dueDate() && outbox.get(addDays(date, -1), network.id);
      if ((date === this.#today() || followsOn) && !outbox.get(date, network.id)) {
        outbox.add(date, network.id);
      }
    }
  }

  /**
   * Sends what is due, and settles what is unclear. `eager` disregards our own backoff, though
   * never a network's rate limit or refusal. A network that is still busy is left to finish.
   */
  async deliver({ eager = false } = {}): Promise<void> {
    const { archive, report } = this.#job;
    // For an account added, or a map backfilled, since this morning.
    if (archive.days.get(this.#today())) this.queue(this.#today());
    archive.outbox.expire(this.dueDate());
    for (const account of this.accounts) {
      if (this.#rounds.has(account)) continue;
      const round = this.#round(account, eager)
        .catch((error: unknown) => report.failed(`post to ${account.network.name}`, error))
        .finally(() => this.#rounds.delete(account));
      this.#rounds.set(account, round);
    }
    await this.idle();
  }

  async idle(): Promise<void> {
    await Promise.all(this.#rounds.values());
  }

  /** The due posts that have not gone out, on the accounts that are set up. */
  overdue(): Post[] {
    const posts = this.#job.archive.outbox.overdue(this.dueDate());
    return posts.filter((post) => this.accounts.some(({ network }) => network.id === post.network));
  }

  async #round(account: Account, eager: boolean): Promise<void> {
    const { archive, signal } = this.#job;
    const ready = (): Post[] =>
      archive.outbox
        .unfinished(this.dueDate())
        .filter(({ network }) => network === account.network.id)
        .filter(({ state }) => state === 'waiting' || state === 'unclear')
        .filter(({ retryAt }) => eager || retryAt <= Date.now());
    if (ready().length === 0) return;

    await account.withClaim(async () => {
      // Read again under the claim, as another process may have just done the work.
      for (let post of ready()) {
        for (let waits = 0; !signal.aborted; waits++) {
          post = await this.#try(account, post);
          const wait = (account.hold()?.until ?? Infinity) - Date.now();
          const isOpen = post.state === 'waiting' || post.state === 'unclear';
          if (!isOpen || wait > SHORT_WAIT_MS || waits === MOST_SHORT_WAITS) break;
          await sleep(wait + 2);
        }
      }
    });
  }

  async #try(account: Account, post: Post): Promise<Post> {
    const { archive, report, signal } = this.#job;
    const held = account.hold();
    if (held) {
      if (post.problem === null) archive.outbox.save({ ...post, problem: held.problem });
      return post;
    }
    const before = archive.holds.get(post.network, account.fingerprint);
    const delivery = new Delivery(post, {
      archive,
      account,
      signal,
      dueDate: this.dueDate(),
      compose: async (limits) => {
        const edition = await publishedEdition(this.#job, post.date);
        return compose(post.date, edition, this.#posting, account.network, limits);
      },
      searchFor: (sought) => searchFor(sought, archive.days, this.#posting),
    });
    const after = await delivery.run();
    const { notices } = this.#posting;
    if (delivery.wasAlreadyOut) {
      notices.alreadyOut(after);
      return after;
    }
    const hold = account.hold();
    const isOldNews = hold?.cause === 'refused' && before?.cause === 'refused';
    const wasPutOff = after.state === 'waiting' && after.failures === post.failures;
    if (!isOldNews && !wasPutOff) report.tried(after, hold);
    if (after.state === 'posted' && after.problem) notices.sentUnchecked(after);
    return after;
  }

  #today(): string {
    return wallClock(new Date(), this.#posting.schedule.timeZone).date;
  }
}
