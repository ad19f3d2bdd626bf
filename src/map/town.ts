import type { TownTheme } from '../themes/kinds/town.ts';
import type { GameMap } from './types.ts';

export interface TownMap extends GameMap {
  theme: TownTheme;
}
