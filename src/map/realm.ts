import type { RealmTheme } from '../themes/kinds/realm.ts';
import type { GameMap } from './types.ts';

export interface RealmMap extends GameMap {
  theme: RealmTheme;
}
