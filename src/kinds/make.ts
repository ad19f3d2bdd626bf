import { StageRecorder, type Stage } from '../map/stages.ts';
import type { GameMap } from '../map/types.ts';
import type { Decision } from '../planner/search.ts';
import { resolveSpec, type MapOptions } from '../spec/resolve.ts';
import type { Spec } from '../spec/types.ts';
import type { KindGenerator } from './kind.ts';
import { planMap } from './plan-map.ts';

export interface Explanation<Map extends GameMap = GameMap> {
  map: Map;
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

/** Takes the `generator` of one kind's folder, so that a page can load that kind alone. */
export function makeMap(
  generator: KindGenerator,
  options: MapOptions,
  { record, beforeRetry }: Observer = {},
): Explanation {
  const spec = resolveSpec(options);
  const version = versionIn(generator, spec);
  const recorder = new StageRecorder(record === true);
  const { decisions, random, ...request } = planMap(version, spec);
  const made = version.make({ ...request, recorder, beforeRetry }, random);
  const map = {
    kind: spec.kind,
    spec,
    theme: request.theme,
    difficulty: request.difficulty,
    ...made,
  };
  return { map, decisions, stages: recorder.stages };
}

export function versionIn(
  generator: KindGenerator,
  { kind, version }: Pick<Spec, 'kind' | 'version'>,
): KindGenerator[number] {
  const found = generator.find((own) => own.kind === kind && own.version === version);
  if (found) return found;
  throw new Error(
    `The generator of ${generator[0].kind} cannot make version ${version} of ${kind}.`,
  );
}
