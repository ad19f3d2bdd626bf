import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { InputError } from '../src/errors.ts';
import type { ImageFormat } from '../src/output/node/encode.ts';
import { findChoice, listOf, quote } from '../src/spec/choice.ts';

export function endingOf<Ending extends string>(file: string, endings: readonly Ending[]): Ending {
  const ending = findChoice(extname(file).slice(1), endings);
  if (ending) return ending;
  throw new InputError(`Cannot tell the format of ${quote(file)}: end it in ${listOf(endings)}.`);
}

export function imageFormatOf(file: string): ImageFormat {
  const ending = endingOf(file, ['png', 'webp', 'jpg', 'jpeg']);
  return ending === 'jpg' ? 'jpeg' : ending;
}

export function save(file: string, bytes: Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, bytes);
  } catch (error) {
    throw new InputError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}

/** Counts on one line of a terminal, and wipes it at the end. Elsewhere it prints nothing. */
export function showProgress(done: number, count: number): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${done < count ? `${done}/${count}` : ''}`);
}
