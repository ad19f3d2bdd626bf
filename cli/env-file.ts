import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../src/errors.ts';
import { decodeText } from '../src/text/decode.ts';

// Node's parseEnv passes over a mistyped line in silence, and cuts a value at any #.
// Messages give a line's number and never its value, which may be a secret.

const ASSIGNMENT = /^(?:(?:export|set)\s+)?([a-z_]\w*)\s*=\s*(.*)$/i;
const OPENING_QUOTE = /^["'“„‘]/;
const QUOTED = /^(?:"(.*?)"|'(.*?)'|[“„](.*?)[”“]|‘(.*?)’)\s*(?:#.*)?$/;
const TRAILING_COMMENT = /\s+#.*|^#\s.*/;

/** The settings in a .env file, by upper-case name. A missing file has none. */
export function readEnvFile(file: string): Record<string, string> {
  // A folder of that name is usually a Python environment.
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return {};

  const settings: Record<string, string> = {};
  const lines = decodeText(readFileSync(file), file).split('\n');
  for (const [index, text] of lines.entries()) {
    const line = text.trim();
    if (line === '' || line.startsWith('#')) continue;
    const where = `${file}:${index + 1}`;
    const [, name, value] = ASSIGNMENT.exec(line) ?? [];
    if (!name) throw new InputError(`${where}: expected NAME=value, or a # comment.`);
    settings[name.toUpperCase()] = readValue(value, `${where}: the value of ${name}`);
  }
  return settings;
}

function readValue(value: string, what: string): string {
  if (!OPENING_QUOTE.test(value)) return value.replace(TRAILING_COMMENT, '');
  const quoted = QUOTED.exec(value);
  if (!quoted)
    throw new InputError(`${what} opens with a quotation mark, so it must end with one.`);
  return quoted.slice(1).join('');
}

/** Docker's --env-file, and `set` on Windows, leave a value in its quotes. */
export function unquoted(value: string): string {
  const inner = QUOTED.exec(value)?.slice(1).join('');
  return inner === undefined || inner.includes(value[0]) ? value : inner;
}
