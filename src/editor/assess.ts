import type { GameMap } from '../map/types.ts';
import { FACTS } from '../spec/kinds.ts';
import { indecencyIn } from './decency.ts';
import { measure, type Metrics } from './metrics.ts';

/** All that the editor needs to know of a map, as a little plain data. */
export interface Assessment extends Pick<GameMap, 'spec' | 'theme' | 'title'> {
  metrics: Metrics;
  /** A word that keeps it from being published. */
  indecency?: string;
}

export function assess(map: GameMap): Assessment {
  const { spec, theme, title } = map;
  const metrics = measure(map, FACTS[spec.kind].editor.iceIsCover);
  return { spec, theme, title, metrics, indecency: indecencyIn(map) };
}
