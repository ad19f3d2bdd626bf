import { LRUCache } from 'lru-cache';
import { perform, studioOver, type Studio } from '../studio.ts';
import { FairQueue } from './fair-queue.ts';

/** For each worker: about ten seconds of work. */
const WAITING_PER_WORKER = 12;
/** Enough for one page with all its pictures. */
const WAITING_PER_CLIENT = 12;

/** The public's way to a studio: results are kept, equal requests share one, and clients take turns. */
export class Counter {
  readonly #studio: Studio;
  readonly #queue: FairQueue;
  /** All but files is kept as JSON, whose size is known and which no caller can change. */
  readonly #kept: LRUCache<string, Buffer | string>;
  readonly #underWay = new Map<string, Promise<Buffer | string>>();

  constructor(studio: Studio, workers: number, cacheBytes: number) {
    this.#studio = studio;
    this.#queue = new FairQueue({
      running: workers,
      waiting: workers * WAITING_PER_WORKER,
      waitingPerClient: WAITING_PER_CLIENT,
    });
    this.#kept = new LRUCache({
      maxSize: Math.max(1, cacheBytes),
      sizeCalculation: (value, key) => value.length + key.length,
    });
  }

  get load(): { waiting: number; cachedBytes: number } {
    return { waiting: this.#queue.waiting, cachedBytes: this.#kept.calculatedSize };
  }

  studioFor(client: string): Studio {
    return studioOver(async (task, args) => {
      const key = JSON.stringify([task, args]);
      const result =
        this.#kept.get(key) ??
        (await this.#order(key, client, () => perform(this.#studio, task, args)));
      return typeof result === 'string' ? JSON.parse(result) : result;
    });
  }

  #order(key: string, client: string, work: () => Promise<unknown>): Promise<Buffer | string> {
    const order =
      this.#underWay.get(key) ??
      this.#queue
        .run(client, work)
        .then((result) => {
          const packed = Buffer.isBuffer(result) ? result : JSON.stringify(result);
          this.#kept.set(key, packed);
          return packed;
        })
        .finally(() => this.#underWay.delete(key));
    this.#underWay.set(key, order);
    return order;
  }
}
