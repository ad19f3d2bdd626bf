import { extname } from 'node:path';
import { Piscina } from 'piscina';
import { InputError } from '../../src/errors.ts';
import { SlowMapError, makerOver, type MapMaker } from '../map-maker.ts';
import type { MapMakers } from './admission.ts';
import type { WorkerResult, WorkerTask } from './worker.ts';

const WORKER = new URL(`worker${extname(import.meta.url)}`, import.meta.url);
/** Far more than the largest map takes. A worker that is still at it then is replaced. */
const LONGEST_TASK_MS = 300_000;
/** An idle worker is ended, and its memory given back, after this long. */
const IDLE_MS = 120_000;
/** A map leaves much garbage and keeps little, so a tight heap costs no time and keeps memory level. */
const HEAP = { maxOldGenerationSizeMb: 384, maxYoungGenerationSizeMb: 16 };

/** A hurried map maker begins no new attempt at a map after this long. Most maps take a tenth of it. */
const PATIENCE_MS = 500;

export interface Pool extends MapMakers {
  hurried: MapMaker;
  close(): Promise<void>;
}

/** A map maker on other threads. A task whose worker dies is tried once more, on a new one. */
export function startPool(workers: number, worker: URL = WORKER): Pool {
  const pool = new Piscina<WorkerTask, WorkerResult>({
    filename: worker.href,
    minThreads: 0,
    maxThreads: workers,
    idleTimeout: IDLE_MS,
    resourceLimits: HEAP,
    atomics: 'disabled',
  });
  // A worker that dies between tasks is simply replaced.
  pool.on('error', () => undefined);
  let closed = false;
  const run = (order: WorkerTask): Promise<WorkerResult> =>
    pool.run(order, { signal: AbortSignal.timeout(LONGEST_TASK_MS) });

  const makerWith = (patienceMs: number): MapMaker =>
    makerOver(async (task, args) => {
      const order = { task, args, patienceMs };
      const answer = await run(order).catch((error: unknown) =>
        closed ? Promise.reject(error) : run(order),
      );
      if ('refusal' in answer) throw new InputError(answer.refusal);
      if ('tooSlow' in answer) throw new SlowMapError();
      const { result } = answer;
      return result instanceof Uint8Array
        ? Buffer.from(result.buffer, result.byteOffset, result.length)
        : result;
    });

  return {
    maker: makerWith(Infinity),
    hurried: makerWith(PATIENCE_MS),
    close() {
      closed = true;
      return pool.destroy();
    },
  };
}
