import type { Random } from '../random/random.ts';
import type { MapRequest } from './kind.ts';

/** A bounded, seeded retry: the result of the first attempt that has one. The recorder keeps that attempt alone. */
export function retryUntilValid<Result>(
  { spec, width, height, recorder, beforeRetry }: MapRequest<unknown>,
  attempts: number,
  random: Random,
  attempt: (random: Random, failures: number) => Result | undefined,
): Result {
  const kept = recorder.stages.length;
  for (let failures = 0; failures < attempts; failures++) {
    const result = attempt(random.fork(failures), failures);
    if (result !== undefined) return result;
    recorder.stages.length = kept;
    beforeRetry?.();
  }
  throw new Error(`No ${spec.kind} of ${width}x${height} came of ${attempts} attempts.`);
}
