import type { Random } from '../../../random/random.ts';
import { atMost, Writer } from '../../../words/grammar.ts';
import { LIMITS } from '../../../words/limits.ts';
import { voiceOf } from '../../../words/speaker.ts';
import type { ReefTheme } from '../themes.ts';
import { TITLE_PHRASES } from './chart-phrases.ts';

export function titleOf(theme: ReefTheme, words: Random): string {
  const word = voiceOf(theme, words, 'title').word();
  const scope = { rules: TITLE_PHRASES, texts: { word }, facts: [theme.waters, theme.form] };
  return new Writer(words.fork('heading'), scope).write('title', atMost(LIMITS.placeName)) ?? word;
}
