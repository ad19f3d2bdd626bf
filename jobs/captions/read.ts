import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { InputError } from '../../src/errors.ts';
import { Random } from '../../src/random/random.ts';
import { listOf, quote } from '../../src/spec/choice.ts';
import { decodeText } from '../../src/text/decode.ts';
import { didYouMean } from '../../src/text/suggest.ts';
import { Captions, START_SYMBOL, type Rule } from './captions.ts';
import { MAP_SYMBOLS } from './symbols.ts';
import { HASHTAG_ADVICE, hideEscapes, MODIFIERS, readRule } from './syntax.ts';

const JSON_MISTAKES: Record<string, string> = {
  CommaExpected: 'a comma is missing before this',
  ColonExpected: 'a colon is missing before this',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'expected a name in double quotes',
  EndOfFileExpected: 'there is more after the closing }',
  UnexpectedEndOfString: 'this text has no closing " on its line; write a line break as \\n',
  InvalidEscapeCharacter: 'a backslash must be doubled, as in \\\\#hashtag',
  InvalidCharacter: 'this text holds a tab or another control character; write a tab as \\t',
  InvalidSymbol: 'names and texts go in straight double quotes (")',
};

const CONTROL = /(?![\t\n])\p{Cc}/u;

type Refuse = (where: { offset: number }, mistake: string) => never;
type PlacedRule = Rule & { offset: number };

/** Reads Tracery JSON, and refuses, by file and line, whatever could not make a caption. */
export function readCaptions(bytes: Uint8Array, file: string): Captions {
  const source = decodeText(bytes, file);
  const refuse: Refuse = ({ offset }, mistake) => {
    const lines = source.slice(0, offset).split('\n');
    const place = `${lines.length}:${lines[lines.length - 1].length + 1}`;
    throw new InputError(`${file}:${place}: ${mistake}${mistake.endsWith('?') ? '' : '.'}`);
  };

  const rules = readRules(parseJson(source, refuse), refuse);
  const [origin] = rules.get(START_SYMBOL) ?? [];
  if (!origin) {
    const [near] = [...rules].filter(([symbol]) => didYouMean(symbol, [START_SYMBOL]));
    const rename = near ? `; is ${quote(near[0])} meant to be it?` : '';
    refuse(
      { offset: 0 },
      `there is no "${START_SYMBOL}", the symbol a caption starts from${rename}`,
    );
  }
  checkNames(rules, refuse);

  const captions = new Captions(rules);
  checkRecursion(rules, captions.usableWith(MAP_SYMBOLS), refuse);
  const sample = new Map(MAP_SYMBOLS.map((symbol) => [symbol, [symbol]]));
  if (!captions.expand(sample, new Random('check'))) {
    refuse(
      origin,
      `"${START_SYMBOL}" gives no caption: it is empty, grows without end, or uses a symbol before setting it`,
    );
  }
  return captions;
}

/** Comments and trailing commas are let through, as they can mean only one thing. */
function parseJson(source: string, refuse: Refuse): Node {
  // Text pasted from a web page is often indented with no-break spaces.
  const spaced = source.replace(/"(?:[^"\\\n]|\\.)*"|[^\S\n]/g, (found) =>
    found.length > 1 ? found : ' ',
  );
  const fence = /^\s*```/m.exec(source);
  if (fence)
    refuse({ offset: fence.index }, 'this is not valid JSON: remove the ``` lines around it');
  const errors: ParseError[] = [];
  const root = parseTree(spaced, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const mistake = JSON_MISTAKES[printParseErrorCode(errors[0].error)];
    refuse(errors[0], `this is not valid JSON${mistake ? `: ${mistake}` : ''}`);
  }
  if (root?.type === 'object') return root;
  return refuse(root ?? { offset: 0 }, `expected an object such as { "origin": ["#title#"] }`);
}

function readRules(root: Node, refuse: Refuse): Map<string, PlacedRule[]> {
  const rules = new Map<string, PlacedRule[]>();
  for (const [key, value] of root.children?.map(({ children = [] }) => children) ?? []) {
    const symbol = (key.value as string).normalize('NFC');
    if (rules.has(symbol)) refuse(key, `${quote(symbol)} is defined twice`);
    const texts = value.type === 'array' ? (value.children ?? []) : [value];
    if (texts.length === 0) refuse(value, `${quote(symbol)} has no rules`);
    const read = (node: Node): PlacedRule => {
      if (node.type !== 'string') refuse(node, `a rule of ${quote(symbol)} must be text in quotes`);
      const text = hideEscapes((node.value as string).normalize('NFC').replace(/\r\n?/g, '\n'));
      if (CONTROL.test(text))
        refuse(node, 'this text holds a control character, such as \\b or \\u0000');
      return { text, offset: node.offset, ...readRule(text) };
    };
    rules.set(symbol, texts.map(read));
  }
  return rules;
}

function checkNames(rules: Map<string, PlacedRule[]>, refuse: Refuse): void {
  const all = [...rules.values()].flat();
  const known = new Set([...MAP_SYMBOLS, ...rules.keys(), ...all.flatMap(({ sets }) => sets)]);
  const modifiers = Object.keys(MODIFIERS);
  for (const rule of all) {
    if (rule.mistake) refuse(rule, rule.mistake);
    for (const symbol of rule.uses.filter((name) => !known.has(name))) {
      const advice = /\S\s/.test(symbol)
        ? `; ${HASHTAG_ADVICE}`
        : didYouMean(symbol, known) || "; define it, or see docs/posting.md for the map's own";
      refuse(rule, `unknown symbol ${quote(symbol)}${advice}`);
    }
    for (const modifier of rule.modifiers.filter((name) => !modifiers.includes(name))) {
      const advice = didYouMean(modifier, modifiers) || `; choose ${listOf(modifiers)}`;
      refuse(rule, `unknown modifier ${quote(modifier)}${advice}`);
    }
  }
}

function checkRecursion(
  rules: Map<string, PlacedRule[]>,
  usable: Map<string, Rule[]>,
  refuse: Refuse,
): void {
  const isEndless = (symbol: string): boolean => rules.has(symbol) && !usable.has(symbol);
  // Every rule of an endless symbol uses another, so following them leads into a loop.
  const path: string[] = [];
  for (let symbol = [...rules.keys()].find(isEndless); symbol !== undefined;) {
    const [rule] = rules.get(symbol) ?? [];
    if (path.includes(symbol)) {
      const loop = [...path.slice(path.indexOf(symbol)), symbol].join(' → ');
      refuse(rule, `endless recursion (${loop}); give ${quote(symbol)} a rule that ends`);
    }
    path.push(symbol);
    symbol = rule.uses.find(isEndless);
  }
}
