import type { WildsMap } from '../map.ts';
import type { Canvas } from '../../../draw/canvas.ts';

export interface WildsCanvas extends Canvas<WildsMap> {
  /** The cells that a rock face hides. */
  faces: Uint8Array;
}
