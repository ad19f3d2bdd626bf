import { commonView, pick } from '../../map/players-view.ts';
import type { ReefMap } from './map.ts';

export function playersView(map: ReefMap): ReefMap {
  const view = commonView(map, ['sight', 'stand', 'span'], ['guard', 'jambs']);
  return {
    ...view,
    ...pick(map, 'unit', 'depths', 'tones', 'wind', 'rose', 'soundings', 'props', 'sightings'),
    // The course, and the places that it calls at, would lead to every key.
    course: [],
    places: view.places.map((place) =>
      place.role === 'reward' ? { ...place, role: 'call' } : place,
    ),
  };
}
