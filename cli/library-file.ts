import { readUpTo } from '../src/output/node/read-file.ts';
import { LIMITS } from '../src/planner/limits.ts';
import { tooLong } from '../src/planner/parse.ts';
import type { Source } from '../src/planner/syntax.ts';
import { decodeText } from '../src/text/decode.ts';

/** No encoding that we read takes more for a character. */
const MOST_BYTES = LIMITS.characters * 4;

export async function readSource(file: string): Promise<Source> {
  const bytes = await readUpTo(file, MOST_BYTES, 'the files in it');
  if (!bytes) throw tooLong(file);
  return { file, text: decodeText(bytes, file) };
}
