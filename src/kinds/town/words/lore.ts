import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

/** What can be said of one sight. */
export interface Lore {
  /** What it is, for the alt text. */
  noun: string;
  /** What its gate is called, in a word. */
  gate: string;
  /** `name`, `keeper`, `scene` to read aloud, `aside` for the key, and `visit` for the travelogue. */
  rules: Rules;
}

type Blocks = Record<'name' | 'keeper' | 'scene' | 'aside' | 'visit', string>;

export function lore(noun: string, gate: string, blocks: Blocks): Lore {
  return { noun, gate, rules: phrasebook(blocks) };
}
