import { capitalise } from './english.ts';
import type { Writer } from './grammar.ts';

const SMALL_WORDS = new Set('the of and to an in on at for is it no not'.split(' '));

/** The words of a text that a reader would notice twice, without their endings. */
function keywordsOf(text: string): string[] {
  return (text.toLowerCase().match(/[a-zà-ÿ]{2,}/g) ?? [])
    .filter((word) => !SMALL_WORDS.has(word))
    .map((word) => word.replace(/s$/, ''));
}

/** Whether a sentence says again, beside a name, a word of that name: "the stones at the Aln Stones". */
export function echoes(sentence: string, name: string): boolean {
  return shareAKeyword(sentence.replace(name.replace(/^The /, ''), ''), name);
}

export function shareAKeyword(first: string, second: string): boolean {
  const keywords = keywordsOf(first);
  return keywordsOf(second).some((keyword) => keywords.includes(keyword));
}

/** The names on one map, no two of which share a word. */
export class UniqueNames {
  readonly #taken = new Set<string>();

  /** Draws on the writer's `name` rules. If none will do, `word` alone is the name. */
  name(writer: Writer, word: string, suits: (name: string) => boolean): string {
    const isFresh = (draft: string): boolean =>
      keywordsOf(draft).every((keyword) => !this.#taken.has(keyword));
    return this.enter(writer.write('name', (draft) => suits(draft) && isFresh(draft)) ?? word);
  }

  /** Records a name that was settled elsewhere. */
  enter(name: string): string {
    for (const keyword of keywordsOf(name)) this.#taken.add(keyword);
    return capitalise(name);
  }
}
