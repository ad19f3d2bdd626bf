import type { CaveTheme } from './themes.ts';
import type { UndergroundMap } from '../../underground/map.ts';

/** A chamber that is mostly a drop, with a way along its side or round a hole. */
export type Hazard = 'ledge' | 'shaft';

export type ChamberUse =
  | Hazard
  | ('mouth' | 'sanctum' | 'bare' | 'thicket' | 'camp' | 'nest' | 'boneyard')
  | ('totems' | 'terraces' | 'diggings' | 'rockfall' | 'garden' | 'ruin' | 'skylight');

export interface CaveMap extends UndergroundMap<ChamberUse> {
  theme: CaveTheme;
}
