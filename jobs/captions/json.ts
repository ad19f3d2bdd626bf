import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { Findings } from './findings.ts';

/** What follows one of these is still read rightly, so its mistakes are real ones. */
const SLIPS: Record<string, string> = {
  CommaExpected: 'a comma is missing before this',
  InvalidEscapeCharacter: 'a backslash must be doubled, as in \\\\#hashtag',
  InvalidCharacter: 'this text holds a tab or another control character; write a tab as \\t',
};
const MISTAKES: Record<string, string> = {
  ...SLIPS,
  ColonExpected: 'a colon is missing before this',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'expected a name in double quotes',
  EndOfFileExpected: 'there is more after the closing }',
  UnexpectedEndOfString: 'this text has no closing " on its line; write a line break as \\n',
  InvalidSymbol: 'names and texts go in straight double quotes (")',
};
/** A program's way to name its rules: `const grammar = {`, `export default {`, `createGrammar({`. */
const WRAPPER = /^\s*[\w$][^]*?(?:=|\bdefault|Grammar\()\s*(?=\{)/;

/** The object in a file. Comments, trailing commas and a wrapper can each mean only one thing. */
export function parseObject(source: string, findings: Findings): Node {
  const fence = /^[ \t]*```/m.exec(source);
  if (fence) {
    findings.fault(
      { offset: fence.index },
      'this is not valid JSON: remove the ``` lines around it',
    );
    throw findings.error();
  }
  // Text pasted from a web page is often indented with no-break spaces.
  const spaced = source.replace(/"(?:[^"\\\n]|\\.)*"|[^\S\n]/g, (found) =>
    found.length > 1 ? found : ' ',
  );
  const start = WRAPPER.exec(blankComments(spaced))?.[0].length ?? 0;
  const errors: ParseError[] = [];
  const root = parseTree(' '.repeat(start) + spaced.slice(start), errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });

  const end = root ? root.offset + root.length : 0;
  const rest = blankComments(spaced.slice(end));
  const isClosed = spaced[end - 1] === '}';
  const skipsRest = isClosed && (start > 0 || /^[\s;]*$/.test(rest));
  for (const error of errors.filter(({ offset }) => !skipsRest || offset < end)) {
    const code = printParseErrorCode(error.error);
    findings.fault(error, `this is not valid JSON${MISTAKES[code] ? `: ${MISTAKES[code]}` : ''}`);
    if (!SLIPS[code]) break;
  }
  findings.throwIfFaulty();
  if (/[^\s);]/.test(rest)) findings.warn({ offset: end }, 'what follows the rules is ignored');
  if (root?.type === 'object') return root;
  findings.fault(root ?? { offset: 0 }, 'expected an object such as { "origin": ["#title#"] }');
  throw findings.error();
}

/** Keeps every offset as it is. */
function blankComments(text: string): string {
  return text.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, (found) =>
    found.startsWith('"') ? found : ' '.repeat(found.length),
  );
}
