import { Grid } from '../grid/grid.ts';
import { drawingSeedOf, isPlayersView } from '../map/players-view.ts';
import type { GameMap } from '../map/types.ts';
import { Random } from '../random/random.ts';
import { Sampling } from './field.ts';

/** What a style asks of a scene. */
export interface View {
  /** From 0 to 1: how thickly to strew small things. */
  detail: number;
  /** Built rooms are wanted as a flat plan, with no height to their walls. */
  plan: boolean;
  /** The land alone is wanted, with no text or compass on it. */
  bare?: boolean;
}

/** The cells of a scene, and the finer grids and random numbers that it is drawn with. */
export interface Extent {
  grid: Grid;
  /** For crisp outlines, and for soft ones. */
  sampling: Sampling;
  coarse: Sampling;
  /** Fork it: the styles then share every shape. */
  random: Random;
}

/** What every part of a kind's scene is composed from. */
export interface SceneContext<Map extends GameMap = GameMap> extends Extent {
  map: Map;
  view: View;
  /** False for the players' version. */
  secrets: boolean;
}

export function contextOf<Map extends GameMap>(map: Map, view: View): SceneContext<Map> {
  const grid = new Grid(map.width, map.height);
  return {
    map,
    view,
    secrets: !isPlayersView(map),
    grid,
    sampling: new Sampling(grid),
    coarse: new Sampling(grid, 1),
    random: new Random(`draw/${drawingSeedOf(map)}`),
  };
}
