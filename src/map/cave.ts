import type { CaveTheme } from '../themes/kinds/cave.ts';
import type { GameMap } from './types.ts';

export interface CaveMap extends GameMap {
  theme: CaveTheme;
}
