import { Grid } from '../grid/grid.ts';
import { facesOf } from '../map/faces.ts';
import type { GameMap } from '../map/types.ts';
import { Random } from '../random/random.ts';
import { Sampling } from './field.ts';
import type { Style } from './style.ts';

/** What every part of the drawing works from. */
export interface Canvas {
  map: GameMap;
  style: Style;
  grid: Grid;
  /** For crisp outlines, and for soft ones. */
  sampling: Sampling;
  coarse: Sampling;
  faces: Uint8Array;
  /** Fork it: the styles then share every shape. */
  random: Random;
}

export function canvasOf(map: GameMap, style: Style): Canvas {
  const grid = new Grid(map.width, map.height);
  return {
    map,
    style,
    grid,
    sampling: new Sampling(grid),
    coarse: new Sampling(grid, 1),
    faces: facesOf(grid, map.level),
    random: new Random(`draw/${map.spec.seed}`),
  };
}
