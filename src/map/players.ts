import { FACTS } from '../spec/kinds.ts';
import { isPlayersView } from './players-view.ts';
import type { GameMap } from './types.ts';

/** A map of any kind without anything that players must find for themselves, from which all their files are written. */
export function playersView(map: GameMap): GameMap {
  return isPlayersView(map) ? map : FACTS[map.spec.kind].playersView(map);
}
