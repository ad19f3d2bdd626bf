// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Without that file, `Kind` is empty.
/// <reference path="./kinds.ts" preserve="true" />
import type { Theme } from '../themes/traits.ts';

/* eslint-disable @typescript-eslint/no-empty-object-type -- The kinds build on these types, so they add to them from outside. */
/** Filled in from the registry, by src/spec/kinds.ts. */
export interface Kinds {}
/** The parameters of every kind, each optional. A kind's facts add its own. */
export interface KindParameters {}
/* eslint-enable @typescript-eslint/no-empty-object-type */

export type Kind = Extract<keyof Kinds, string>;

export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export { STYLES, type StyleName } from '../styles/facts.ts';

/** A name, or width by height in cells. */
export type Size = Theme['size'] | `${number}x${number}`;

/** All that decides a map, checked and in canonical form. What is absent, the seed decides. */
export interface Spec extends KindParameters {
  kind: Kind;
  version: number;
  seed: string;
  size?: Size;
  difficulty?: Difficulty;
  /** Pinned traits. A pinned size is held in `size`. */
  theme?: Partial<Record<string, string>>;
}
