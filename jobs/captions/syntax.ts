// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the package has no types
/// <reference path="../../src/words/tracery.d.ts" />
import library from 'tracery-grammar';
import * as english from './english.ts';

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
  setRng(next: () => number): void;
  createGrammar(rules: Record<string, string[]>): {
    addModifiers(modifiers: Record<string, Modifier>): void;
    selectRule(symbol: string | undefined, ...rest: unknown[]): string;
    flatten(rule: string): string;
  };
};

export const MODIFIERS: Record<string, Modifier> = {
  a: english.withArticle,
  s: english.plural,
  firstS: english.pluralFirst,
  ed: english.past,
  ing: english.participle,
  capitalize: english.capitalise,
  capitalizeAll: english.capitaliseAll,
  uppercase: (text) => text.toUpperCase(),
  lowercase: (text) => text.toLowerCase(),
  replace: (text, [from = '', to = '']) => text.split(from).join(to),
};

// Tracery loses its escapes when it stores a text and reads it again. So a character that is meant
// literally goes through it as one of the code points that Unicode keeps for a program's own use.
const SPECIALS = '\\#[]:,.{}';
const FIRST_STAND_IN = 0xfdd0;

function hide(character: string): string {
  const index = SPECIALS.indexOf(character);
  return index < 0 ? character : String.fromCharCode(FIRST_STAND_IN + index);
}

export function hideEscapes(rule: string): string {
  return rule.replace(/\\(.?)/gs, (_, character: string) => hide(character || '\\'));
}

export function hideSyntax(text: string): string {
  return text.replace(/[\\#[\]{}]/g, hide);
}

export function reveal(text: string): string {
  return text.replace(
    /[\uFDD0-\uFDD8]/g,
    (found) => SPECIALS[found.charCodeAt(0) - FIRST_STAND_IN],
  );
}

/** What one rule refers to. */
export interface Reading {
  uses: string[];
  sets: string[];
  modifiers: string[];
  /** What Tracery lets pass, though it may not have been meant. */
  warnings: string[];
}

export const HASHTAG_ADVICE = 'to write a hashtag, put \\\\ before its #';
const BRACKET_ADVICE = 'to write a bracket, put \\\\ before it';
/** By the words of Tracery's own errors. */
const SLIPS = {
  'Unclosed tag': `a # has no partner, and is left out; close the symbol or, ${HASHTAG_ADVICE}`,
  'empty tag': `## names no symbol, and is left out; ${HASHTAG_ADVICE}`,
  'empty action': `[] prints nothing; ${BRACKET_ADVICE}`,
  'Too many [': `a [ has no partner, so it is left out and no symbol after it is filled in; ${BRACKET_ADVICE}`,
  'Too many ]': `a ] has no partner, so no symbol after it is filled in; ${BRACKET_ADVICE}`,
};

export function readRule(
  rule: string,
  into: Reading = { uses: [], sets: [], modifiers: [], warnings: [] },
): Reading {
  const sections = tracery.parse(rule);
  for (const [error, warning] of Object.entries(SLIPS)) {
    if (sections.errors.some((text) => text.endsWith(error))) into.warnings.push(warning);
  }
  for (const { type, raw } of sections) {
    if (type === 1) readTag(raw, into);
    if (type === 2 && raw) readAction(raw, into);
  }
  return into;
}

function readTag(tag: string, into: Reading): void {
  try {
    const { symbol, modifiers, preactions } = tracery.parseTag(tag);
    if (symbol !== undefined) into.uses.push(symbol);
    into.modifiers.push(...modifiers.map((modifier) => modifier.replace(/\(.+\)$/, '')));
    for (const { raw } of preactions) readAction(raw, into);
  } catch {
    // Tracery throws on text at both sides of a bracket, which no symbol's name can be.
    into.uses.push(tag);
  }
}

function readAction(action: string, into: Reading): void {
  const [target, rules, ...more] = action.split(':');
  if (rules === undefined && !target.includes('#')) {
    into.warnings.push(`[${action}] prints nothing; ${BRACKET_ADVICE}`);
  }
  if (more.length > 0) {
    into.warnings.push(`[${action}] loses what follows its second colon; put \\\\ before that`);
  }
  if (rules !== undefined && rules !== 'POP') into.sets.push(target);
  for (const rule of rules?.split(',') ?? [target]) readRule(rule, into);
}
