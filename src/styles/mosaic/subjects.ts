import type { Box } from '../../geometry/box.ts';

/** How the stones of one sort of thing are laid. Lengths are in the pavement's pixels. */
interface Treatment {
  /** The side of its stones. */
  size: number;
  /** The breadth of the course round it. */
  outline: number;
  /** Whether it is one of many separate things, and not a kind of ground. */
  stands?: boolean;
  /** The ground's courses run on behind it, and do not turn to follow it. */
  minor?: boolean;
  /** How many courses follow its edges, where it is broad. */
  echoes?: number;
}

/** By feature. `rock` is what rooms are cut in, and `other` is whatever has no feature. */
export const TREATMENTS = {
  ground: { size: 6.2, outline: 2.4, echoes: 3 },
  water: { size: 6.6, outline: 2.4, echoes: 4 },
  river: { size: 4, outline: 1.1, echoes: 9 },
  border: { size: 3.6, outline: 0 },
  rock: { size: 7, outline: 0, echoes: 2 },
  floor: { size: 4.8, outline: 2.2, echoes: 9 },
  reef: { size: 4.8, outline: 1.9, echoes: 9 },
  farmland: { size: 4.6, outline: 0, echoes: 9 },
  cliff: { size: 4.2, outline: 1.9 },
  wall: { size: 3.8, outline: 1.7, echoes: 9 },
  route: { size: 4, outline: 2.2, echoes: 9 },
  other: { size: 3.8, outline: 0, echoes: 9 },
  medallion: { size: 5.2, outline: 3, echoes: 9 },
  landmark: { size: 2.6, outline: 2.7, stands: true },
  gate: { size: 2.6, outline: 2.1, stands: true },
  creature: { size: 2.8, outline: 1.5, stands: true },
  building: { size: 3.9, outline: 1.4, stands: true },
  relief: { size: 4.2, outline: 1.8, stands: true, minor: true },
  plant: { size: 4, outline: 1.7, stands: true, minor: true },
  furniture: { size: 3, outline: 1.1, stands: true, minor: true },
  relic: { size: 3.4, outline: 0, stands: true },
} satisfies Record<string, Treatment>;
export type Sort = keyof typeof TREATMENTS;

/** One thing in the picture, with one outline round it all: a tree, a castle, or all the water. */
export interface Subject extends Treatment {
  sort: Sort;
  /** The courses next to it are of this stone. */
  halo?: 'marble' | 'gold';
  /** Where the dark ground lies that a centrepiece is set on, in pixels. */
  medallion?: Box;
}

export function subjectOf(sort: Sort): Subject {
  const { size, outline, stands = false, minor = false, echoes = 0 }: Treatment = TREATMENTS[sort];
  return { sort, size, outline, stands, minor, echoes, halo: undefined, medallion: undefined };
}
