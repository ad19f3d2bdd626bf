import { clamp } from '../geometry/point.ts';
import { FACTS } from '../spec/kinds.ts';
import type { Assessment } from './assess.ts';
import { METRIC_NAMES, rounded, sumOf, type Metric } from './metrics.ts';
import { noveltyOf, type Remembered } from './novelty.ts';

/** The rest of a score is quality. */
const NOVELTY_SHARE = 0.65;

/** Each is from 0 to 1. */
export interface Marks {
  score: number;
  quality: number;
  novelty: number;
}

export type Marked = Assessment & Marks;

export interface Grade {
  metric: Metric;
  /** From 0 to 1. */
  grade: number;
  weight: number;
}

type Measured = Pick<Assessment, 'spec' | 'metrics'>;

export function gradesOf({ spec, metrics }: Measured): Grade[] {
  return METRIC_NAMES.flatMap((metric) => {
    const standard = FACTS[spec.kind].editor.standards[metric];
    if (!standard) return [];
    const [poor, good, weight] = standard;
    return { metric, weight, grade: clamp((metrics[metric] - poor) / (good - poor), 0, 1) };
  });
}

/** A fault costs by its square, since one bad one spoils a map more than several slight ones. */
export function qualityOf(map: Measured): number {
  const grades = gradesOf(map);
  const faults = sumOf(grades.map(({ grade, weight }) => weight * (1 - grade) * (1 - grade)));
  return rounded(1 - Math.sqrt(faults / sumOf(grades.map(({ weight }) => weight))));
}

/** The maps with their marks, best first. As in Techne, a maker judges its own work, and tires of what it has seen. */
export function ranked(maps: readonly Assessment[], memory: readonly Remembered[]): Marked[] {
  return maps
    .map((map) => {
      const [quality, novelty] = [qualityOf(map), rounded(noveltyOf(map, memory))];
      const score = rounded((1 - NOVELTY_SHARE) * quality + NOVELTY_SHARE * novelty);
      return { ...map, score, quality, novelty };
    })
    .sort((a, b) => b.score - a.score);
}
