import type { Sketchbook } from '../map/stages.ts';
import type { GameMap } from '../map/types.ts';
import type { Random } from '../random/random.ts';
import type { Difficulty, Spec } from '../spec/types.ts';
import type { AnyTheme, Setting } from '../themes/traits.ts';

/** What a kind is asked to make, with nothing left open. */
export interface Brief<Theme = AnyTheme> {
  spec: Spec;
  width: number;
  height: number;
  theme: Theme;
  difficulty: Difficulty;
  sketchbook: Sketchbook;
  /** Called after each failed attempt. It may throw, to give up. */
  beforeRetry?: () => void;
}

export interface KindOfMap<Map extends GameMap = GameMap> {
  /** What each named size means, in cells. */
  sizes: Record<Setting['size'], readonly [width: number, height: number]>;
  /** Builds the land from `random.fork('land')`, and words it from `random.fork('words')`. */
  make(brief: Brief<Map['theme']>, random: Random): Omit<Map, 'spec' | 'theme' | 'difficulty'>;
}

/** A kind that a realm can lead into. */
export interface NamedKind<Map extends GameMap = GameMap> extends KindOfMap<Map> {
  /** The title that `make` gives, from the stream of words alone, so that a realm can ask for it cheaply. */
  title(theme: Map['theme'], words: Random): string;
}
