import type { Archive } from '../../db/archive.ts';
import type { Post, Sent } from '../../db/outbox.ts';
import type { Account } from './account.ts';
import { webAddress } from './fields.ts';
import { allow, CallError } from './http.ts';
import type { Client, Fault, Limits, Message, Receipt } from './network.ts';
import type { Match, Search } from './read-back.ts';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const LONGEST_BACKOFF_MS = HOUR_MS;
/** No network's limit lasts longer, so a later time is a mistake. */
const LONGEST_LIMIT_MS = 24 * HOUR_MS;
/** A refusal may be the server's own mistake, so the next day's post gets one try. */
const REFUSAL_HOLD_MS = 20 * HOUR_MS;
/** After this many failures, an hour's worth, a first post stops waiting for a look to work. */
const MOST_FAILED_LOOKS = 6;
const MOST_PAGES = 25;

/** Begins the problem of a post that is waiting for a look to work. */
export const CANNOT_READ = "the account's posts could not be read first";

export interface DeliveryContext {
  archive: Archive;
  account: Account;
  signal: AbortSignal;
  /** The last day whose hour has come. */
  dueDate: string;
  compose(limits: Limits): Promise<Message>;
  searchFor(post: Post): Search;
}

interface Found extends Receipt {
  match: Match;
}

/**
 * One try at one post, by the process that holds the network's claim. The row is `unclear` on disk
 * before anything is sent, and only the network's own word, or the operator's, takes it from there.
 */
export class Delivery {
  /** The network had the day's post, from no try that the outbox knows of. */
  wasAlreadyOut = false;
  /** Why the account's posts could not be read beforehand. */
  #unread?: string;
  #post: Post;
  readonly #context: DeliveryContext;
  readonly #client: Client;

  constructor(post: Post, context: DeliveryContext) {
    this.#post = post;
    this.#context = context;
    this.#client = context.account.connect();
  }

  /** Gives the row as it then stands. */
  async run(): Promise<Post> {
    try {
      await this.#lookFirst();
      if (this.#post.state !== 'waiting') return this.#post;
      if (this.#post.lastDay < this.#context.dueDate) this.#save({ state: 'missed' });
      else await this.#send();
    } catch (error) {
      this.#fail(error);
    }
    return this.#post;
  }

  /** Every try looks: an earlier "not there" may have been premature, or the outbox may be old. */
  async #lookFirst(): Promise<void> {
    const { state, sent, again, failures } = this.#post;
    if (state === 'unclear' && !this.#client.readBack) {
      return this.#save({ state: 'unknown', problem: 'Hinterland was stopped while sending it' });
    }
    if (again && !sent) return;
    let found: Found | undefined;
    try {
      found = await this.#look(this.#post);
    } catch (error) {
      if (!(error instanceof CallError) || state === 'unclear') throw error;
      // An account that may post but not read must still post. The operator is told.
      const isRefusal = error.fault.kind === 'refused';
      const hasWaited = !sent && !isRefusal && failures >= MOST_FAILED_LOOKS;
      if (cannotLook(error.fault) || hasWaited) this.#unread = error.message;
      else if (isRefusal) throw error;
      else throw new CallError(`${CANNOT_READ}: ${error.message}`, error.fault);
    }
    if (found) await this.#acceptFound(found);
    else this.#save({ state: 'waiting' });
  }

  async #look(post: Post): Promise<Found | undefined> {
    const { since, match } = this.#context.searchFor(post);
    let pages = 0;
    for await (const page of this.#client.readBack?.(since) ?? []) {
      for (const published of page) {
        const found = match(published);
        if (found) return { url: published.url, match: found };
      }
      if (++pages === MOST_PAGES) {
        throw new CallError('the account has posted too much since', { kind: 'rejected' });
      }
    }
    return undefined;
  }

