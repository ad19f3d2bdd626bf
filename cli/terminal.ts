import { InputError } from '../src/errors.ts';

/** An error as one line. A fault of ours shows its stack when DEBUG is set. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const showStack = process.env.DEBUG && !(error instanceof InputError);
  return showStack && error.stack ? error.stack : oneLine(error.message);
}

export function oneLine(text: string): string {
  return text.trim().replace(/\s*\n\s*/g, ' ');
}

export function complain(message: string): void {
  console.error(`hinterland: ${message}`);
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A signal that aborts when we are asked to stop, in place of the process ending there and then. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Repeats are ignored: one Ctrl-C reaches us from the terminal, and again through npm.
  for (const name of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(name, () => controller.abort());
  return controller.signal;
}
