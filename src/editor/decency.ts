import { englishDataset, englishRecommendedTransformers, RegExpMatcher } from 'obscenity';

/** The fields that hold words, wherever in a map they are. */
const WORDED = new Set(['seed', 'title', 'caption', 'alt', 'travelogue', 'name', 'note', 'text']);

const matcher = new RegExpMatcher({ ...englishDataset.build(), ...englishRecommendedTransformers });

/** The first word in a map that obscenity's list takes for an obscenity or a slur, if any. */
export function indecencyIn(map: object): string | undefined {
  // The list expects people to hide words behind signs, and would read "(Umbala" with a C.
  const text = [...new Set(wordsIn(map))]
    .join('. ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L} ]+/gu, '. ');
  const [match] = matcher.getAllMatches(text, true);
  if (!match) return undefined;
  const before = /\p{L}*$/u.exec(text.slice(0, match.startIndex))?.[0] ?? '';
  const after = /^\p{L}*/u.exec(text.slice(match.endIndex + 1))?.[0] ?? '';
  return before + text.slice(match.startIndex, match.endIndex + 1) + after;
}

function wordsIn(value: unknown, found: string[] = []): string[] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return found;
  if (Array.isArray(value)) for (const item of value) wordsIn(item, found);
  else {
    for (const [field, held] of Object.entries(value)) {
      if (typeof held !== 'string') wordsIn(held, found);
      else if (WORDED.has(field)) found.push(held);
    }
  }
  return found;
}
