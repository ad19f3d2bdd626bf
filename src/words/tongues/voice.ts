import type { Random } from '../../random/random.ts';
import type { Theme } from '../../themes/traits.ts';
import { Chain } from './chain.ts';
import { TONGUES, type TongueName } from './lists.ts';

/** Words that share this many first letters are too easily confused on one map. */
const CONFUSABLE_LETTERS = 3;
const chains = new Map<TongueName, Chain>();

export function chooseTongue(temperature: Theme['temperature'], random: Random): TongueName {
  const names = Object.keys(TONGUES) as TongueName[];
  return random.pick(names.filter((name) => TONGUES[name].climates.includes(temperature)));
}

/** One map's speaker of a tongue, who avoids coining two words alike. */
export class Voice {
  readonly #chain: Chain;
  readonly #random: Random;
  readonly #openings = new Set<string>();

  constructor(tongue: TongueName, random: Random) {
    this.#chain = chains.get(tongue) ?? new Chain(TONGUES[tongue].words);
    chains.set(tongue, this.#chain);
    this.#random = random;
  }

  word(longest = 10): string {
    const word = this.#chain.coin(
      this.#random,
      (draft) => draft.length <= longest && !this.#openings.has(openingOf(draft)),
    );
    this.#openings.add(openingOf(word));
    return word;
  }
}

function openingOf(word: string): string {
  return word.slice(0, CONFUSABLE_LETTERS).toLowerCase();
}
