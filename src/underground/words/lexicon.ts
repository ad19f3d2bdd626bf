import type { Random } from '../../random/random.ts';
import type { Setting } from '../../themes/traits.ts';
import { atMost, Writer, type Rules } from '../../words/grammar.ts';
import { LIMITS } from '../../words/limits.ts';
import { phrasebook } from '../../words/phrases.ts';
import { voiceOf } from '../../words/speaker.ts';
import type { Centrepiece } from '../map.ts';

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
  /** What the alt text calls the goal's room, if that may not be the largest. */
  goalRoom?: string;
}

export function lore(sight: string, name: string, scene: string, visit: string): Lore {
  return { sight, rules: phrasebook({ name, scene, visit }) };
}

export type UndergroundTheme = Setting & {
  wonder: Centrepiece;
  ground: string;
  purpose?: string;
  fate?: string;
  cavern?: string;
};

/** The coined word in a map's title. */
export function titleWordOf(theme: Setting, words: Random): string {
  return voiceOf(theme, words, 'title').word(8);
}

export function titleOf({ rules }: Lexicon, theme: UndergroundTheme, words: Random): string {
  const word = titleWordOf(theme, words);
  const scope = { rules, texts: { word }, facts: [theme.purpose ?? theme.cavern ?? ''] };
  return (
    new Writer(words.fork('title-form'), scope).write('name', atMost(LIMITS.placeName)) ?? word
  );
}
