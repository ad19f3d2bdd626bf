import type { Random } from '../random/random.ts';
import type { Brief } from './kind.ts';

/** A bounded, seeded retry: the result of the first attempt that has one. The sketchbook keeps that attempt alone. */
export function firstSound<Result>(
  { spec, width, height, sketchbook, beforeRetry }: Brief<unknown>,
  attempts: number,
  random: Random,
  attempt: (random: Random, failures: number) => Result | undefined,
): Result {
  const kept = sketchbook.stages.length;
  for (let failures = 0; failures < attempts; failures++) {
    const result = attempt(random.fork(failures), failures);
    if (result !== undefined) return result;
    sketchbook.stages.length = kept;
    beforeRetry?.();
  }
  throw new Error(`No ${spec.kind} of ${width}x${height} came of ${attempts} attempts.`);
}
