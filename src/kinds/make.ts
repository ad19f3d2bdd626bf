import { Sketchbook, type Stage } from '../map/stages.ts';
import type { GameMap } from '../map/types.ts';
import type { Decision } from '../planner/search.ts';
import { resolveSpec, type MapOptions } from '../spec/resolve.ts';
import { premiseOf } from './plan-map.ts';
import { KINDS_OF_MAP } from './generators.ts';

export interface Explanation {
  map: GameMap;
  /** The planner's actions in order; none if every trait was given. */
  decisions: Decision[];
  stages: Stage[];
}

/** Neither changes the map. */
export interface Observer {
  /** Whether to keep the stages. */
  record?: boolean;
  beforeRetry?: () => void;
}

export function makeMap(options: MapOptions, { record, beforeRetry }: Observer = {}): Explanation {
  const spec = resolveSpec(options);
  const kind = KINDS_OF_MAP[spec.kind];
  const sketchbook = new Sketchbook(record === true);
  const { decisions, random, ...brief } = premiseOf(kind, spec);
  const made = kind.make({ ...brief, sketchbook, beforeRetry }, random);
  const map = { spec, theme: brief.theme, difficulty: brief.difficulty, ...made };
  return { map, decisions, stages: sketchbook.stages };
}
