import type { Kind } from '../spec/types.ts';
import type { Metric } from './metrics.ts';

/** A metric earns nothing at `poor`, and its whole weight at `good`. Either may be the larger. */
export type Standard = readonly [poor: number, good: number, weight: number];

const ANY: Partial<Record<Metric, Standard>> = {
  detour: [1.1, 1.8, 1],
  branches: [1, 5, 1],
  deadEnds: [3, 0, 1],
  used: [0.35, 0.7, 2],
  blank: [0.3, 0.05, 2],
  balance: [0.5, 0.9, 2],
  spread: [0.22, 0.36, 1],
  elbowRoom: [0.04, 0.1, 1],
  centrality: [0.15, 0.5, 1],
};

export const STANDARDS: Record<Kind, Partial<Record<Metric, Standard>>> = {
  wilds: ANY,
  realm: ANY,
  cave: ANY,
  dungeon: ANY,
  reef: ANY,
  town: ANY,
};
