import { Grid } from '../grid/grid.ts';
import { drawingSeedOf } from '../map/players.ts';
import type { GameMap } from '../map/types.ts';
import { Random } from '../random/random.ts';
import { Sampling } from '../scene/field.ts';
import { Typecase } from '../styles/shared/lettering/text.ts';
import { layoutOf, type Layout } from '../styles/shared/sheet/layout.ts';
import type { Style } from './style.ts';

/** What every part of the drawing works from. */
export interface Canvas<Map extends GameMap = GameMap> {
  map: Map;
  style: Style;
  /** False for the players' version. */
  secrets: boolean;
  grid: Grid;
  layout: Layout;
  typecase: Typecase;
  /** For crisp outlines, and for soft ones. */
  sampling: Sampling;
  coarse: Sampling;
  /** Fork it: the styles then share every shape. */
  random: Random;
}

export function canvasOf<Map extends GameMap>(
  map: Map,
  style: Style,
  secrets: boolean,
): Canvas<Map> {
  const grid = new Grid(map.width, map.height);
  return {
    map,
    style,
    secrets,
    grid,
    layout: layoutOf(map),
    typecase: new Typecase(),
    sampling: new Sampling(grid),
    coarse: new Sampling(grid, 1),
    random: new Random(`draw/${drawingSeedOf(map)}`),
  };
}
