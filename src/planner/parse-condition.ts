import type { Cursor } from './cursor.ts';
import { LIMITS } from './limits.ts';
import {
  conjunctsOf,
  leavesOf,
  mistake,
  spell,
  type Assignment,
  type Atom,
  type Expression,
  type Token,
} from './syntax.ts';

const BARE_OPERATOR = /^(and|or|not|unk)$/i;
const FIELD_WITHOUT_EQUALS = /^(action|constraints?|preconditions?|effects?|weight):?$/i;

/** One condition, which runs to the end of its field or section. */
export function parseCondition(cursor: Cursor): Expression {
  const condition = parseEither(cursor, 0);
  if (!cursor.atFieldEnd()) throw missingOperator(cursor, '{AND} or {OR}');
  return condition;
}

/** Conditions side by side or between commas, up to the end of their field or section. */
export function parseList(cursor: Cursor): Expression[] {
  const items: Expression[] = [];
  cursor.acceptNone();
  while (!cursor.atFieldEnd()) {
    items.push(parseEither(cursor, 0));
    if (cursor.peek().text === ']') throw missingOperator(cursor, 'a fact');
    cursor.accept(',');
  }
  return items;
}

/** The facts that an effect or the start sets. */
export function parseAssignments(cursor: Cursor): Assignment[] {
  return parseList(cursor)
    .flatMap(conjunctsOf)
    .map((item) => {
      if (item.kind === 'atom') return { atom: item, value: 'true' };
      if ('operand' in item && item.operand.kind === 'atom') {
        return { atom: item.operand, value: item.kind === 'not' ? 'false' : 'unknown' };
      }
      const [leaf] = leavesOf(item);
      throw mistake(
        leaf.kind === 'atom' ? leaf.name : leaf.left,
        `only a fact can be set, bare or after {NOT} or {UNK}, and ${spell(item)} is a condition`,
      );
    });
}

export function parseAtom(cursor: Cursor, wanted: string): Atom {
  const name = cursor.expect('name', wanted);
  if (!cursor.accept('(')) throw mistake(name, withoutParentheses(name, cursor.peek()));
  const args: Token[] = [];
  while (!cursor.accept(')')) {
    const { kind } = cursor.peek();
    if (
      (kind !== 'name' && kind !== 'variable') ||
      cursor.atField() ||
      cursor.peek(1).text === '('
    ) {
      throw mistake(name, `the "(" after "${name.text}" is never closed; add ")"`);
    }
    args.push(cursor.take());
    cursor.accept(',');
  }
  if (args.length > LIMITS.parameters) {
    throw mistake(name, `"${name.text}" is over the limit of ${LIMITS.parameters} parameters`);
  }
  return { kind: 'atom', name, args };
}

function parseEither(cursor: Cursor, depth: number): Expression {
  const parts = [parseBoth(cursor, depth)];
  while (cursor.accept('{OR}')) parts.push(parseBoth(cursor, depth));
  return parts.length === 1 ? parts[0] : { kind: 'or', parts };
}

function parseBoth(cursor: Cursor, depth: number): Expression {
  const parts = [parseOperand(cursor, depth)];
  while (cursor.accept('{AND}')) parts.push(parseOperand(cursor, depth));
  return parts.length === 1 ? parts[0] : { kind: 'and', parts };
}

function parseOperand(cursor: Cursor, depth: number): Expression {
  const first = cursor.peek();
  if (depth > LIMITS.nesting) {
    throw mistake(first, `this condition is nested deeper than the limit of ${LIMITS.nesting}`);
  }
  if (cursor.accept('{NOT}')) return { kind: 'not', operand: parseOperand(cursor, depth + 1) };
  if (cursor.accept('{UNK}')) return { kind: 'unknown', operand: parseOperand(cursor, depth + 1) };
  if (cursor.accept('[')) {
    const inner = parseEither(cursor, depth + 1);
    if (cursor.accept(']')) return inner;
    if (cursor.atFieldEnd()) throw mistake(first, 'this "[" is never closed; add "]" or remove it');
    throw missingOperator(cursor, '{AND}, {OR} or "]"');
  }
  if (first.kind === 'variable') return parseEquality(cursor);
  if (first.text === '(') throw cursor.unexpected('a fact', '; conditions are grouped with [ ]');
  if (cursor.atField())
    throw cursor.unexpected('a fact', '; the condition before it is unfinished');
  return parseAtom(cursor, 'a fact');
}

function parseEquality(cursor: Cursor): Expression {
  const left = cursor.take();
  const differs = cursor.accept('!=');
  if (!differs && !cursor.accept('=')) throw cursor.unexpected(`"=" or "!=" after ${left.text}`);
  const right =
    cursor.peek().kind === 'variable' ? cursor.take() : cursor.expect('name', 'a value');
  const equal: Expression = { kind: 'equal', left, right };
  return differs ? { kind: 'not', operand: equal } : equal;
}

function missingOperator(cursor: Cursor, wanted: string): Error {
  const token = cursor.peek();
  if (token.text === ']') return mistake(token, 'this "]" closes nothing; add "[" or remove it');
  return cursor.unexpected(wanted, keywordHint(token));
}

function withoutParentheses(name: Token, next: Token): string {
  const isSplit = next.kind === 'name' && next.line === name.line;
  const meant = isSplit ? name.text + next.text : `${name.text}()`;
  return `expected "(" after "${name.text}"${keywordHint(name) || `; did you mean "${meant}"?`}`;
}

function keywordHint({ text }: Token): string {
  if (BARE_OPERATOR.test(text)) return `; did you mean "{${text.toUpperCase()}}"?`;
  if (FIELD_WITHOUT_EQUALS.test(text)) return `; did you mean "${text.replace(':', '')} ="?`;
  return /^act_end$/i.test(text) ? '; did you mean "<ACT_END>"?' : '';
}
