import type { Random } from '../../random/random.ts';
import { capitalise } from '../english.ts';
import { isDecent } from './decency.ts';

const EDGE = '|';
/** Shorter words are too often English ones. */
const SHORTEST = 5;
const LONGEST = 10;
const FEWEST_CLUSTERS = 4;
const MAX_DRAFTS = 200;
/** Runs of vowels or of consonants, each with the edge of the word if it touches one. */
const CLUSTERS = /\|?(?:[aeiouyà-ÿ]+|[^aeiouyà-ÿ|]+)\|?/g;
const STUTTER = /(..+)\1|(.).*\2.*\2.*\2/;

/** A Markov chain over letters, two deep. After Tim Stoddard, "Caverns, Gems and Plenty of Text". */
export class Chain {
  readonly #words: readonly string[];
  readonly #followers = new Map<string, string[]>();
  readonly #clusters = new Set<string>();

  constructor(words: readonly string[]) {
    this.#words = words;
    for (const word of words) {
      const padded = EDGE + EDGE + word + EDGE;
      for (let index = 2; index < padded.length; index++) {
        const context = padded.slice(index - 2, index);
        this.#followers.set(context, [...(this.#followers.get(context) ?? []), padded[index]]);
      }
      for (const cluster of clustersOf(word)) this.#clusters.add(cluster);
    }
  }

  /** A capitalised word. If `accept` turns down every draft, one from the list stands in. */
  coin(random: Random, accept: (word: string) => boolean = () => true): string {
    for (let drafts = 0; drafts < MAX_DRAFTS; drafts++) {
      const word = this.#walk(random);
      if (this.#isSayable(word) && isDecent(word) && accept(word)) return capitalise(word);
    }
    const spare = random.shuffled(this.#words).filter(isDecent);
    return capitalise(spare.find(accept) ?? spare[0]);
  }

  #walk(random: Random): string {
    let padded = EDGE + EDGE;
    do padded += random.pick(this.#followers.get(padded.slice(-2)) ?? [EDGE]);
    while (!padded.endsWith(EDGE) && padded.length <= LONGEST + 2);
    return padded.replaceAll(EDGE, '');
  }

  /** Two letters of memory can pile up consonants, so only clusters heard in the list may stand. */
  #isSayable(word: string): boolean {
    if (word.length < SHORTEST || word.length > LONGEST || STUTTER.test(word)) return false;
    const clusters = clustersOf(word);
    return (
      clusters.length >= FEWEST_CLUSTERS && clusters.every((cluster) => this.#clusters.has(cluster))
    );
  }
}

function clustersOf(word: string): string[] {
  return (EDGE + word + EDGE).match(CLUSTERS) ?? [];
}
