import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import sharp from 'sharp';
import { InputError } from '../../src/errors.ts';
import { createMapMaker, perform, SlowMapError, type Task } from '../map-maker.ts';

export interface WorkerTask {
  task: Task;
  args: unknown[];
  patienceMs: number;
}

/** Errors travel as data, since they lose their class between threads. */
export type WorkerResult = { result: unknown } | { refusal: string } | { tooSlow: true };

// No picture is drawn twice here, so libvips's own cache would only hold memory.
sharp.cache(false);

/** V8 does not see what Skia holds for finished pictures, and would be slow to free it. */
const PICTURES_PER_COLLECTION = 3;
/** Work that took this long has left enough behind to be collected at once. */
const LONG_TASK_MS = 1500;
/** Once the whole process is this large, no picture leaves its garbage for the next to add to. */
const CROWDED_BYTES = 500e6;
const isCrowded = (): boolean => process.memoryUsage.rss() > CROWDED_BYTES;
let pictures = 0;
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

/** Ends before the next task begins. sharp lets go of its pixels a turn after it answers. */
async function freeMemory(): Promise<void> {
  await nextTurn();
  collectGarbage();
  await nextTurn();
}

export default async function work({ task, args, patienceMs }: WorkerTask): Promise<WorkerResult> {
  const began = performance.now();
  const taken = (): number => performance.now() - began;
  const maker = createMapMaker(() => {
    if (taken() > patienceMs) throw new SlowMapError();
  });
  try {
    return { result: await perform(maker, task, args) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    if (error instanceof SlowMapError) return { tooSlow: true };
    throw error;
  } finally {
    const isDue = (): boolean =>
      ++pictures % PICTURES_PER_COLLECTION === 0 || taken() > LONG_TASK_MS || isCrowded();
    if (task.startsWith('render') && isDue()) await freeMemory();
  }
}
