import { InputError } from '../errors.ts';
import { didYouMean } from '../text/suggest.ts';
import { Cursor } from './cursor.ts';
import { LIMITS } from './limits.ts';
import { parseAssignments, parseAtom, parseCondition, parseList } from './parse-condition.ts';
import {
  mistake,
  type ActionDeclaration,
  type Declarations,
  type Expression,
  type Source,
  type Token,
  type TypeDeclaration,
} from './syntax.ts';
import { tokenise } from './tokens.ts';

const FIELDS = ['Action', 'Constraints', 'Precondition', 'Effect', 'Weight'] as const;
type Field = (typeof FIELDS)[number];

/** Everything that the files declare. Sections may come in any order and any file. */
export function parse(sources: readonly Source[]): Declarations {
  const found: Declarations = { types: [], states: [], actions: [], start: [] };
  let characters = 0;
  for (const source of sources) {
    characters += source.text.length;
    if (characters > LIMITS.characters) throw tooLong(source.file);
    const cursor = new Cursor(tokenise(source));
    while (cursor.peek().kind !== 'end') parseSection(cursor, found);
  }
  return found;
}

export function tooLong(file: string): InputError {
  return new InputError(
    `${file}: the library is over the limit of ${LIMITS.characters} characters`,
  );
}

function parseSection(cursor: Cursor, found: Declarations): void {
  if (cursor.atField()) throw cursor.unexpected('a section', '; actions belong under <<action>>');
  const heading = cursor.expect('section', 'a section such as <<type>>, or a # comment');
  if (heading.text === '<<goal>>') {
    if (found.goal) {
      const { file, line } = found.goal.heading;
      throw mistake(
        heading,
        `there is a <<goal>> already, at ${file}:${line}; join them with {AND}`,
      );
    }
    if (cursor.atSectionEnd()) throw mistake(heading, 'the goal is empty; name the facts to reach');
    found.goal = { heading, condition: parseCondition(cursor) };
    return;
  }
  if (heading.text === '<<start>>') {
    found.start = found.start.concat(parseAssignments(cursor));
    return;
  }
  while (!cursor.atSectionEnd()) {
    if (heading.text === '<<action>>') found.actions.push(parseAction(cursor));
    else if (cursor.atField()) return;
    else if (heading.text === '<<type>>') found.types.push(parseType(cursor));
    else found.states.push(parseAtom(cursor, 'a state such as _Ground(Ground)'));
    cursor.accept(',');
  }
}

function parseType(cursor: Cursor): TypeDeclaration {
  if (!cursor.accept('>')) throw cursor.unexpected('a type such as >Ground');
  const name = cursor.expect('name', 'the name of a type');
  const values: Token[] = [];
  while (cursor.peek().kind === 'name' && !cursor.atField()) {
    if (cursor.peek(1).text === '(') {
      throw cursor.unexpected('a value', '; states belong under <<state>>');
    }
    values.push(cursor.take());
    cursor.accept(',');
  }
  return { name, values };
}

function parseAction(cursor: Cursor): ActionDeclaration {
  const first = cursor.peek();
  if (!cursor.atField()) throw cursor.unexpected('"Action ="');
  if (parseField(cursor) !== 'Action') {
    throw mistake(first, `expected "Action =" before "${first.text} ="`);
  }
  const { name, args: parameters } = parseAtom(cursor, 'the name of an action');
  let conditions: Expression[] = [];
  let effects: ActionDeclaration['effects'] = [];
  let weight = 1;
  const seen = new Set<Field>();
  while (!cursor.accept('<ACT_END>')) {
    const label = cursor.peek();
    const field = cursor.atSectionEnd() ? undefined : parseField(cursor);
    if (field === undefined || field === 'Action') {
      throw mistake(name, `the action "${name.text}" never ends; add <ACT_END> after its effect`);
    }
    if (seen.has(field)) throw mistake(label, `"${name.text}" has "${field} =" twice`);
    seen.add(field);
    if (field === 'Weight') weight = parseWeight(cursor);
    else if (field === 'Effect') effects = parseAssignments(cursor);
    else if (field === 'Constraints') conditions = conditions.concat(parseList(cursor));
    else if (!cursor.acceptNone() && !cursor.atFieldEnd()) conditions.push(parseCondition(cursor));
  }
  if (effects.length === 0) {
    throw mistake(name, `the action "${name.text}" sets nothing; list its facts after "Effect ="`);
  }
  return { name, parameters, condition: { kind: 'and', parts: conditions }, effects, weight };
}

function parseField(cursor: Cursor): Field {
  if (!cursor.atField()) {
    throw cursor.unexpected(
      '"Constraints =", "Precondition =", "Effect =", "Weight =" or <ACT_END>',
    );
  }
  const label = cursor.take();
  cursor.take();
  const singular = (word: string): string => word.toLowerCase().replace(/s$/, '');
  const field = FIELDS.find((known) => singular(known) === singular(label.text));
  if (field) return field;
  const hint = didYouMean(label.text, FIELDS) || `; it has ${FIELDS.slice(1).join(', ')}`;
  throw mistake(label, `an action has no "${label.text}"${hint}`);
}

function parseWeight(cursor: Cursor): number {
  const token = cursor.take();
  const weight = /^(\d+\.?\d*|\.\d+)$/.test(token.text) ? Number(token.text) : NaN;
  if (weight > 0 && weight <= LIMITS.weight && cursor.peek().text !== ',') return weight;
  throw mistake(token, `a weight is a number such as 0.2, above 0 and up to ${LIMITS.weight}`);
}
