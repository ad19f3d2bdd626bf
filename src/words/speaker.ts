import type { Random } from '../random/random.ts';
import type { Setting } from '../themes/traits.ts';
import { Writer } from './grammar.ts';
import type { TongueName } from './tongues/lists.ts';
import { chooseTongue, Voice } from './tongues/voice.ts';
import { drawCast, VOCABULARY } from './vocabulary.ts';

// Each of these takes a map's stream of words.

export function tongueOf({ temperature }: Setting, words: Random): TongueName {
  return chooseTongue(temperature, words.fork('tongue'));
}

/** Coins words in the map's tongue. Give it a `name` of its own for a title, so that the title needs nothing else. */
export function voiceOf(theme: Setting, words: Random, name: string = 'voice'): Voice {
  return new Voice(tongueOf(theme, words), words.fork(name));
}

/** A writer that knows the common vocabulary, the map's cast, its `#season#`, and its climate among the facts. */
export function writerOf(theme: Setting, known: Iterable<string>, words: Random): Writer {
  const facts = [theme.biome, theme.temperature, theme.season, ...known];
  const texts = { ...drawCast(facts, words.fork('cast')), season: theme.season };
  return new Writer(words.fork('writer'), { rules: VOCABULARY, texts, facts });
}
