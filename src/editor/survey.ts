import { versionOf } from '../spec/kinds.ts';
import type { Kind } from '../spec/types.ts';
import type { Assessment } from './assess.ts';
import { METRIC_NAMES, rounded, sumOf, type Metric } from './metrics.ts';
import { qualityOf } from './taste.ts';

export type Distribution = Record<'min' | 'p10' | 'median' | 'p90' | 'max' | 'mean', number>;

/** What a generator makes when no one chooses. */
export interface Survey {
  kind: Kind;
  count: number;
  metrics: Record<Metric | 'quality', Distribution>;
  /** The share of maps with each value of each trait, including those that never turned up. */
  traits: Record<string, Record<string, number>>;
  /** The share of maps that the editor would drop for a word. */
  indecent: number;
  /** The share of maps whose title an earlier one had. */
  repeatedTitles: number;
  /** Best first. */
  maps: (Assessment & { quality: number })[];
}

/** Takes one or more maps, all of one kind. */
export function surveyOf(assessed: readonly Assessment[]): Survey {
  const { kind } = assessed[0].spec;
  const maps = assessed
    .map((map) => ({ ...map, quality: qualityOf(map) }))
    .sort((a, b) => b.quality - a.quality);
  const share = (count: number): number => rounded(count / maps.length);
  const metrics = [
    ...METRIC_NAMES.map((name) => [name, distributionOf(maps.map((map) => map.metrics[name]))]),
    ['quality', distributionOf(maps.map(({ quality }) => quality))],
  ];
  const traits = Object.entries(versionOf(assessed[0].spec).traits).map(([trait, values]) => {
    const shareWith = (value: string): number =>
      share(maps.filter(({ theme }) => theme[trait] === value).length);
    return [trait, Object.fromEntries(values.map((value) => [value, shareWith(value)]))];
  });
  return {
    kind,
    count: maps.length,
    metrics: Object.fromEntries(metrics),
    traits: Object.fromEntries(traits),
    indecent: share(maps.filter(({ indecency }) => indecency).length),
    repeatedTitles: share(maps.length - new Set(maps.map(({ title }) => title)).size),
    maps,
  };
}

function distributionOf(values: number[]): Distribution {
  const sorted = [...values].sort((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const mean = rounded(sumOf(values) / values.length);
  return { min: at(0), p10: at(0.1), median: at(0.5), p90: at(0.9), max: at(1), mean };
}
