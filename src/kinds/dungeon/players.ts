import { between } from '../../geometry/point.ts';
import { middleOf } from '../../underground/map.ts';
import { isOutsideSecrets, undergroundView } from '../../underground/players.ts';
import type { DungeonMap } from './map.ts';

export function playersView(map: DungeonMap): DungeonMap {
  return {
    ...undergroundView(map),
    storey: map.storey,
    rooms: map.rooms.filter((room) => isOutsideSecrets(map, middleOf(room))),
    stairs: map.stairs.filter(([top, foot]) => isOutsideSecrets(map, between(top, foot, 0.5))),
  };
}
