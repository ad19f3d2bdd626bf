import type { Theme } from '../themes/traits.ts';

export type Kind = 'wilds' | 'realm' | 'cave' | 'dungeon' | 'reef' | 'town';

export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export { STYLES, type StyleName } from '../styles/facts.ts';

/** A name, or width by height in cells. */
export type Size = Theme['size'] | `${number}x${number}`;

/** All that decides a map, checked and in canonical form. What is absent, the seed decides. */
export interface Spec {
  kind: Kind;
  version: number;
  seed: string;
  size?: Size;
  difficulty?: Difficulty;
  /** Pinned traits. A pinned size is held in `size`. */
  theme?: Partial<Record<string, string>>;
}
