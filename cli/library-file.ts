import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../src/errors.ts';
import { LIMITS } from '../src/planner/limits.ts';
import { tooLong } from '../src/planner/parse.ts';
import type { Source } from '../src/planner/syntax.ts';
import { decodeText } from '../src/text/decode.ts';

/** No encoding that we read takes more for a character. */
const MOST_BYTES = LIMITS.characters * 4;
const READ_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder; name the files in it',
  EACCES: 'you may not read this file',
};

/** Reads no more than the limit, so that a huge file or an endless pipe is refused at once. */
export async function readSource(file: string): Promise<Source> {
  let bytes: Uint8Array;
  try {
    bytes = await buffer(createReadStream(file, { end: MOST_BYTES }));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${file}: ${READ_ERRORS[code] ?? message}`);
  }
  if (bytes.length > MOST_BYTES) throw tooLong(file);
  return { file, text: decodeText(bytes, file) };
}
