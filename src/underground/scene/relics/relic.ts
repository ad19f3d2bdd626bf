import type { Random } from '../../../random/random.ts';
import type { Path } from '../../../scene/path.ts';

/** A thing buried in the rock, about 20 units each way from its middle. */
export interface Relic {
  /** Thin parts, which lie under the solids. */
  limbs?: Path;
  /** From the bottom up, each with its own outline. */
  solids?: readonly Path[];
  /** Lines cut in the solids. */
  cuts?: Path;
}

export type RelicMaker = (random: Random) => Relic;
