import { InputError } from '../errors.ts';
import { quote } from './choice.ts';

/** In Unicode code points, which every engine counts alike. */
export const LONGEST_SEED = 64;

const SEPARATORS = /[\s\p{Cc}!-/:-@[-`{-~]+/gu;
const HALF_A_CHARACTER = /\p{Surrogate}/u;

/** The one spelling of a seed: `Misty Vale`, `misty_vale` and ` MISTY  VALE. ` all give `misty-vale`. */
export function normaliseSeed(given: unknown, fold?: (text: string) => string): string {
  if (given === undefined || given === null) {
    throw new InputError('A seed is needed: any word or phrase, such as "misty vale".');
  }
  if (typeof given !== 'string' && typeof given !== 'bigint' && !Number.isFinite(given)) {
    throw new InputError(`A seed is text or a number, not ${quote(given)}.`);
  }
  const seed = (fold ? fold(String(given)) : String(given))
    .normalize('NFC')
    // Before lower-casing, because the form of a Greek sigma depends on what follows it.
    .replace(SEPARATORS, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase()
    // Some letters combine with an accent only in lower case.
    .normalize('NFC');

  if (seed === '') {
    throw new InputError('The seed is empty: it needs a letter, a digit or an emoji.');
  }
  if (HALF_A_CHARACTER.test(seed)) {
    throw new InputError('The seed holds half a character, as when an emoji is cut in two.');
  }
  const { length } = [...seed];
  if (length > LONGEST_SEED) {
    throw new InputError(`The seed has ${length} characters, and ${LONGEST_SEED} is the most.`);
  }
  // Folding can bring out more to fold, as ŉ does an apostrophe.
  return fold && seed !== given ? normaliseSeed(seed, fold) : seed;
}

/** An emoji that is several characters joined, or a flag spelt in tags; or else a character that takes no room. */
const JOINED_OR_INVISIBLE =
  /(\p{Extended_Pictographic}\p{Emoji_Modifier}?\u200d(?=\p{Extended_Pictographic})|\u{1f3f4}[\u{e0020}-\u{e007f}]+)|\p{Default_Ignorable_Code_Point}/gu;

/**
 * Removes the differences that come of the keyboard and not the typist: curly quotes, long dashes,
 * full-width letters, an emoji's variation selector and characters that take no room.
 */
export function foldTypography(typed: string): string {
  return typed
    .replace(/[´ʹ-ʿ−]/g, ' ')
    .normalize('NFKC')
    .replace(/\p{Variation_Selector}/gu, '')
    .replace(JOINED_OR_INVISIBLE, '$1')
    .replace(/\p{P}/gu, ' ');
}
