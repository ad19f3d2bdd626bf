import { distanceTo } from '../../grid/distance.ts';
import type { SceneContext } from '../../scene/context.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import type { Grain } from '../../scene/marks.ts';
import type { Material } from '../../scene/materials.ts';
import { polygon, type Path } from '../../scene/path.ts';
import type { Cavern, Masonry } from '../../scene/setting.ts';
import type { Country } from '../../themes/traits.ts';
import { SPACE, type Centrepiece } from '../map.ts';
import type { Hue } from '../themes.ts';
import type { Inclusion } from './relics/index.ts';
import { spaceShown, wallsOf, type Corner, type Walled } from './walls.ts';

export type Drawable = Walled & { theme: Country & { wonder: Centrepiece; hue: Hue } };

/** What one sort of cave or dungeon is like. */
export interface Look {
  rock: Cavern | Masonry;
  grain: Grain;
  veined?: boolean;
  /** What its rock may hold. Each map shows a few. */
  buried: readonly Inclusion[];
  /** What hangs from the brow of a rough wall. */
  fringe?: 'points' | 'lobes';
  /** Whether its walls were built. */
  dressed?: boolean;
  /** Cells that a wall rises up the sheet. */
  height: number;
  /** How much fixtures overgrow their plots. */
  swell: number;
  /** What settles on things. */
  growth: 'ash' | 'moss' | 'snow';
  folk: 'skeleton' | 'cultist' | 'gaoler' | 'goblin';
  /** What a troll is made of, if not the usual green. */
  hide?: Material;
}

/** What every part of an underground scene is composed from. */
export interface UndergroundContext<Map extends Drawable = Drawable> extends SceneContext<Map> {
  look: Look;
  space: Uint8Array;
  /** In drawing units: the walls, and how far they rise up the sheet. */
  walls: Corner[][];
  rise: number;
  /** All that is not rock, by the even-odd rule. */
  hollow: Path;
  /** Cells from each cell to the nearest open one. */
  thickness: Float32Array;
  /** How much coarser than usual textures must be, where cells are small on the sheet. */
  zoom: number;
}

/** Cells across and down, beyond which textures grow coarser. */
const FINEST = [84, 127];

export function undergroundContextOf<Map extends Drawable>(
  context: SceneContext<Map>,
  look: Look,
): UndergroundContext<Map> {
  const { map, grid, view } = context;
  const space = spaceShown(map);
  const walls = wallsOf(map, space).map((ring) =>
    ring.map(({ at, built }) => ({ at: inUnits(at), built })),
  );
  return {
    ...context,
    look,
    space,
    walls,
    rise: view.plan ? 0 : look.height * CELL,
    hollow: walls.map((ring) => polygon(ring.map(({ at }) => at))),
    thickness: distanceTo(grid, (cell) => space[cell] !== SPACE.rock),
    zoom: Math.max(1, grid.width / FINEST[0], grid.height / FINEST[1]),
  };
}
