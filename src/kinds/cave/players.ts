import { undergroundView } from '../../underground/players.ts';
import type { CaveMap } from './map.ts';

export function playersView(map: CaveMap): CaveMap {
  return undergroundView(map);
}
