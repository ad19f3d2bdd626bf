import type { Node } from 'jsonc-parser';
import { Random } from '../../src/random/random.ts';
import { listOf, quote } from '../../src/spec/choice.ts';
import { decodeText } from '../../src/text/decode.ts';
import { didYouMean } from '../../src/text/suggest.ts';
import { Captions, START_SYMBOL, type Rule } from './captions.ts';
import { commandsIn, withoutCommands } from './commands.ts';
import { Findings, type Place } from './findings.ts';
import { parseObject } from './json.ts';
import { MAP_SYMBOLS } from './symbols.ts';
import { HASHTAG_ADVICE, hideEscapes, MODIFIERS, readRule, reveal } from './syntax.ts';

const CONTROL = /(?![\t\n])\p{Cc}/u;
/** A tag with a space in it is the text between two # that were not meant as a pair. */
const STRAY_PAIR = /\s/;

type ReadRule = Rule & Place & { faults: string[] };
type Rules = Map<string, ReadRule[]>;

/**
 * Reads Tracery JSON. It refuses, by file and line, all that would spoil a caption, and warns of
 * what Tracery lets pass but may not have been meant.
 */
export function readCaptions(bytes: Uint8Array, file: string): Captions {
  const source = decodeText(bytes, file);
  const findings = new Findings(source, file);
  const rules = readRules(parseObject(source, findings), findings);
  const [origin] = rules.get(START_SYMBOL) ?? [];
  if (!origin) {
    const near = [...rules.keys()].find((symbol) => didYouMean(symbol, [START_SYMBOL]));
    const rename = near ? `; is ${quote(near)} meant to be it?` : '';
    findings.fault(
      { offset: 0 },
      `there is no "${START_SYMBOL}", the symbol a caption starts from${rename}`,
    );
  }
  const used = origin ? reachedFrom(START_SYMBOL, rules) : new Set(rules.keys());
  checkRules(rules, used, findings);
  checkRecursion(rules, used, findings);
  findings.throwIfFaulty();

  const captions = new Captions(rules, findings.warnings());
  const sample = new Map(MAP_SYMBOLS.map((symbol) => [symbol, [symbol]]));
  if (captions.expand(sample, new Random('check'))) return captions;
  findings.fault(
    origin,
    `"${START_SYMBOL}" gives no caption: it has no words, grows without end, or uses a symbol before setting it`,
  );
  throw findings.error();
}

function readRules(root: Node, findings: Findings): Rules {
  const rules: Rules = new Map();
  for (const [key, value] of root.children?.map(({ children = [] }) => children) ?? []) {
    const symbol = (key.value as string).normalize('NFC');
    if (rules.has(symbol)) {
      findings.warn(key, `${quote(symbol)} is defined twice, and only the last is used`);
    }
    const nodes = value.type === 'array' ? (value.children ?? []) : [value];
    const read = nodes.map((node) => ruleOf(symbol, node));
    if (read.length === 0) {
      findings.warn(value, `${quote(symbol)} has no rules, so it gives nothing`);
      read.push({ text: '', offset: value.offset, faults: [], ...readRule('') });
    }
    rules.set(symbol, read);
  }
  return rules;
}

function ruleOf(symbol: string, { type, value, offset }: Node): ReadRule {
  const given = type === 'string' ? (value as string) : '';
  const whole = hideEscapes(given.normalize('NFC').replace(/\r\n?/g, '\n'));
  const text = withoutCommands(whole, { isPart: true });
  const reading = readRule(text);
  const faults: string[] = [];
  if (type !== 'string') faults.push(`a rule of ${quote(symbol)} must be text in quotes`);
  if (CONTROL.test(text)) {
    faults.push('this text holds a control character, such as \\b or \\u0000');
  }
  for (const name of commandsIn(whole)) {
    reading.warnings.push(`the {${name}} command of other bot hosts does nothing, and is left out`);
  }
  return { text, offset, faults, ...reading };
}

function reachedFrom(start: string, rules: Rules): Set<string> {
  const reached = new Set([start]);
  for (const symbol of reached) {
    for (const { uses } of rules.get(symbol) ?? []) uses.forEach((used) => reached.add(used));
  }
  return reached;
}

/** A fault in a symbol that no caption uses, such as an author's note, is only warned of. */
function checkRules(rules: Rules, used: Set<string>, findings: Findings): void {
  const set = [...rules.values()].flat().flatMap(({ sets }) => sets);
  const known = new Set([...MAP_SYMBOLS, ...rules.keys(), ...set]);
  const modifiers = Object.keys(MODIFIERS);
  const unknownIn = ({ uses }: Rule): string[] => uses.filter((name) => !known.has(name));
  const strayIn = (rule: Rule): string | undefined =>
    [...unknownIn(rule), ...rule.modifiers].find((name) => STRAY_PAIR.test(name));

  for (const [symbol, list] of rules) {
    const fault = (used.has(symbol) ? findings.fault : findings.warn).bind(findings);
    const hasValidRule = list.some((rule) => strayIn(rule) === undefined);
    for (const rule of list) {
      const stray = strayIn(rule);
      if (stray !== undefined) {
        const mistake = `${quote(reveal(stray))} stands between two #, and is no symbol`;
        if (hasValidRule)
          findings.warn(rule, `${mistake}, so this rule is left out; ${HASHTAG_ADVICE}`);
        else fault(rule, `${mistake}; ${HASHTAG_ADVICE}`);
        continue;
      }
      for (const words of rule.warnings) findings.warn(rule, reveal(words));
      for (const words of rule.faults) fault(rule, reveal(words));
      for (const name of unknownIn(rule)) {
        const otherwise = "; define it, or see docs/posting.md for the map's own";
        fault(
          rule,
          () => `unknown symbol ${quote(reveal(name))}${didYouMean(name, known) || otherwise}`,
        );
      }
      for (const name of rule.modifiers.filter((given) => !modifiers.includes(given))) {
        const advice = didYouMean(name, modifiers) || `; choose ${listOf(modifiers)}`;
        fault(rule, `unknown modifier ${quote(reveal(name))}${advice}`);
      }
    }
  }
}

function checkRecursion(rules: Rules, used: Set<string>, findings: Findings): void {
  // Every symbol without rules is taken to end, as an unknown one has been named already.
  const ending = new Captions(rules).usableWith([...used]);
  const isEndless = (symbol: string): boolean => rules.has(symbol) && !ending.has(symbol);
  const seen = new Set<string>();
  for (const first of [...used].filter(isEndless)) {
    // Every rule of an endless symbol uses another, so following them leads into a loop.
    const path: string[] = [];
    let symbol = first;
    while (!seen.has(symbol)) {
      seen.add(symbol);
      path.push(symbol);
      symbol = rules.get(symbol)?.[0].uses.find(isEndless) ?? symbol;
    }
    const [rule] = rules.get(symbol) ?? [];
    if (!path.includes(symbol)) continue;
    const loop = [...path.slice(path.indexOf(symbol)), symbol].join(' → ');
    findings.fault(rule, `endless recursion (${loop}); give ${quote(symbol)} a rule that ends`);
  }
}
