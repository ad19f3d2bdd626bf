// Tracery's English modifiers, for an operator's words. They stand apart from src/words/english.ts,
// whose results are part of released maps and so cannot be improved.
import { DOUBLING, PAST_TENSES, PLURALS } from './irregular.ts';

const SILENT_H = /^(hour|heir|honest|honou?r)/;
const VOWEL_SAID_AS_CONSONANT =
  /^(eu|ewe|on(c?e|e(self|ness|time))\b|ouija|u\b|ubi|uk[eru]|unani|uni(?!m|n|dent|deal|ron|ssu)|ur[aeio]|us[aeiu]|ut[aeio]|uvu)/;
/** The letters whose names begin with a vowel, as in "an NPC" and "an x-ray". */
const SPELT_WITH_A_VOWEL = /^[aefhilmnorsx]/i;
const SPELT_OUT = /^(?:[a-zA-Z]|[B-DF-HJ-NP-TV-XZ]{2,}|U[BCFKS][A-Z]?|FBI)(?![\p{L}'’])/u;
const NUMBER_SAID_WITH_A_VOWEL = /^(8|1[18](\d\d\d)*(?!\d))/;

const VES = /(kni|wi)fe$|(cal|dwar|el|hal|hoo|lea|loa|scar|shea|thie|whar|wol)f$/;
const NOT_A_MAN = /(^|[^a-z])(.*human|caiman|german|ottoman|roman|shaman|talisman)$/;
const HARD_CH = /(stomach|[no]arch|triarch|epoch|loch|tech)$/;
/** In "bag of gold" and "man-at-arms", the noun comes before this. */
const AFTER_THE_NOUN = / (?:of|in|from|with) |-(?:of|in|at)-/;

const PREFIX = /^(?:fore|mis|out|over|re|under|un|up|with)(?=.{2})/;
/** This only looks like a prefix and an irregular verb. */
const REGULAR = /^relay$/;
const SHORT_SYLLABLE = /^(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxyh]$/;
const ADVERB = /^(?!(?:ap|com|im|multi|re|sup)ply$|[bdrst][au]lly$)\p{L}{3,}ly$/iu;

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const OPENING = String.raw`[\p{Ps}\p{Pi}"'¿¡*_]*`;
const FIRST_LETTER = new RegExp(String.raw`(?<=^\s*${OPENING})\p{Ll}`, 'u');
const FIRST_LETTERS = new RegExp(String.raw`(?<=(?:^|[\s—])${OPENING})\p{Ll}`, 'gu');

export function capitalise(text: string): string {
  return text.replace(FIRST_LETTER, (letter) => letter.toUpperCase());
}

export function capitaliseAll(text: string): string {
  return text.replace(FIRST_LETTERS, (letter) => letter.toUpperCase());
}

/** By sound: "an honest", "a unicorn", "an 8th". */
export function withArticle(phrase: string): string {
  const start = phrase.normalize('NFD').replace(/^[^\p{L}\p{N}]+|\p{M}|(?<=\d),/gu, '');
  return `${beginsWithVowel(start) ? 'an' : 'a'} ${phrase}`;
}

function beginsWithVowel(text: string): boolean {
  if (/^\d/.test(text)) return NUMBER_SAID_WITH_A_VOWEL.test(text);
  if (SPELT_OUT.test(text)) return SPELT_WITH_A_VOWEL.test(text);
  const lower = text.toLowerCase();
  return SILENT_H.test(lower) || (/^[aeiouæœ]/.test(lower) && !VOWEL_SAID_AS_CONSONANT.test(lower));
}

export function plural(phrase: string): string {
  const end = AFTER_THE_NOUN.exec(phrase)?.index ?? phrase.length;
  return inflect(phrase, [...phrase.slice(0, end).matchAll(WORD)].at(-1), pluralOf);
}

export function pluralFirst(phrase: string): string {
  return phrase.replace(/\S+/, plural);
}

export function past(phrase: string): string {
  return inflect(phrase, verbIn(phrase), pastOf);
}

export function participle(phrase: string): string {
  return inflect(phrase, verbIn(phrase), participleOf);
}

function pluralOf(noun: string): string {
  const irregular = PLURALS.get(noun);
  if (irregular) return irregular;
  if (/(fish|folk)$/.test(noun)) return noun;
  if (noun.endsWith('child')) return `${noun}ren`;
  if (noun.endsWith('man') && !NOT_A_MAN.test(noun)) return noun.replace(/an$/, 'en');
  if (VES.test(noun)) return noun.replace(/fe?$/, 'ves');
  if (/(s|x|z|ch|sh)$/.test(noun) && !HARD_CH.test(noun)) return `${noun}es`;
  return /([^aeiou]|qu)y$/.test(noun) ? noun.replace(/y$/, 'ies') : `${noun}s`;
}

function pastOf(verb: string): string {
  const stem = PAST_TENSES.has(verb) || REGULAR.test(verb) ? verb : verb.replace(PREFIX, '');
  const irregular = PAST_TENSES.get(stem);
  if (irregular) return verb.slice(0, -stem.length) + irregular;
  if (verb.endsWith('e')) return `${verb}d`;
  return /[^aeiou]y$/.test(verb) ? verb.replace(/y$/, 'ied') : `${beforeVowel(verb)}ed`;
}

function participleOf(verb: string): string {
  if (verb.endsWith('ie')) return verb.replace(/ie$/, 'ying');
  const keepsE = /^(be|singe)$|[eoy]e$/.test(verb);
  return `${verb.endsWith('e') && !keepsE ? verb.slice(0, -1) : beforeVowel(verb)}ing`;
}

/** A verb as it is spelt before -ed or -ing: "stopp", "panick". */
function beforeVowel(verb: string): string {
  if (/[aeiou].*ic$/.test(verb)) return `${verb}k`;
  const stem = verb.replace(/^(?:out|over|un|up|re(?=map|run|set))/, '');
  const doubles = DOUBLING.has(verb) || SHORT_SYLLABLE.test(verb) || SHORT_SYLLABLE.test(stem);
  return doubles ? verb + verb.at(-1) : verb;
}

/** The first word that is no adverb, or the last part of that: "plug" in "quietly plug in". */
function verbIn(phrase: string): RegExpExecArray | undefined {
  const words = [...phrase.matchAll(WORD)];
  const endsWord = ({ 0: word, index }: RegExpExecArray): boolean =>
    phrase[index + word.length] !== '-';
  return words.find((word) => endsWord(word) && !ADVERB.test(word[0])) ?? words.at(-1);
}

/** Changes one word of a phrase, and keeps its capitals. */
function inflect(
  phrase: string,
  found: RegExpExecArray | undefined,
  change: (word: string) => string,
): string {
  if (!found) return phrase;
  const { 0: word, index } = found;
  const lower = word.toLowerCase();
  const changed = change(lower);
  let shared = 0;
  while (shared < lower.length && lower[shared] === changed[shared]) shared++;
  let cased = word.slice(0, shared) + changed.slice(shared);
  if (/^\p{Lu}{2,}$/u.test(word) && !SPELT_OUT.test(word)) cased = cased.toUpperCase();
  else if (word[0] !== lower[0]) cased = capitalise(cased);
  return phrase.slice(0, index) + cased + phrase.slice(index + word.length);
}
