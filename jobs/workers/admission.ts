import { LRUCache } from 'lru-cache';
import { WIDTHS, type DrawOptions } from '../../src/draw/options.ts';
import { perform, SlowMapError, type MapMaker, type Task } from '../map-maker.ts';
import { FairQueue, type Visitor } from './fair-queue.ts';

/** For each worker: about ten seconds of usual work. */
const WAITING_PER_WORKER = 12;
/** Enough for one page with all its pictures. */
const WAITING_PER_CLIENT = 12;
const pixelsAt = (width: number): number => width * width * 0.75;
/** More than this takes seconds. */
const MOST_QUICK_PIXELS = pixelsAt(2000);
/** Memory follows the pixels being drawn. Two workers may have one of the largest pictures between them. */
const PIXELS_PER_WORKER = pixelsAt(WIDTHS.most) / 2;
/** About what these take, whatever width is asked for. */
const PIXELS_BY_ENDING: Partial<Record<string, number>> = {
  json: 0,
  svg: 0,
  uvtt: pixelsAt(4200),
  zip: pixelsAt(2400),
};

export interface MapMakers {
  maker: MapMaker;
  /** The same, but it gives up on a map that is slow to generate. */
  hurried?: MapMaker;
}

function pixelsOf(task: Task, [, ending, options]: unknown[]): number {
  if (task !== 'render') return 0;
  const { bare, width = bare ? WIDTHS.most : WIDTHS.usual } = options as DrawOptions;
  return PIXELS_BY_ENDING[ending as string] ?? pixelsAt(width);
}

/**
 * Decides when a visitor's task runs. Slow work, which is a large picture or a map that takes many
 * attempts, waits in a queue of its own first, which always leaves a worker for the rest.
 */
export class Admission {
  readonly #makers: MapMakers;
  readonly #all: FairQueue;
  readonly #slow: FairQueue;
  readonly #slowMaps = new LRUCache<string, true>({ max: 1000 });

  constructor(makers: MapMakers, workers: number) {
    const waiting = workers * WAITING_PER_WORKER;
    this.#makers = makers;
    this.#all = new FairQueue({ running: workers, waiting, waitingPerClient: WAITING_PER_CLIENT });
    this.#slow = new FairQueue({
      running: Math.max(1, workers - 1),
      cost: workers * PIXELS_PER_WORKER,
      waiting: waiting / 2,
      waitingPerClient: WAITING_PER_CLIENT,
    });
  }

  get waiting(): number {
    return this.#all.waiting + this.#slow.waiting;
  }

  async run(visitor: Visitor, task: Task, args: unknown[]): Promise<unknown> {
    const { maker, hurried = maker } = this.#makers;
    const [map, pixels] = [JSON.stringify(args[0]), pixelsOf(task, args)];
    const runOn = (worker: MapMaker): Promise<unknown> =>
      this.#all.run(visitor, () => perform(worker, task, args));
    if (pixels <= MOST_QUICK_PIXELS && !this.#slowMaps.get(map)) {
      try {
        return await runOn(hurried);
      } catch (error) {
        if (!(error instanceof SlowMapError)) throw error;
        this.#slowMaps.set(map, true);
      }
    }
    return this.#slow.run(visitor, () => runOn(maker), pixels);
  }
}
