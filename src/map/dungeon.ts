import type { DungeonTheme } from '../themes/kinds/dungeon.ts';
import type { GameMap } from './types.ts';

export interface DungeonMap extends GameMap {
  theme: DungeonTheme;
}
