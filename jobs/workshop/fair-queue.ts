/** The work cannot be taken on now. It is answered with this status and a `Retry-After`. */
export class BusyError extends Error {
  override readonly name = 'BusyError';
  /** 429 if this client has asked for too much, and 503 if all of them together have. */
  readonly status: 429 | 503;
  readonly retryAfterSeconds = 10;

  constructor(status: 429 | 503) {
    super(
      status === 429
        ? 'You have many maps on the drawing board already. Try again in a moment.'
        : 'Every drawing board is taken. Try again in a moment.',
    );
    this.status = status;
  }
}

export interface QueueLimits {
  running: number;
  waiting: number;
  waitingPerClient: number;
}

interface Turn {
  begin(): void;
  refuse(error: BusyError): void;
}

/** A bounded queue in which clients take turns, however much each has asked for. */
export class FairQueue {
  readonly #limits: QueueLimits;
  /** In the order in which they are next served. */
  readonly #lines = new Map<string, Turn[]>();
  #running = 0;

  constructor(limits: QueueLimits) {
    this.#limits = limits;
  }

  get waiting(): number {
    return [...this.#lines.values()].reduce((count, line) => count + line.length, 0);
  }

  async run<Result>(client: string, work: () => Promise<Result>): Promise<Result> {
    if (this.#running < this.#limits.running) this.#running++;
    else await this.#turnFor(client);
    try {
      return await work();
    } finally {
      this.#passOn();
    }
  }

  #turnFor(client: string): Promise<void> {
    const line = this.#lines.get(client) ?? [];
    if (line.length >= this.#limits.waitingPerClient) throw new BusyError(429);
    if (this.waiting >= this.#limits.waiting) {
      // Or a few greedy clients could fill the queue and shut out the rest.
      const longest = [...this.#lines.values()].reduce(
        (most, other) => (other.length > most.length ? other : most),
        line,
      );
      if (longest.length <= line.length + 1) throw new BusyError(503);
      longest.pop()?.refuse(new BusyError(429));
    }
    this.#lines.set(client, line);
    return new Promise((begin, refuse) => line.push({ begin, refuse }));
  }

  #passOn(): void {
    const [next] = this.#lines;
    if (!next) return void this.#running--;
    const [client, line] = next;
    line.shift()?.begin();
    this.#lines.delete(client);
    if (line.length > 0) this.#lines.set(client, line);
  }
}
