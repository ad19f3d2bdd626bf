/** The work cannot be taken on now. It is answered with this status and a `Retry-After`. */
export class BusyError extends Error {
  override readonly name = 'BusyError';
  /** 429 if this client has asked for too much, and 503 if all of them together have. */
  readonly status: 429 | 503;
  readonly retryAfterSeconds = 10;

  constructor(status: 429 | 503, message?: string) {
    super(
      message ??
        (status === 429
          ? 'You have many maps on the drawing board already. Try again in a moment.'
          : 'Every drawing board is taken. Try again in a moment.'),
    );
    this.status = status;
  }
}

export interface QueueLimits {
  running: number;
  /** What all the running work may cost. One piece of work may cost more, and then runs alone. */
  cost?: number;
  waiting: number;
  waitingPerClient: number;
}

export interface Visitor {
  client: string;
  /** Aborts when the answer is no longer wanted. */
  signal?: AbortSignal;
}

interface Turn {
  cost: number;
  begin(): void;
  refuse(error: BusyError): void;
}

/** A bounded queue in which clients take turns, however much each has asked for. */
export class FairQueue {
  readonly #limits: QueueLimits;
  /** In the order in which they are next served. None is empty. */
  readonly #lines = new Map<string, Turn[]>();
  #running = 0;
  #cost = 0;

  constructor(limits: QueueLimits) {
    this.#limits = limits;
  }

  get waiting(): number {
    return [...this.#lines.values()].reduce((count, line) => count + line.length, 0);
  }

  /** Work whose visitor leaves before it begins is dropped, and rejects as a full queue does. */
  async run<Result>(visitor: Visitor, work: () => Promise<Result>, cost = 0): Promise<Result> {
    if (visitor.signal?.aborted) throw new BusyError(503);
    if (this.#lines.size === 0 && this.#hasRoomFor(cost)) this.#count(1, cost);
    else await this.#turnFor(visitor, cost);
    try {
      return await work();
    } finally {
      this.#count(-1, cost);
      this.#beginWhatFits();
    }
  }

  #hasRoomFor(cost: number): boolean {
    const { running, cost: most = Infinity } = this.#limits;
    return this.#running === 0 || (this.#running < running && this.#cost + cost <= most);
  }

  #count(change: 1 | -1, cost: number): void {
    this.#running += change;
    this.#cost += change * cost;
  }

  #turnFor({ client, signal }: Visitor, cost: number): Promise<void> {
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
    return new Promise((begin, refuse) => {
      const turn = { cost, begin, refuse };
      line.push(turn);
      signal?.addEventListener('abort', () => this.#drop(client, turn), { once: true });
    });
  }

  #drop(client: string, turn: Turn): void {
    const line = this.#lines.get(client);
    if (!line?.includes(turn)) return;
    line.splice(line.indexOf(turn), 1);
    if (line.length === 0) this.#lines.delete(client);
    turn.refuse(new BusyError(503));
    this.#beginWhatFits();
  }

  /** Costly work is not overtaken, or it might never find room. */
  #beginWhatFits(): void {
    for (const [client, line] of this.#lines) {
      const [turn] = line;
      if (!this.#hasRoomFor(turn.cost)) return;
      this.#count(1, turn.cost);
      line.shift();
      this.#lines.delete(client);
      if (line.length > 0) this.#lines.set(client, line);
      turn.begin();
    }
  }
}
