import { NoSuchMapError } from '../../src/spec/kinds.ts';

/** What to tell a visitor who cannot have what an address asks for. */
export class Problem {
  readonly status: number;
  readonly message: string;

  constructor(status: number, message: string) {
    this.status = status;
    this.message = message;
  }
}

interface Busy extends Error {
  status: 429 | 503;
  retryAfterSeconds: number;
}

// Errors are known by name, because the map maker runs outside this bundle, with its own classes.
const isBusy = (error: unknown): error is Busy =>
  error instanceof Error && error.name === 'BusyError';
const isMistake = (error: unknown): error is Error =>
  error instanceof Error && error.name === 'InputError';

/** The work's result, or else the problem, with the response's status set. A fault of ours is thrown on. */
export async function attempt<Result>(
  response: { status?: number; headers: Headers },
  work: () => Result | Promise<Result>,
): Promise<Result | Problem> {
  try {
    return await work();
  } catch (error) {
    if (isBusy(error)) {
      response.status = error.status;
      response.headers.set('Retry-After', String(error.retryAfterSeconds));
    } else if (isMistake(error)) {
      response.status = error instanceof NoSuchMapError ? 404 : 400;
    } else {
      throw error;
    }
    return new Problem(response.status, error.message);
  }
}

/** The work's result, or nothing if what it was given is at fault. */
export async function unlessMistaken<Result>(
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (isMistake(error)) return undefined;
    throw error;
  }
}
