import type { SceneContext } from '../../../scene/context.ts';
import type { WildsMap } from '../map.ts';

export interface WildsContext extends SceneContext<WildsMap> {
  /** The cells that a rock face hides. */
  faces: Uint8Array;
}
