import { FACTS, KINDS } from '../spec/kinds.ts';
import type { Kind } from '../spec/types.ts';

// Pages import this file, so it imports nothing that draws.

const OFFERED = ['png', 'webp', 'jpg', 'svg', 'json', 'uvtt', 'zip'] as const;

/** `jpeg` and `dd2vtt` are other names for `jpg` and `uvtt`. */
export type FileEnding = (typeof OFFERED)[number] | 'jpeg' | 'dd2vtt';

/** The kinds that have walls, for a virtual table. */
export const TABLETOP_KINDS: readonly Kind[] = KINDS.filter((kind) =>
  FACTS[kind].files?.includes('uvtt'),
);

/** What a kind of map can be saved as, with each format named once. */
export function endingsOf(kind: Kind): FileEnding[] {
  return OFFERED.filter((ending) => ending !== 'uvtt' || TABLETOP_KINDS.includes(kind));
}
