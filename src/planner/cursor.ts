import type { InputError } from '../errors.ts';
import { mistake, type Token } from './syntax.ts';

/** A reader's place in the tokens of one file. */
export class Cursor {
  readonly #tokens: Token[];
  #index = 0;

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    this.#index++;
    return token;
  }

  /** Takes the next token if it is this one. */
  accept(text: string): boolean {
    const found = this.peek().text === text;
    if (found) this.#index++;
    return found;
  }

  /** Takes the word `None`, which stands for an empty list. */
  acceptNone(): boolean {
    return /^none$/i.test(this.peek().text) && this.peek(1).text !== '(' && !!this.take();
  }

  expect(kind: Token['kind'], wanted: string): Token {
    if (this.peek().kind !== kind) throw this.unexpected(wanted);
    return this.take();
  }

  unexpected(wanted: string, hint = ''): InputError {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the end of the file' : `"${token.text}"`;
    return mistake(token, `expected ${wanted}, but found ${found}${hint}`);
  }

  atSectionEnd(): boolean {
    return this.peek().kind === 'section' || this.peek().kind === 'end';
  }

  /** Whether a line such as `Effect =` starts here. */
  atField(): boolean {
    return this.peek().kind === 'name' && this.peek(1).text === '=';
  }

  atFieldEnd(): boolean {
    return this.atSectionEnd() || this.atField() || this.peek().kind === 'actionEnd';
  }
}
