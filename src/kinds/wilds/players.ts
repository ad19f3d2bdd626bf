import { commonView, pick } from '../../map/players-view.ts';
import type { WildsMap } from './map.ts';

export function playersView(map: WildsMap): WildsMap {
  return {
    ...commonView(map, ['landmark', 'span', 'side', 'along']),
    ...pick(map, 'level', 'water', 'patches', 'liquid', 'route', 'roads', 'rivers'),
    ...pick(map, 'waterfalls', 'crossings', 'props', 'gatehouses'),
  };
}
