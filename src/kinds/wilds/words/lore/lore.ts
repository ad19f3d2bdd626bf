import type { Rules } from '../../../../words/grammar.ts';
import { paragraphs, phrasebook } from '../../../../words/phrases.ts';

/**
 * What can be said of one kind of place. `#word#` is its word in the map's tongue, and `#place#`
 * its name. Nothing here counts or describes details of its picture, which vary with the seed.
 */
interface LoreText {
  /** What it is, for someone who cannot see it. */
  sight: string;
  name: string;
  /** For a map whose centrepiece it is; so are `legend` and `motto`. */
  title?: string;
  /** A sentence for the caption. */
  legend?: string;
  motto?: string;
  /** What travellers met there: a clause that can follow "where". */
  scene: string;
  reward: string;
  hook: string;
  /** Errands that end here, as `errands` reads them. */
  errands: string;
}

export interface Lore {
  sight: string;
  rules: Rules;
  errands: Rules[];
}

/**
 * Errands are parted by blank lines. Each has four phrases: the start's note, the goal's note,
 * why one sets out (to follow "We left home"), and the travelogue's last sentence.
 */
export function errands(text: string): Rules[] {
  return paragraphs(text, ['sent', 'done', 'purpose', 'ending']);
}

export function lore({ sight, errands: errandText, ...blocks }: LoreText): Lore {
  return { sight, rules: phrasebook(blocks), errands: errands(errandText) };
}
