import { commonView, pick } from '../../map/players-view.ts';
import type { TownMap } from './map.ts';

export function playersView(map: TownMap): TownMap {
  return {
    ...commonView(map, ['sight', 'at', 'span', 'footprint', 'side']),
    ...pick(map, 'relief', 'waters', 'wards', 'streets', 'decks', 'walls', 'towers', 'gateways'),
    ...pick(map, 'crags', 'buildings', 'plots', 'fixtures', 'props', 'gardenTrees'),
  };
}
