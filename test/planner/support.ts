import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadLibrary } from '../../src/planner/library.ts';
import { solve } from '../../src/planner/search.ts';
import { Random } from '../../src/random/random.ts';

export const fixturePath = (name) =>
  fileURLToPath(new URL(`fixtures/${name}.txt`, import.meta.url));
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');
export const load = (text) => loadLibrary([{ file: 'lib.txt', text }]);
export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const names = (prefix, count) =>
  range(count)
    .map((index) => `${prefix}${index}`)
    .join(' ');

export function runs(text, count, problem = {}) {
  const library = load(text);
  return range(count).map((seed) => solve(library, new Random(`${seed}`), problem));
}

export const action = (name, precondition, effect, more = '') =>
  `Action = ${name}\n${more}\nPrecondition = ${precondition}\nEffect = ${effect}\n<ACT_END>\n`;
