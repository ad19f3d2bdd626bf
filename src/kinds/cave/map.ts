import type { CaveTheme } from './themes.ts';
import type { UndergroundMap } from '../../underground/map.ts';

export type ChamberUse =
  | ('mouth' | 'sanctum' | 'bare' | 'thicket' | 'camp' | 'nest' | 'boneyard')
  | ('totems' | 'terraces' | 'diggings' | 'rockfall' | 'garden' | 'ruin' | 'skylight');

export interface CaveMap extends UndergroundMap<ChamberUse> {
  theme: CaveTheme;
}
