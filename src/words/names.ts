import { capitalise } from './english.ts';
import type { Writer } from './grammar.ts';

const SMALL_WORDS = new Set('the of and to a an in on at for is it no not'.split(' '));

/** The words of a text that a reader would notice twice, without their endings. */
export function keywordsOf(text: string): string[] {
  return (text.toLowerCase().match(/[a-zà-ÿ]{2,}/g) ?? [])
    .filter((word) => !SMALL_WORDS.has(word))
    .map((word) => word.replace(/s$/, ''));
}

export function shareAKeyword(first: string, second: string): boolean {
  const keywords = keywordsOf(first);
  return keywordsOf(second).some((keyword) => keywords.includes(keyword));
}

/** The names on one map, no two of which share a word. */
export class Gazetteer {
  readonly #taken = new Set<string>();

  /** Draws on the writer's `name` rules. If none will do, `word` alone is the name. */
  name(writer: Writer, word: string, suits: (name: string) => boolean): string {
    const isFresh = (draft: string): boolean =>
      keywordsOf(draft).every((keyword) => !this.#taken.has(keyword));
    const name = capitalise(
      writer.write('name', (draft) => suits(draft) && isFresh(draft)) ?? word,
    );
    for (const keyword of keywordsOf(name)) this.#taken.add(keyword);
    return name;
  }
}
