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
    // Abandoned work may be running to its end, or may be about to be dropped.
    return wasAbandoned ? pending.result.catch(() => this.run(key, leaving, work)) : pending.result;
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
