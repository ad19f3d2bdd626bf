import type { WildsMap } from '../../map/wilds.ts';
import type { Canvas } from '../canvas.ts';

export interface WildsCanvas extends Canvas<WildsMap> {
  /** The cells that a rock face hides. */
  faces: Uint8Array;
}