  async #send(): Promise<void> {
    const { account, signal } = this.#context;
    const earlier = this.#earlierTry();
    const limits = (await this.#client.limits?.()) ?? account.network.limits;
    // The words never change between tries, as X knows a repeat by its text.
    const frozen = earlier && { text: earlier.text, link: earlier.link };
    const message = { ...(await this.#context.compose(limits)), ...frozen };
    const keys = await this.#client.prepare(message, earlier);
    if (signal.aborted) return;

    const { text, link } = message;
    const sent = { at: earlier?.at ?? Date.now(), account: account.fingerprint, text, link, keys };
    const before = this.#post.sent;
    this.#save({ state: 'unclear', sent });
    try {
      const receipt = await this.#client.send(message, keys);
      const warning = `It was sent without a look for an earlier post (${this.#unread}), so after a restored backup it may be there twice`;
      await this.#accept(receipt, this.#unread && warning);
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      const { kind, code, retryAt } = error.fault;
      // A plain "no" leaves nothing new to look for.
      if (kind !== 'unclear') this.#save({ state: 'waiting', sent: before });
      const mayBeThere = kind === 'unclear' ? !retryAt : kind === 'rejected' && before;
      const found =
        mayBeThere && (await this.#look({ ...this.#post, sent }).catch(allow(() => true)));
      if (found) return this.#acceptFound(found);
      if (code !== 'duplicate') throw error;
      // The text holds the day's link, so a duplicate is this post, which the look did not show.
      if (before) return this.#accept({});
      this.wasAlreadyOut = true;
      await this.#accept(
        { url: this.#post.url ?? undefined },
        'A second was refused as a duplicate',
      );
    }
  }

  /** An image that was uploaded under other settings may be on another account. */
  #earlierTry(): Sent | undefined {
    const { sent } = this.#post;
    if (!sent || sent.account === this.#context.account.fingerprint) return sent ?? undefined;
    const keys = Object.entries(sent.keys).filter(([name]) => name !== 'media');
    return { ...sent, keys: Object.fromEntries(keys) };
  }

  #acceptFound({ url, match }: Found): Promise<void> {
    this.wasAlreadyOut = match !== 'sent';
    if (match !== 'other map') return this.#accept({ url });
    // The day's page should not link to a post of another map.
    const where = safe(url) ?? 'The post';
    return this.#accept({}, `${where} shows another map than the archive has for that day`);
  }

  async #accept({ url, locate }: Receipt, remark?: string): Promise<void> {
    this.#save({ state: 'posted', problem: remark ?? null, url: safe(url), again: false });
    this.#context.archive.holds.lift(this.#post.network, 'refused');
    if (locate) this.#save({ url: safe(await locate().catch(allow(() => true))) });
  }

  #fail(error: unknown): void {
    const { archive, account } = this.#context;
    const { network, failures } = this.#post;
    const fault: Fault = error instanceof CallError ? error.fault : { kind: 'passing' };
    const problem = (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
    const backoffEnds = Date.now() + Math.min(MINUTE_MS * 2 ** failures, LONGEST_BACKOFF_MS);
    const state = this.#stateAfter(fault);
    const hold = state === 'unknown' && !fault.retryAt ? undefined : holdFor(fault, backoffEnds);
    archive.transaction(() => {
      if (hold) archive.holds.set({ network, account: account.fingerprint, problem, ...hold });
      // Where the network has named a time, that takes the place of our own guess.
      const retryAt = hold && fault.kind !== 'unclear' ? 0 : backoffEnds;
      this.#save({ state, problem, failures: failures + 1, retryAt });
    });
  }

  #stateAfter(fault: Fault): Post['state'] {
    const { state } = this.#post;
    if (state === 'unclear' && (!this.#client.readBack || cannotLook(fault))) return 'unknown';
    return state === 'waiting' && fault.kind === 'rejected' ? 'rejected' : state;
  }

  #save(change: Partial<Post>): void {
    const post = { ...this.#post, ...change };
    this.#context.archive.outbox.save(post);
    this.#post = post;
  }
}

/** The address goes on a page, so a server cannot be let give a script for one. */
function safe(address = ''): string | null {
  return webAddress(address)?.href ?? null;
}

/** The credentials are good, but the network will not show the account's posts. */
function cannotLook({ kind, status }: Fault): boolean {
  return kind === 'rejected' || (kind === 'refused' && status === 403);
}

function holdFor(
  { kind, retryAt }: Fault,
  backoffEnds: number,
): { cause: 'limited' | 'refused'; until: number | null } | undefined {
  const now = Date.now();
  if (kind === 'gone') return { cause: 'refused', until: null };
  if (kind === 'refused') return { cause: 'refused', until: now + REFUSAL_HOLD_MS };
  if (kind !== 'limited' && !retryAt) return undefined;
  const until = Math.ceil(Math.min(retryAt ?? backoffEnds, now + LONGEST_LIMIT_MS));
  return { cause: 'limited', until };
}
