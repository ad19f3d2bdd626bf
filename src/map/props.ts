export type PropType =
  | 'tree'
  | 'bush'
  | 'boulder'
  | 'peak'
  | 'volcano'
  | 'hill'
  | 'dune'
  | 'spire'
  | 'reeds'
  | 'floe'
  | 'field'
  | 'ship'
  | 'serpent'
  | 'herd';

export interface Prop {
  type: PropType;
  x: number;
  y: number;
  /** Half its width, in cells. */
  size: number;
}
