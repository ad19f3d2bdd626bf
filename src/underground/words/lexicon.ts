import type { Rules } from '../../words/grammar.ts';
import { phrasebook } from '../../words/phrases.ts';

/** What can be said of one kind of room or set piece. */
export interface Lore {
  /** A few plain words, for the alt text. */
  sight: string;
  /** `name`, `scene` to read aloud, and `visit` for the travelogue; a set piece has `legend` and `aim` too. */
  rules: Rules;
}

/** The words of caves, or of dungeons. */
export interface Lexicon {
  /** With `title`, `sort`, `setting`, `air`, `incident`, `motto`, and the names of its creatures. */
  rules: Rules;
  uses: Readonly<Record<string, Lore>>;
}

export function lore(sight: string, name: string, scene: string, visit: string): Lore {
  return { sight, rules: phrasebook({ name, scene, visit }) };
}
