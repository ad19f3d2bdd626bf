import { setImmediate as nextTurn } from 'node:timers/promises';

interface Pending<Result> {
  result: Promise<Result>;
  waiters: number;
  abandoned: AbortController;
}

/** Equal requests share one piece of work, whose signal aborts once all of them have left. */
export class SharedWork<Result> {
  readonly #pending = new Map<string, Pending<Result>>();

  run(
    key: string,
    leaving: AbortSignal | undefined,
    work: (abandoned: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const pending = this.#pending.get(key) ?? this.#begin(key, work);
    pending.waiters++;
    const leave = (): void => {
      if (--pending.waiters === 0) pending.abandoned.abort();
    };
    const wasAbandoned = pending.abandoned.signal.aborted;
    if (leaving?.aborted) leave();
    else leaving?.addEventListener('abort', leave, { once: true });
    // One waiter goes on in each turn of the event loop, or hundreds of pages would be half-made at once.
    const result = pending.result.then((made) => nextTurn(made));
    pending.result = result;
    // Abandoned work may be running to its end, or may be about to be dropped.
    return wasAbandoned ? result.catch(() => this.run(key, leaving, work)) : result;
  }

  #begin(key: string, work: (abandoned: AbortSignal) => Promise<Result>): Pending<Result> {
    const abandoned = new AbortController();
    // A moment later, so that a request that has already left begins nothing.
    const result = Promise.resolve(abandoned.signal)
      .then(work)
      .finally(() => this.#pending.delete(key));
    const pending = { result, waiters: 0, abandoned };
    this.#pending.set(key, pending);
    return pending;
  }
}
