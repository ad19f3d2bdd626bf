import type { Rules } from './grammar.ts';

/** Splits a block of text into phrases, at line ends and at ` / `. */
export function phrases(block: string): string[] {
  return block.trim().split(/\s*\n\s*| \/ /);
}

/** Grammar rules from a block of phrases for each symbol. */
export function phrasebook(blocks: Readonly<Record<string, string>>): Rules {
  return Object.fromEntries(Object.entries(blocks).map(([key, block]) => [key, phrases(block)]));
}

/** Rules for each paragraph, whose phrases are those of these symbols in turn. */
export function paragraphs(text: string, symbols: readonly string[]): Rules[] {
  const all = text
    .trim()
    .split(/\n\s*\n/)
    .map(phrases);
  return all.map((lines) => Object.fromEntries(symbols.map((name, line) => [name, [lines[line]]])));
}

/** Rules with more phrases for some of their symbols. */
export function merged(first: Rules, more: Rules): Rules {
  return {
    ...first,
    ...Object.fromEntries(
      Object.entries(more).map(([symbol, rules]) => [symbol, [...first[symbol], ...rules]]),
    ),
  };
}
