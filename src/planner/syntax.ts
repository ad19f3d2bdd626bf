import { InputError } from '../errors.ts';

/** One file of a library. */
export interface Source {
  file: string;
  text: string;
}

export interface Token {
  kind: 'section' | 'actionEnd' | 'operator' | 'variable' | 'name' | 'symbol' | 'end';
  text: string;
  file: string;
  line: number;
  column: number;
}

/** `_Ground(GroundSnow)` names a fact; `Ground(?g)` tests a value's type. */
export interface Atom {
  kind: 'atom';
  name: Token;
  args: Token[];
}

export type Expression =
  | Atom
  | { kind: 'equal'; left: Token; right: Token }
  | { kind: 'not' | 'unknown'; operand: Expression }
  | { kind: 'and' | 'or'; parts: Expression[] };

export interface Assignment {
  atom: Atom;
  value: 'true' | 'false' | 'unknown';
}

export interface TypeDeclaration {
  name: Token;
  values: Token[];
}

export interface ActionDeclaration {
  name: Token;
  parameters: Token[];
  /** The constraints and the precondition together. */
  condition: Expression;
  effects: Assignment[];
  weight: number;
}

export interface Declarations {
  types: TypeDeclaration[];
  states: Atom[];
  actions: ActionDeclaration[];
  start: Assignment[];
  goal?: { heading: Token; condition: Expression };
}

export function mistake(at: Pick<Token, 'file' | 'line' | 'column'>, cause: string): InputError {
  return new InputError(`${at.file}:${at.line}:${at.column}: ${cause}`);
}

/** The parts that must all hold, however they were bracketed. */
export function conjunctsOf(expression: Expression): Expression[] {
  return expression.kind === 'and' ? expression.parts.flatMap(conjunctsOf) : [expression];
}

export function leavesOf(expression: Expression): (Expression & { kind: 'atom' | 'equal' })[] {
  if ('parts' in expression) return expression.parts.flatMap(leavesOf);
  return 'operand' in expression ? leavesOf(expression.operand) : [expression];
}

/** An expression as a library would spell it. */
export function spell(expression: Expression): string {
  switch (expression.kind) {
    case 'atom':
      return `${expression.name.text}(${expression.args.map((arg) => arg.text).join(', ')})`;
    case 'equal':
      return `${expression.left.text} = ${expression.right.text}`;
    case 'not':
      return `{NOT}${spell(expression.operand)}`;
    case 'unknown':
      return `{UNK}${spell(expression.operand)}`;
    default:
      return `[${expression.parts.map(spell).join(` {${expression.kind.toUpperCase()}} `)}]`;
  }
}
