import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import sharp from 'sharp';
import { InputError } from '../../src/errors.ts';
import { localStudio, perform, type Task } from '../studio.ts';

export interface Order {
  task: Task;
  args: unknown[];
}

/** A refusal travels as text, since an error loses its class between threads. */
export type Answer = { result: unknown } | { refusal: string };

// No picture is drawn twice here, so libvips's own cache would only hold memory.
sharp.cache(false);

/** V8 does not see what Skia holds for finished pictures, and would be slow to free it. */
const PICTURES_PER_COLLECTION = 3;
let pictures = 0;
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

export default async function work({ task, args }: Order): Promise<Answer> {
  try {
    return { result: await perform(localStudio, task, args) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  } finally {
    if (task === 'render' && ++pictures % PICTURES_PER_COLLECTION === 0)
      setImmediate(collectGarbage);
  }
}
