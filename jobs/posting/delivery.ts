import type { Archive } from '../../db/archive.ts';
import type { Post, Sent } from '../../db/outbox.ts';
import type { Account } from './account.ts';
import { webAddress } from './fields.ts';
import { allow, CallError, type Fault } from './http.ts';
import type { Client, Limits, Message, Receipt } from './network.ts';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const LONGEST_BACKOFF_MS = HOUR_MS;
/** No network's limit lasts longer, so a later time is a mistake. */
const LONGEST_LIMIT_MS = 24 * HOUR_MS;
/** A refusal may be the server's own mistake, so the next day's post gets one try. */
const REFUSAL_HOLD_MS = 20 * HOUR_MS;

export interface Errand {
  archive: Archive;
  account: Account;
  signal: AbortSignal;
  /** The last day whose hour has come. */
  dueDate: string;
  compose(limits: Limits): Promise<Message>;
}

/**
 * One try at one post, by the process that holds the network's claim. The row is `unclear` on disk
 * before anything is sent, and only the network's own word, or the operator's, takes it from there.
 */
export class Delivery {
  #post: Post;
  readonly #errand: Errand;
  readonly #client: Client;

  constructor(post: Post, errand: Errand) {
    this.#post = post;
    this.#errand = errand;
    this.#client = errand.account.connect();
  }

  /** Gives the row as it then stands. */
  async run(): Promise<Post> {
    try {
      await this.#settleEarlierTry();
      if (this.#post.state !== 'waiting') return this.#post;
      if (this.#post.lastDay < this.#errand.dueDate) this.#save({ state: 'missed' });
      else await this.#send();
    } catch (error) {
      this.#fail(error);
    }
    return this.#post;
  }

  async #settleEarlierTry(): Promise<void> {
    const { state, sent } = this.#post;
    if (state === 'unclear' && !this.#client.find) {
      return this.#save({ state: 'unknown', problem: 'Hinterland was stopped while sending it' });
    }
    if (!sent || !this.#client.find) return;
    // An earlier "not there" may have been premature, so every repeat looks. But the operator may
    // order a repeat on an account that is not allowed to look.
    const found = await this.#client
      .find(sent)
      .catch(allow((fault) => state === 'waiting' && cannotLook(fault)));
    if (found) await this.#accept(found);
    else this.#save({ state: 'waiting' });
  }

  async #send(): Promise<void> {
    const { account, signal } = this.#errand;
    const earlier = this.#earlierTry();
    const limits = (await this.#client.limits?.()) ?? account.network.limits;
    // The words never change between tries, as X knows a repeat by its text.
    const frozen = earlier && { text: earlier.text, link: earlier.link };
    const message = { ...(await this.#errand.compose(limits)), ...frozen };
    const keys = await this.#client.prepare(message, earlier);
    if (signal.aborted) return;

    const { text, link } = message;
    const sent = { at: earlier?.at ?? Date.now(), account: account.fingerprint, text, link, keys };
    const before = this.#post.sent;
    this.#save({ state: 'unclear', sent });
    try {
      await this.#accept(await this.#client.send(message, keys));
    } catch (error) {
      if (!(error instanceof CallError)) throw error;
      const { kind, retryAt } = error.fault;
      // A plain "no" leaves nothing new to look for.
      if (kind !== 'unclear') this.#save({ state: 'waiting', sent: before });
      const mayBeThere = kind === 'unclear' ? !retryAt : kind === 'rejected' && before;
      const found = mayBeThere && (await this.#client.find?.(sent).catch(allow(() => true)));
      if (!found) throw error;
      await this.#accept(found);
    }
  }

  /** An image that was uploaded under other settings may be on another account. */
  #earlierTry(): Sent | undefined {
    const { sent } = this.#post;
    if (!sent || sent.account === this.#errand.account.fingerprint) return sent ?? undefined;
    const keys = Object.entries(sent.keys).filter(([name]) => name !== 'media');
    return { ...sent, keys: Object.fromEntries(keys) };
  }

  async #accept({ url, locate }: Receipt): Promise<void> {
    // The address goes on a page, so a server cannot be let give a script for one.
    const safe = (address = ''): string | null => webAddress(address)?.href ?? null;
    this.#save({ state: 'posted', problem: null, url: safe(url) });
    this.#errand.archive.holds.lift(this.#post.network, 'refused');
    if (locate) this.#save({ url: safe(await locate().catch(allow(() => true))) });
  }

  #fail(error: unknown): void {
    const { archive, account } = this.#errand;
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
    if (state === 'unclear' && (!this.#client.find || cannotLook(fault))) return 'unknown';
    return state === 'waiting' && fault.kind === 'rejected' ? 'rejected' : state;
  }

  #save(change: Partial<Post>): void {
    const post = { ...this.#post, ...change };
    this.#errand.archive.outbox.save(post);
    this.#post = post;
  }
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
