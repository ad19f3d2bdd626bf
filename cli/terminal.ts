import pino, { type Logger } from 'pino';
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

export const LOG_FORMATS = ['text', 'json'] as const;
export type LogFormat = (typeof LOG_FORMATS)[number];
type Facts = Record<string, unknown>;

let structured: Logger | undefined;

/** From now on, `tell` and `complain` print a line of JSON each, if that is the format. */
export function logAs(format: LogFormat): void {
  const options = {
    formatters: { level: (level: string) => ({ level }) },
    timestamp: pino.stdTimeFunctions.isoTime,
  };
  structured = format === 'json' ? pino(options, process.stdout) : undefined;
}

/** The message says it all to a person. The facts repeat it for a program. */
export function tell(message: string, facts: Facts = {}): void {
  if (structured) structured.info(facts, message);
  else console.log(message);
}

export function complain(message: string, facts: Facts = {}): void {
  if (structured) structured.error(facts, message);
  else console.error(`hinterland: ${message}`);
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
