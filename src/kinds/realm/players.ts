import { commonView, pick } from '../../map/players-view.ts';
import type { RealmMap } from './map.ts';

export function playersView(map: RealmMap): RealmMap {
  return {
    ...commonView(map, ['type', 'picture', 'province', 'water', 'side']),
    ...pick(map, 'grain', 'heights', 'moisture', 'cover', 'rivers', 'lavaFlows', 'roads'),
    ...pick(map, 'bridges', 'passages', 'sights'),
  };
}
