import type { Land } from '../map/types.ts';
import type { Random } from '../random/random.ts';
import type { Difficulty } from '../spec/types.ts';
import type { Theme } from '../themes/traits.ts';

/** What a kind is asked to build, with nothing left open. */
export interface Brief {
  width: number;
  height: number;
  theme: Theme;
  difficulty: Difficulty;
}

export interface KindOfMap {
  /** What each named size means, in cells. */
  sizes: Record<Theme['size'], readonly [width: number, height: number]>;
  build(brief: Brief, random: Random): Land;
}
