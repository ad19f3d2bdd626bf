import { didYouMean } from '../text/suggest.ts';
import { LIMITS } from './limits.ts';
import { mistake, type Source, type Token } from './syntax.ts';

const SECTIONS = ['<<type>>', '<<state>>', '<<action>>', '<<start>>', '<<goal>>'];
const OPERATORS = ['{AND}', '{OR}', '{NOT}', '{UNK}'];

/** Words with a fixed spelling match loosely, so that a near miss gets a suggestion. */
const PATTERNS: [kind: Token['kind'], pattern: RegExp, spellings?: string[]][] = [
  ['name', /[\p{L}\p{N}_.-][\p{L}\p{M}\p{N}_./:'+-]*/uy],
  ['symbol', /[[\](),=>]|!=/y],
  ['operator', /\{+[\w ]{0,20}\}*/y, OPERATORS],
  ['variable', /\?[\p{L}\p{M}\p{N}_-]+/uy],
  ['section', /<<[\w ]{0,20}>*/y, SECTIONS],
  ['actionEnd', /<[\w /-]{0,20}>*/y, ['<ACT_END>', ...SECTIONS]],
];
const SPACE = /\s*/y;
/** A line ruled across the page means nothing. */
const RULE = /^(-{3,}|={3,}|`{3,})$/;
const HINTS: Record<string, string> = {
  '&': 'write {AND}',
  '|': 'write {OR}',
  '!': 'write {NOT}',
  '\\': 'names need no backslash',
  '/': 'a comment starts with #',
  ';': 'a comment starts with #',
  '?': 'a parameter needs a name, as in ?tree',
  '"': 'names need no quotes',
};

/** The tokens of a file, closed by one of kind `end`. Line breaks matter only to comments. */
export function tokenise({ file, text }: Source): Token[] {
  const tokens: Token[] = [];
  const lines = text.normalize('NFC').split(/\r\n?|\n/);
  lines.forEach((whole, index) => {
    const code = whole.split('#', 1)[0];
    if (RULE.test(code.trim())) return;
    for (let offset = skipSpace(code, 0); offset < code.length;) {
      const { token, length } = tokenAt(code, { file, line: index + 1, column: offset + 1 });
      tokens.push(token);
      offset = skipSpace(code, offset + length);
    }
  });
  const last = tokens.at(-1) ?? { line: 1, column: 1, text: '' };
  const column = last.column + last.text.length;
  return [...tokens, { kind: 'end', text: '', file, line: last.line, column }];
}

function skipSpace(code: string, offset: number): number {
  SPACE.lastIndex = offset;
  SPACE.test(code);
  return SPACE.lastIndex;
}

function tokenAt(code: string, at: Omit<Token, 'kind' | 'text'>): { token: Token; length: number } {
  for (const [kind, pattern, spellings] of PATTERNS) {
    pattern.lastIndex = at.column - 1;
    const written = pattern.exec(code)?.[0];
    if (written === undefined) continue;
    if (written.length > LIMITS.name) {
      throw mistake(at, `this name is longer than the limit of ${LIMITS.name} characters`);
    }
    const text = spellings ? properSpelling(written, spellings, at) : written;
    const isSection = SECTIONS.includes(text);
    return { token: { ...at, kind: isSection ? 'section' : kind, text }, length: written.length };
  }
  const [character] = code.slice(at.column - 1, at.column + 1);
  const hint = HINTS[character] ? `; ${HINTS[character]}` : '';
  throw mistake(at, `unexpected character ${visible(character)}${hint}`);
}

function properSpelling(
  written: string,
  spellings: string[],
  at: Omit<Token, 'kind' | 'text'>,
): string {
  const squeezed = written.replaceAll(' ', '').toLowerCase();
  const proper = spellings.find((spelling) => spelling.toLowerCase() === squeezed);
  if (proper) return proper;
  const hint = didYouMean(squeezed, spellings) || `; expected one of ${spellings.join(' ')}`;
  throw mistake(at, `"${written.trim()}" is not part of the language${hint}`);
}

function visible(character: string): string {
  if (!/\p{C}/u.test(character)) return `"${character}"`;
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}
