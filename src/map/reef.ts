import type { ReefTheme } from '../themes/kinds/reef.ts';
import type { GameMap } from './types.ts';

export interface ReefMap extends GameMap {
  theme: ReefTheme;
}
