// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the package has no types
/// <reference path="../../src/words/tracery.d.ts" />
import library from 'tracery-grammar';
import { capitalise, capitaliseAll, plural, withArticle } from '../../src/words/english.ts';

interface Section {
  /** Plain text, a #tag#, or an [action]. */
  type: 0 | 1 | 2;
  raw: string;
}

type Modifier = (text: string, parameters: string[]) => string;

/** The parts of Tracery that checking and bounding a stranger's rules takes. */
export const tracery = library as unknown as {
  parse(rule: string): Section[] & { errors: string[] };
  parseTag(tag: string): { symbol?: string; modifiers: string[]; preactions: Section[] };
  baseEngModifiers: Record<string, Modifier>;
  setRng(next: () => number): void;
  createGrammar(rules: Record<string, string[]>): {
    addModifiers(modifiers: Record<string, Modifier>): void;
    selectRule(symbol: string, ...rest: unknown[]): string;
    flatten(rule: string): string;
  };
};

export const MODIFIERS: Record<string, Modifier> = {
  a: withArticle,
  s: plural,
  firstS: (text) => text.replace(/^\S+/, plural),
  ed: tracery.baseEngModifiers.ed,
  capitalize: capitalise,
  capitalizeAll: capitaliseAll,
  replace: (text, [from = '', to = '']) => text.split(from).join(to),
};

// Tracery loses its escapes when it stores a text and reads it again. So a character that is meant
// literally goes through it as one of the code points that Unicode keeps for a program's own use.
const SPECIALS = '\\#[]:,.';
const FIRST_STAND_IN = 0xfdd0;

function hide(character: string): string {
  const index = SPECIALS.indexOf(character);
  return index < 0 ? character : String.fromCharCode(FIRST_STAND_IN + index);
}

export function hideEscapes(rule: string): string {
  return rule.replace(/\\(.?)/gs, (_, character: string) => hide(character || '\\'));
}

export function hideSyntax(text: string): string {
  return text.replace(/[\\#[\]]/g, hide);
}

export function reveal(text: string): string {
  return text.replace(
    /[\uFDD0-\uFDD6]/g,
    (found) => SPECIALS[found.charCodeAt(0) - FIRST_STAND_IN],
  );
}

/** What one rule refers to. */
export interface Reading {
  uses: string[];
  sets: string[];
  modifiers: string[];
  mistake?: string;
}

export const HASHTAG_ADVICE = 'to write a hashtag, put \\\\ before its #';

export function readRule(
  rule: string,
  into: Reading = { uses: [], sets: [], modifiers: [] },
): Reading {
  const sections = tracery.parse(rule);
  const [error] = sections.errors;
  if (error?.includes('tag')) into.mistake ??= `a # has no partner or no name; ${HASHTAG_ADVICE}`;
  else if (error)
    into.mistake ??= 'a [ or ] has no partner or no content; to write one, put \\\\ before it';
  for (const { type, raw } of sections) {
    if (type === 1) readTag(raw, into);
    if (type === 2) readAction(raw, into);
  }
  return into;
}

function readTag(tag: string, into: Reading): void {
  try {
    const { symbol, modifiers, preactions } = tracery.parseTag(tag);
    if (symbol === undefined) into.mistake ??= `#${tag}# names no symbol`;
    else into.uses.push(symbol);
    into.modifiers.push(...modifiers.map((modifier) => modifier.replace(/\(.+\)$/, '')));
    for (const { raw } of preactions) readAction(raw, into);
  } catch {
    into.mistake ??= `#${tag}# names more than one symbol`;
  }
}

function readAction(action: string, into: Reading): void {
  const [target, rules, ...more] = action.split(':');
  if (rules === undefined && !target.includes('#')) {
    into.mistake ??= `[${action}] would print nothing; to write a bracket, put \\\\ before it`;
  }
  if (more.length > 0) into.mistake ??= `[${action}] has a second colon; put \\\\ before it`;
  if (rules !== undefined && rules !== 'POP') into.sets.push(target);
  for (const rule of rules?.split(',') ?? [target]) readRule(rule, into);
}
