import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../../errors.ts';

const READ_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'you may not read this file',
};

/**
 * A user's file, or nothing if it is longer than `mostBytes`. No more than that is read, so that a
 * huge file or an endless pipe is refused at once. `ifFolder` says what to name in place of a folder.
 */
export async function readUpTo(
  file: string,
  mostBytes: number,
  ifFolder: string,
): Promise<Buffer | undefined> {
  try {
    if ((await stat(file)).size > mostBytes) return undefined;
    const bytes = await buffer(createReadStream(file, { end: mostBytes }));
    return bytes.length > mostBytes ? undefined : bytes;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const cause = code === 'EISDIR' ? `this is a folder; name ${ifFolder}` : READ_ERRORS[code];
    throw new InputError(`${file}: ${cause ?? message}`);
  }
}
