import { NoSuchMapError } from '../../src/spec/kinds.ts';

/** What to tell a visitor whose address leads nowhere. */
export interface Problem {
  status: 400 | 404;
  message: string;
}

/** Turns a visitor's mistake into a problem, and throws anything else on. */
export function problemOf(error: unknown): Problem {
  // By name, because the generator runs outside this bundle, with its own copy of the class.
  if (!(error instanceof Error) || error.name !== 'InputError') throw error;
  return { status: error instanceof NoSuchMapError ? 404 : 400, message: error.message };
}
